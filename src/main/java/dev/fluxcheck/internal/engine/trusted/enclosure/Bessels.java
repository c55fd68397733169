package dev.fluxcheck.internal.engine.trusted.enclosure;

/**
 * Bessel's and Airy's functions. Most rest on F(b, z) = Σ zᵏ/(k! Γ(b + k)), which is entire in
 * both. Far out they use Hankel's expansions, with the bounds of DLMF 10.17(iii) and 10.40(ii).
 */
final class Bessels {
  private Bessels() {}

  private static boolean isFar(Order order, Ball x) {
    return x.range().lo() > 0.4 * x.bits() + order.range().power(2).hi() / 2;
  }

  private static Sums.Quarters hankel(Order order, Ball x) {
    Ball square = order.ball(x.bits()).shifted(1).power(2);
    return Sums.asymptotic(
        x.number(1),
        (k, term) ->
            term.times(square.minus(x.number(2 * k + 1).power(2)))
                .over(x.times(x.number(8 * (k + 1)))),
        order.range().magnitude() + 4);
  }

  /** J far out, or with one quarter turn Y. */
  private static Ball wave(Order order, Ball x, int quarters) {
    Sums.Quarters sums = hankel(order, x);
    Ball phase =
        x.minus(x.pi().times(order.ball(x.bits()).plus(quarters).shifted(1).plus(1)).shifted(-2));
    return sums.even()
        .times(phase.cos())
        .minus(sums.odd().times(phase.sin()))
        .over(x.pi().times(x).half().sqrt());
  }

  static Ball entire(Order b, Ball argument) {
    double reach = 2 * Math.sqrt(argument.range().magnitude());
    if (argument.sign() < 0 && reach > Ball.DOUBLE_BITS / 4.0) {
      Ball x =
          argument
              .withBits(argument.bits() + (int) Math.min(Ball.DOUBLE_BITS, argument.top()))
              .negate()
              .sqrt()
              .shifted(1);
      if (isFar(b.plus(-1), x)) {
        return wave(b.plus(-1), x, 0).over(x.half().power(b.plus(-1).ball(x.bits())));
      }
    }
    if (!(reach <= Sums.LONGEST)) {
      return argument.unknown();
    }
    Ball z = Sums.guarded(argument, argument.sign() < 0 ? reach : 0);
    int steps = (int) Math.max(0, Math.ceil(0.5 - b.range().lo()));
    Ball value = series(b.plus(steps), z, reach);
    Ball above = steps == 0 ? value : series(b.plus(steps + 1), z, reach);
    for (int k = steps - 1; k >= 0; k--) {
      Ball below = b.plus(k).ball(z.bits()).times(value).plus(z.times(above));
      above = value;
      value = below;
    }
    return value;
  }

  private static Ball series(Order b, Ball z, double reach) {
    Ball order = b.ball(z.bits());
    return Sums.convergent(
            z.number(1),
            (k, term) -> term.times(z).over(order.plus(k).times(z.number(k + 1))),
            reach + 1,
            z.number(1),
            (k, one) -> one)
        .over(Gammas.gamma(b, z.bits()));
  }

  /** J for the sign −1, and I for 1. */
  private static Ball first(Order order, Ball x, int sign) {
    return x.half()
        .power(order.ball(x.bits()))
        .times(entire(order.plus(1), x.half().power(2).times(x.number(sign))));
  }

  static Ball y(Order order, Ball argument) {
    if (isFar(order, argument)) {
      return wave(
          order,
          argument.withBits(argument.bits() + (int) Math.min(Ball.DOUBLE_BITS, argument.top())),
          1);
    }
    Ball x = Sums.guarded(argument, argument.range().hi());
    if (order.isWhole()) {
      int n = order.middle().intValue();
      return logarithmic(Math.abs(n), x, -1)
          .over(x.pi())
          .times(x.number(n < 0 && n % 2 != 0 ? 1 : -1));
    }
    Ball angle = x.pi().times(order.ball(x.bits()));
    // Halfway between whole orders the cosine is 0, and its rounding would multiply a huge J.
    return first(order, x, -1)
        .times(order.isHalf() ? x.number(0) : angle.cos())
        .minus(first(order.negate(), x, -1))
        .over(angle.sin());
  }

  static Ball k(Order order, Ball argument) {
    if (isFar(order, argument)) {
      return hankel(order, argument)
          .all()
          .times(argument.negate().exp())
          .times(argument.pi().over(argument).half().sqrt());
    }
    Ball x = Sums.guarded(argument, 2 * argument.range().hi());
    return order.isWhole()
        ? logarithmic(Math.abs(order.middle().intValue()), x, 1).half()
        : first(order.negate(), x, 1)
            .minus(first(order, x, 1))
            .times(x.pi().half())
            .over(x.pi().times(order.ball(x.bits())).sin());
  }

  /** −π Yₙ for the sign −1, and 2 Kₙ for 1 (DLMF 10.8.1 and 10.31.1). */
  private static Ball logarithmic(int n, Ball x, int sign) {
    Ball z = x.half().power(2).times(x.number(sign));
    Ball poles = x.number(0);
    Ball term = Sums.factorial(x, n - 1);
    Ball weight = Gammas.euler(x.bits()).plus(x.half().log()).shifted(1).negate();
    for (int k = 0; k < n; k++) {
      poles = poles.plus(term);
      term = term.times(z).over(x.number((k + 1) * Math.min(-1, k + 1 - n)));
      weight = weight.plus(x.number(1).over(x.number(k + 1)));
    }
    Ball sum =
        Sums.convergent(
            x.half().power(n).over(Sums.factorial(x, n)),
            (k, each) -> each.times(z).over(x.number((k + 1) * (n + k + 1))),
            x.range().hi() + 1,
            weight,
            (k, each) -> each.plus(x.number(n + 2 * k + 2).over(x.number((k + 1) * (n + k + 1)))));
    return poles.over(x.half().power(n)).plus(sign > 0 && n % 2 == 1 ? sum.negate() : sum);
  }

  /** Ai for the sign −1 and Bi for 1, or the slope of either. */
  static Ball airy(Ball argument, int sign, boolean slope) {
    Ball three = argument.number(3);
    if (sign < 0 && argument.range().lo() > 2) {
      Ball k =
          k(Order.of(slope ? 2 : 1, 3), argument.times(argument.sqrt()).shifted(1).over(three));
      return k.times(slope ? argument.negate() : argument.sqrt())
          .over(argument.pi().times(three.sqrt()));
    }
    Ball z = argument.power(3).over(argument.number(9));
    Ball root = three.cbrt();
    Ball even =
        slope
            ? argument.power(2).times(entire(Order.of(5, 3), z)).over(root.power(5))
            : entire(Order.of(2, 3), z).over(root.power(2));
    Ball odd =
        slope
            ? entire(Order.of(1, 3), z).over(root)
            : argument.times(entire(Order.of(4, 3), z)).over(root.power(4));
    return sign < 0 ? even.minus(odd) : even.plus(odd).times(three.sqrt());
  }

  /**
   * By Poisson's integral from b = 1/2 on, and by the recurrence below; or from the equation, if
   * that is less.
   */
  static Interval entireSize(Order b, ComplexBox z) {
    Interval right = Interval.of(z.re().hi());
    Interval height = Interval.of(z.im().magnitude());
    Interval realRoot =
        right.hi() < 0
            ? height.over(right.negate().sqrt()).half().min(height.half().sqrt())
            : right.plus(height.half()).sqrt();
    int steps = (int) Math.max(0, Math.ceil(1 - b.range().lo()));
    Interval bound =
        realRoot.times(2).cosh().over(Gammas.gamma(b.plus(steps), Ball.DOUBLE_BITS).range());
    Interval above = bound.over(b.plus(steps).range());
    for (int k = steps - 1; k >= 0; k--) {
      Interval below = b.plus(k).range().abs().times(bound).plus(z.modulus().times(above));
      above = bound;
      bound = below;
    }
    Start from = Start.of(z);
    if (from.box.modulus().lo() < 1) {
      return bound;
    }
    Interval scale = Interval.of(from.box.modulus().lo()).sqrt().reciprocal();
    return Interval.of(
        Math.min(
            bound.hi(),
            from.grown(
                    Kernel.ENTIRE.size(b, from.centre),
                    Kernel.ENTIRE.size(b.plus(1), from.centre),
                    scale,
                    scale.plus(b.range().abs().times(scale.power(2))))
                .hi()));
  }

  static Interval slopeOfY(Order order, ComplexBox z) {
    Start from = Start.of(z);
    Interval inverse = Interval.of(from.box.re().lo()).reciprocal();
    Interval steep = order.range().abs().times(inverse);
    Interval value = Kernel.BESSEL_Y.size(order, from.centre);
    Interval scale = steep.plus(Interval.ONE);
    return scale.times(
        from.grown(
            value,
            steep.times(value).plus(Kernel.BESSEL_Y.size(order.plus(1), from.centre)),
            scale,
            scale.plus(inverse)));
  }

  /** A bound on one of Airy's functions or a derivative, given the function and its slope. */
  static Interval airySize(Kernel function, Kernel slope, int derivative, ComplexBox z) {
    Start from = Start.of(z);
    Interval scale = Interval.of(Math.max(1, from.box.modulus().hi())).sqrt();
    return scale
        .power(derivative)
        .times(
            from.grown(
                function.size(Order.ZERO, from.centre),
                slope.size(Order.ZERO, from.centre),
                scale,
                scale));
  }

  /**
   * A point with few digits, whose values are likely to be remembered, and a box that holds it too.
   */
  private record Start(double centre, ComplexBox box) {
    static Start of(ComplexBox z) {
      double centre = z.re().isFinite() ? Kernel.coarse(z.re().middle(), Math::rint) : 0;
      return new Start(
          centre, ComplexBox.of(z.re().hull(Interval.of(centre)), z.im().hull(Interval.ZERO)));
    }

    /** Gronwall's bound on max(|y|, |y′|/scale), which an equation lets grow at some rate. */
    Interval grown(Interval value, Interval slope, Interval scale, Interval rate) {
      return value
          .max(slope.over(scale))
          .times(rate.times(box.minus(ComplexBox.of(Interval.of(centre))).modulus()).exp());
    }
  }
}
