package dev.fluxcheck.internal.engine.search;

import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.engine.trusted.cells.Chart;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Slopes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Guesses the constant that a rounded number stands for. A guess is tested before it is trusted.
 */
public final class Snap {
  /** Fractions, and multiples of π, are tried with denominators up to this. */
  private static final int LARGEST_DENOMINATOR = 1_000;

  private static final int DOUBLE_DIGITS = 17;

  private Snap() {}

  /** What the ends of a block most likely were. */
  public static List<Region.Side> sides(Block block) {
    return sides(block.lowerCorner(), block.upperCorner());
  }

  public static List<Region.Side> sides(double[] lower, double[] upper) {
    return IntStream.range(0, lower.length)
        .mapToObj(axis -> new Region.Side(of(lower[axis]), of(upper[axis])))
        .toList();
  }

  /** What a typed end or coordinate most likely was: 0.1, 1/3 or 2π. */
  public static Expr of(double rounded) {
    return rounded == Math.rint(rounded) && Math.abs(rounded) < Long.MAX_VALUE
        ? Exprs.integer((long) rounded)
        : within(Interval.of(rounded).plus(Interval.within(Math.ulp(rounded)))).stream()
            .filter(guess -> !(guess instanceof Expr.Num number) || number.value() == rounded)
            .findFirst()
            .orElseGet(() -> Exprs.decimal(rounded));
  }

  /** The simple constants that a variable may equal in a range. */
  static List<Expr> guesses(Chart chart, int axis, Interval range) {
    Expr shift = chart.shifts().get(axis);
    if (shift instanceof Expr.Var) {
      return within(range);
    }
    Interval[] box = new Interval[chart.images().size()];
    Arrays.fill(box, range);
    Expr origin = Exprs.substitute(shift, Collections.nCopies(box.length, Exprs.ZERO));
    boolean reflected = Program.valueOf(Slopes.gradient(shift, box.length).get(axis)) < 0;
    return Stream.concat(
            within(Enclosing.of(shift).range(box)).stream()
                .map(guess -> reflected ? Exprs.sub(origin, guess) : Exprs.sub(guess, origin)),
            within(range).stream())
        .toList();
  }

  /** The simple constants in a range, the one with the fewest digits first. */
  static List<Expr> within(Interval range) {
    if (range.lo() <= 0 && range.hi() >= 0) {
      return List.of(Exprs.ZERO);
    }
    Map<Expr, Integer> digits = new LinkedHashMap<>();
    BigDecimal middle = BigDecimal.valueOf(range.middle());
    for (int count = 1; count <= DOUBLE_DIGITS && digits.isEmpty(); count++) {
      BigDecimal decimal = middle.round(new MathContext(count));
      if (range.contains(decimal.doubleValue())) {
        digits.put(Exprs.decimal(decimal), count);
      }
    }
    fraction(range).ifPresent(found -> digits.putIfAbsent(Expr.Num.of(found), digits(found)));
    fraction(range.over(Interval.PI))
        .ifPresent(
            found -> digits.put(Exprs.mul(Expr.Num.of(found), Expr.Constant.PI), digits(found)));
    return digits.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static int digits(BigFraction fraction) {
    return fraction.getNumerator().abs().toString().length()
        + fraction.getDenominator().toString().length();
  }

  /** A fraction in so narrow a range is a convergent of the middle's continued fraction. */
  private static Optional<BigFraction> fraction(Interval range) {
    double rest = range.middle() - Math.floor(range.middle());
    double before = 0;
    double below = 1;
    while (below <= LARGEST_DENOMINATOR && range.magnitude() < Integer.MAX_VALUE) {
      double above = Math.rint(range.middle() * below);
      if (range.contains(above / below)) {
        return Optional.of(new BigFraction((long) above, (long) below));
      }
      double whole = Math.floor(1 / rest);
      double next = whole * below + before;
      rest = 1 / rest - whole;
      before = below;
      below = next;
    }
    return Optional.empty();
  }
}
