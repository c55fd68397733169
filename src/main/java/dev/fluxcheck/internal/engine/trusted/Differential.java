package dev.fluxcheck.internal.engine.trusted;

import dev.fluxcheck.algebra.MultiIndex;
import dev.fluxcheck.internal.engine.trusted.enclosure.Ball;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.engine.trusted.regularity.Local;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.expression.Expr;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Dω where a form's coefficients are differentiable: the signed sum of their slopes (Theorem 8).
 *
 * @param components enclosures, in the order of {@link MultiIndex#all}
 * @param size about the largest slope
 */
public record Differential(List<Interval> components, double size, long samples) {
  /** The third shows that a slope of 0 is below the least double. */
  private static final int[] BITS = {128, 512, 1664, 3072};

  /** Enclosures are refined until they are this narrow, as a share of the slopes. */
  private static final double TIGHT = 0x1p-56;

  /** Exactly 0, if there is no higher degree. */
  public static Optional<Certified<Differential>> trivial(TypedForm form) {
    return form.degree() >= form.dimension()
        ? Optional.of(new Certified<>(new Sum(form).total().value(), Certificate.EXACT))
        : Optional.empty();
  }

  /**
   * From samples, if the form can be shown analytic round the point. More bits are taken only if it
   * is wanted tightly.
   */
  public static Optional<Certified<Differential>> analytic(
      TypedForm form, double[] point, boolean tightly) {
    List<Expr> coefficients = List.copyOf(form.terms().values());
    return Cauchy.about(Enclosing.of(coefficients), point)
        .or(
            () -> {
              Local around = new Local(Local.exactly(point), -1, Enclosing.DEEP_BITS);
              List<Local.Value> values = coefficients.stream().map(around::of).toList();
              return values.stream().allMatch(value -> value.state() == Local.State.ANALYTIC)
                  ? Cauchy.about(
                      Enclosing.of(values.stream().map(Local.Value::formula).toList()), point)
                  : Optional.empty();
            })
        .map(
            cauchy -> {
              Sum sum = slopes(form, cauchy, BITS[0]);
              for (int i = 1;
                  tightly && i < BITS.length && !(sum.blur <= TIGHT * sum.size + Double.MIN_NORMAL);
                  i++) {
                sum = slopes(form, cauchy, BITS[i]);
              }
              return sum.total();
            })
        .filter(Differential::isFinite);
  }

  /** By the limits of its difference quotients, if each coefficient is differentiable there. */
  public static Optional<Certified<Differential>> differentiable(TypedForm form, List<Expr> point) {
    Sum sum = new Sum(form);
    for (Map.Entry<MultiIndex, Expr> term : form.terms().entrySet()) {
      Optional<List<Expr>> gradient = new Tangent(term.getValue(), point).gradient();
      if (gradient.isEmpty()) {
        return Optional.empty();
      }
      List<Ball> slopes =
          Enclosing.of(gradient.get()).at(new double[point.size() + 1], Enclosing.FIRST_BITS);
      IntStream.range(0, point.size())
          .forEach(axis -> sum.add(term.getKey(), axis, slopes.get(axis)));
    }
    return Optional.of(sum.total()).filter(Differential::isFinite);
  }

  private static boolean isFinite(Certified<Differential> found) {
    return found.value().components.stream().allMatch(Interval::isFinite)
        && Double.isFinite(found.value().size);
  }

  private static Sum slopes(TypedForm form, Cauchy cauchy, int bits) {
    Sum sum = new Sum(form);
    for (int axis = 0; axis < form.dimension(); axis++) {
      List<Ball> slopes = List.of();
      int i = 0;
      for (Map.Entry<MultiIndex, Expr> term : form.terms().entrySet()) {
        if (!term.getKey().contains(axis) && (term.getValue().variables() >>> axis & 1) != 0) {
          sum.samples += slopes.isEmpty() ? 2 : 0;
          slopes = slopes.isEmpty() ? cauchy.slopes(axis, bits) : slopes;
          sum.add(term.getKey(), axis, slopes.get(i));
        }
        i++;
      }
    }
    return sum;
  }

  /** The components, as the slopes of the coefficients are added in. */
  private static final class Sum {
    private final TypedForm form;
    private final Map<MultiIndex, Ball> components = new HashMap<>();
    private double size;
    private double blur;
    private long samples;

    Sum(TypedForm form) {
      this.form = form;
    }

    void add(MultiIndex index, int axis, Ball slope) {
      if (!index.contains(axis)) {
        // The faces across the i-th axis of a block enter with the sign (−1)^(i+1).
        long before = Arrays.stream(index.axes()).filter(other -> other < axis).count();
        components.merge(
            index.union(MultiIndex.of(axis)), before % 2 == 0 ? slope : slope.negate(), Ball::plus);
        size = Math.max(size, slope.range().clearance());
        blur = Math.max(blur, slope.minus(slope.centre()).range().magnitude());
      }
    }

    Certified<Differential> total() {
      List<Interval> all =
          MultiIndex.all(form.dimension(), form.degree() + 1).stream()
              .map(
                  index ->
                      components.containsKey(index) ? components.get(index).range() : Interval.ZERO)
              .toList();
      return new Certified<>(new Differential(all, size, samples), Certificate.PROVED);
    }
  }
}
