package dev.fluxcheck.internal.engine.trusted.enclosure;

import dev.fluxcheck.internal.support.Memo;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The elementary functions on balls. Each reduces its argument and sums a series, in balls until
 * each term is at most half the one before, and from there by {@link Ball#series}.
 */
final class BallFunctions {
  /** Working precision beyond the result's, for the rounding of some hundred terms. */
  private static final int GUARD_BITS = 24;

  /** The exponential's argument is halved this often, and its value squared as often. */
  private static final int HALVINGS = 6;

  /** A wave whose argument has more whole bits than this is only known to lie in [−1, 1]. */
  private static final int LONGEST_ANGLE = 1 << 13;

  /** Above this, atan x is found from π/4; the series' argument then stays under 1/2. */
  private static final double TAN_EIGHTH = 0.42;

  private static final Memo<Integer, Ball> PI = new Memo<>();
  private static final Memo<Integer, Ball> LOG_TWO = new Memo<>();

  private BallFunctions() {}

  /** Machin's formula. */
  static Ball pi(int bits) {
    return constant(
        PI,
        bits,
        one ->
            oddPowers(one.over(one.number(5)), -1)
                .shifted(4)
                .minus(oddPowers(one.over(one.number(239)), -1).shifted(2)));
  }

  private static Ball logTwo(int bits) {
    return constant(LOG_TWO, bits, one -> oddPowers(one.over(one.number(3)), 1).shifted(1));
  }

  private static Ball constant(Memo<Integer, Ball> known, int bits, UnaryOperator<Ball> fromOne) {
    int enough = 2 * Integer.highestOneBit(bits + GUARD_BITS);
    return known.get(enough, () -> fromOne.apply(Ball.of(1.0, enough))).withBits(bits);
  }

  /** Σ ±x^(2n+1)/(2n+1) for |x| ≤ 0.7: atanh, or with alternating signs atan. */
  private static Ball oddPowers(Ball x, int sign) {
    return x.times(
        (sign > 0 ? x.power(2) : x.power(2).negate()).series(n -> 2 * n - 1, n -> 2 * n + 1, 1));
  }

  /**
   * The series whose n-th term, from 1, is the one before times a factor over a divisor that rises.
   */
  private static Ball series(Ball first, Ball factor, IntUnaryOperator divisor) {
    double steepness = 2 * factor.range().magnitude();
    Ball term = first;
    Ball sum = first.number(0);
    int n = 1;
    for (; divisor.applyAsInt(n) < steepness; n++) {
      sum = sum.plus(term);
      term = term.times(factor).over(first.number(divisor.applyAsInt(n)));
    }
    int taken = n - 1;
    return sum.plus(
        term.times(
            factor.series(
                k -> 1, k -> divisor.applyAsInt(taken + k), 1.0 / divisor.applyAsInt(n))));
  }

  /** Whether the argument is too wide, or too ill-defined, for a series to beat an interval. */
  private static boolean isVague(Ball x) {
    return !x.isKnown() || x.blur() > -4;
  }

  static Ball exp(Ball x) {
    if (x.isKnown() && x.range().hi() < -Ball.FARTHEST / 4.0) {
      return x.tiny(-Ball.FARTHEST / 4);
    }
    if (isVague(x) || x.range().hi() > Ball.FARTHEST / 4.0) {
      return x.covering(x.range().exp());
    }
    Ball wide = x.withBits(x.bits() + GUARD_BITS + (int) Math.max(0, x.top()));
    Ball doublings = wide.over(logTwo(wide.bits())).nearestWhole();
    Ball rest = wide.minus(doublings.times(logTwo(wide.bits()))).shifted(-HALVINGS);
    return series(wide.number(1), rest, n -> n)
        .power(1L << HALVINGS)
        .shifted(doublings.lowBits())
        .withBits(x.bits());
  }

  static Ball expm1(Ball x) {
    return x.isKnown() && x.top() < 0 ? series(x, x, n -> n + 1) : exp(x).minus(x.number(1));
  }

  static Ball log(Ball x) {
    if (x.sign() <= 0) {
      return x.sign() < 0 || x.isZero() ? x.undefined() : x.unknown();
    }
    long doublings = x.top() - (x.shifted(-x.top()).range().hi() < Math.sqrt(0.5) ? 1 : 0);
    Ball near = x.shifted(-doublings).withBits(x.bits() + GUARD_BITS);
    Ball one = near.number(1);
    Ball rest =
        isVague(near)
            ? near.covering(near.range().log())
            : oddPowers(near.minus(one).over(near.plus(one)), 1).shifted(1);
    return logTwo(near.bits())
        .times(near.number(new BigFraction(doublings)))
        .plus(rest)
        .withBits(x.bits());
  }

  /** The sine, moved on by some quarter turns. */
  static Ball wave(Ball x, int quarters) {
    if (isVague(x) || x.top() > LONGEST_ANGLE) {
      return x.covering(quarters == 0 ? x.range().sin() : x.range().cos());
    }
    Ball wide = x.withBits(x.bits() + GUARD_BITS + (int) Math.max(0, x.top()));
    Ball quarter = pi(wide.bits()).half();
    Ball turns = wide.over(quarter).nearestWhole();
    Ball rest = wide.minus(turns.times(quarter));
    long phase = (turns.lowBits() + quarters) & 3;
    Ball factor = rest.power(2).negate();
    Ball value =
        phase % 2 == 0
            ? series(rest, factor, n -> 2 * n * (2 * n + 1))
            : series(wide.number(1), factor, n -> 2 * n * (2 * n - 1));
    return (phase < 2 ? value : value.negate()).withBits(x.bits());
  }

  static Ball atan(Ball x) {
    if (x.sign() < 0) {
      return atan(x.negate()).negate();
    }
    Ball wide = x.withBits(x.bits() + GUARD_BITS);
    Ball one = wide.number(1);
    if (x.range().lo() > 2) {
      return pi(x.bits()).half().minus(atan(one.over(wide)));
    }
    if (isVague(x)) {
      return x.covering(x.range().atan());
    }
    return (x.range().hi() > TAN_EIGHTH
            ? pi(wide.bits()).shifted(-2).plus(oddPowers(wide.minus(one).over(wide.plus(one)), -1))
            : oddPowers(wide, -1))
        .withBits(x.bits());
  }

  /** By the series 2/√π e^(−x²) Σ 2ⁿ x^(2n+1)/(2n+1)!!; far out, by |erfc x| ≤ e^(−x²). */
  static Ball erf(Ball x) {
    if (x.isKnown() && x.range().power(2).lo() > x.bits()) {
      return x.number(x.sign()).plus(x.tiny(-x.bits()));
    }
    if (isVague(x)) {
      return x.covering(x.range().erf());
    }
    Ball centre = x.centre().withBits(x.bits() + GUARD_BITS);
    Ball square = centre.power(2);
    Ball sum = series(centre, square.shifted(1), n -> 2 * n + 1);
    Ball value = sum.times(exp(square.negate())).shifted(1).over(pi(centre.bits()).sqrt());
    // The series would magnify the argument's radius, which a slope under 2 cannot.
    return value.plus(x.minus(x.centre()).shifted(1)).withBits(x.bits());
  }
}
