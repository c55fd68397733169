package dev.fluxcheck.internal.engine.trusted.enclosure;

import static dev.fluxcheck.internal.engine.trusted.enclosure.Elementary.fine;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;

/**
 * Intervals against balls, which share no formula with them. The ends include every turning point
 * and every edge of a domain, so the values at them give the true range, and tightness is held too.
 */
class IntervalTest {
  @Test
  void aFractionIsEnclosedThoughOneOfItsPartsIsNoDouble() {
    long odd = (1L << 60) + 1;
    assertThat(Interval.of(new BigFraction(odd)))
        .isEqualTo(new Interval(0x1p60, Math.nextUp(0x1p60)));
    assertThat(Interval.of(new BigFraction(1, odd)).lo()).isLessThan(0x1p-60);
    assertThat(Interval.box(2, -3))
        .containsExactly(Interval.of(2), Interval.of(new BigFraction(-3)));
  }

  private static final double INF = Double.POSITIVE_INFINITY;
  private static final double[] ENDS =
      bothSigns(
          0,
          1e-9,
          0.3,
          1,
          1.5,
          Math.PI / 2,
          1.7,
          3,
          Math.PI,
          4,
          1.5 * Math.PI,
          5.5,
          2 * Math.PI,
          6.5);
  private static final double[] FAR = bothSigns(1e-200, 30, 800, 1e10, 1e200);
  private static final double[] FEW = bothSigns(0, 0.3, 1, 2);

  private static double[] bothSigns(double... sizes) {
    return Arrays.stream(sizes)
        .flatMap(x -> DoubleStream.of(x, 0 - x))
        .distinct()
        .sorted()
        .toArray();
  }

  private static List<Interval> between(double[] ends) {
    List<Interval> all = new ArrayList<>();
    for (double lo : ends) {
      Arrays.stream(ends).filter(hi -> hi >= lo).forEach(hi -> all.add(new Interval(lo, hi)));
    }
    return all;
  }

  /** With poles, only containment and the marks are held. */
  private static void assertRange(String what, Interval range, List<Ball> values, boolean poles) {
    List<Ball> known = values.stream().filter(Ball::isKnown).toList();
    boolean undefined = values.stream().anyMatch(value -> value.range().isEmpty());
    boolean sound =
        known.stream().allMatch(value -> Elementary.contains(range, value))
            && (range.partial() || !undefined);
    Interval hull = known.stream().map(Ball::range).reduce(Interval::hull).orElse(Interval.EMPTY);
    double slack = 1e-13 * hull.magnitude() + Double.MIN_NORMAL;
    boolean tight =
        poles
            || undefined
            || known.size() < values.size()
            || (!range.partial()
                && !(range.lo() < hull.lo() - slack)
                && !(range.hi() > hull.hi() + slack)
                && (hull.sign() == 0 || range.sign() == hull.sign()));
    assertThat(sound && tight && (range.isEmpty() || !known.isEmpty() || poles || !undefined))
        .as("%s gives %s for %s", what, range, hull)
        .isTrue();
  }

  @Test
  void aFunctionGivesItsTrueRange() {
    List<Interval> boxes = between(ENDS);
    Arrays.stream(FAR).forEach(x -> boxes.add(Interval.of(x)));
    Map<String, UnaryOperator<Ball>> balls = Elementary.unary();
    Elementary.<Interval>unary()
        .forEach(
            (name, function) -> {
              Map<Double, Ball> values = new HashMap<>();
              DoubleStream.concat(Arrays.stream(ENDS), Arrays.stream(FAR))
                  .forEach(
                      x ->
                          values.put(
                              x,
                              balls
                                  .get(name)
                                  .apply(
                                      Ball.of(x, Math.abs(x) == 1e-200 ? 900 : Elementary.FINE))));
              for (Interval box : boxes) {
                assertRange(
                    name + " on " + box,
                    function.apply(box),
                    values.keySet().stream().filter(box::contains).map(values::get).toList(),
                    name.equals("tan") && box.cos().contains(0));
                assertThat(function.apply(box.partialIf(true)).partial()).as(name).isTrue();
              }
              assertThat(function.apply(Interval.EMPTY).isEmpty() || name.equals("tan"))
                  .as(name)
                  .isTrue();
            });
  }

  @Test
  void anOperationGivesItsTrueRange() {
    Map<String, BinaryOperator<Interval>> operations = new HashMap<>(Elementary.binary());
    Map<String, BinaryOperator<Ball>> balls = new HashMap<>(Elementary.binary());
    operations.put("power", Interval::power);
    balls.put("power", Ball::power);
    operations.put("max", Interval::max);
    balls.put("max", (a, b) -> a.minus(b).sign() > 0 ? a : b);
    operations.put("atan2", Interval::atan2);
    balls.put("atan2", IntervalTest::angle);
    operations.forEach(
        (name, operation) -> {
          Map<List<Double>, Ball> values = new HashMap<>();
          for (double a : FEW) {
            Arrays.stream(FEW)
                .forEach(b -> values.put(List.of(a, b), balls.get(name).apply(fine(a), fine(b))));
          }
          for (Interval x : between(FEW)) {
            for (Interval y : between(FEW)) {
              assertRange(
                  name + " of " + x + " and " + y,
                  operation.apply(x, y),
                  values.keySet().stream()
                      .filter(at -> x.contains(at.get(0)) && y.contains(at.get(1)))
                      .map(values::get)
                      .toList(),
                  (name.equals("power") && x.lo() < 0 && y.width() > 0)
                      || (name.equals("atan2")
                          && x.contains(0)
                          && y.lo() <= 0
                          && (x.lo() < 0 || y.contains(0))));
              assertThat(
                      operation.apply(x.partialIf(true), y).partial()
                          && operation.apply(x, y.partialIf(true)).partial())
                  .as(name)
                  .isTrue();
            }
            assertThat(
                    operation.apply(x, Interval.EMPTY).isEmpty()
                        && operation.apply(Interval.EMPTY, x).isEmpty())
                .as(name)
                .isTrue();
          }
        });
  }

  private static Ball angle(Ball y, Ball x) {
    if (y.isZero()) {
      return x.sign() < 0 ? x.pi() : y;
    }
    return y.over(x.power(2).plus(y.power(2)).sqrt().plus(x)).atan().shifted(1);
  }

  @Test
  void anOpenEndAtZeroStaysOpenWhereItMay() {
    Interval open = new Interval(0, 2).withoutZero();
    Interval closed = new Interval(0, 2);
    assertThat(
            List.of(
                open.plus(closed),
                closed.plus(open),
                open.times(open),
                open.over(open),
                open.sqrt(),
                open.power(Interval.of(0.5)),
                open.min(Interval.ONE),
                open.hull(Interval.ONE),
                closed.intersect(open),
                open.negate().abs(),
                open.negate().plus(closed.negate()).negate()))
        .allMatch(range -> range.lo() == 0 && range.sign() == 1 && !range.partial());
    assertThat(
            List.of(
                open.minus(open),
                open.plus(new Interval(-2, 0)).abs(),
                open.plus(new Interval(-2, -2)),
                open.negate().plus(Interval.of(2)),
                open.times(closed),
                open.min(closed),
                open.hull(closed),
                closed.over(open)))
        .allMatch(range -> range.contains(0) && !range.partial());
    assertThat(open.log()).isEqualTo(new Interval(-INF, open.log().hi()));
    assertThat(open.reciprocal()).isEqualTo(new Interval(0.5, INF));
    assertThat(Interval.ZERO.withoutZero()).isEqualTo(Interval.EMPTY);
  }

  @Test
  void itsMeasuresAreRoundedOutwards() {
    Interval range = new Interval(-1e-20, 1);
    assertThat(
            new double[] {
              range.width(),
              range.middle(),
              range.radius(),
              range.negate().radius(),
              range.magnitude(),
              range.clearance()
            })
        .containsExactly(Math.nextUp(1.0), 0.5, Math.nextUp(0.5), Math.nextUp(0.5), 1, 0);
    assertThat(new Interval(-4, -2).clearance()).isEqualTo(2);
    assertThat(new Interval(2, 4).middle()).isEqualTo(3);
    assertThat(List.of(range.isFinite(), range.partialIf(true).isFinite(), Interval.ALL.isFinite()))
        .containsExactly(true, false, false);
    assertThat(
            List.of(
                Interval.between(2, 1),
                Interval.between(1, Double.NaN),
                Interval.between(Double.NaN, 1)))
        .containsExactly(new Interval(1, 2), Interval.ALL, Interval.ALL);
    assertThat(List.of(Interval.of(INF), Interval.of(-INF)))
        .containsExactly(
            new Interval(Double.MAX_VALUE, INF), new Interval(-INF, -Double.MAX_VALUE));
    assertThat(
            new double[] {
              Interval.product(0, INF), Interval.product(INF, 0), Interval.product(2, 3)
            })
        .containsExactly(0, 0, 6);
    assertThat(
            List.of(
                range.hull(Interval.EMPTY),
                Interval.EMPTY.hull(range),
                range.hull(range.partialIf(true)),
                range.partialIf(true).intersect(range.partialIf(true))))
        .containsOnly(range.partialIf(true));
    assertThat(
            List.of(range.intersect(range.partialIf(true)), range.partialIf(true).intersect(range)))
        .containsOnly(range);
    assertThat(Elementary.contains(Interval.ONE.pi(), fine(1).pi())).isTrue();
    assertThat(Interval.of(-0.125).cbrt().intersect(fine(-0.125).cbrt().range()).contains(-0.5))
        .isTrue();
    assertThat(Interval.of(-0.0)).isEqualTo(Interval.ZERO);
  }

  /** Near 1, with exponents above 2³¹, Math.pow is far off where it has no intrinsic. */
  @Test
  void aHugePowerContainsItsValue() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double exponent = Math.scalb(1 + random.nextDouble(), 10 + i % 30);
      double base = 1 + 600 * (random.nextDouble() - 0.5) / exponent;
      for (double power : new double[] {exponent, Math.rint(exponent)}) {
        Apfloat truth =
            ApfloatMath.pow(
                new Apfloat(new BigDecimal(base), 60), new Apfloat(new BigDecimal(power), 60));
        Interval found = Interval.of(base).power(Interval.of(power));
        assertThat(truth)
            .isBetween(
                new Apfloat(new BigDecimal(found.lo()), 60),
                new Apfloat(new BigDecimal(found.hi()), 60));
        assertThat(found.width()).isLessThan(1e-15 * found.hi());
      }
    }
  }

  @Test
  void aFloorIsEnclosedWhereDoublesAreFurtherApartThanOne() {
    assertThat(new Interval(0x1p60, 0x1p60 + 256).floor())
        .isEqualTo(new Interval(0x1p60, 0x1p60 + 256));
    assertThat(
            Ball.of(0x1p60, 128)
                .minus(Ball.of(0.5, 128))
                .floor()
                .minus(Ball.of(0x1p60, 128))
                .range())
        .isEqualTo(Interval.of(-1));
  }

  @Test
  void anOpenEndAtZeroSurvivesProductsAndDifferences() {
    Interval open = new Interval(0, 1, true, false);
    Interval closed = new Interval(0, 1);
    assertThat(
            Stream.of(
                    open.times(open),
                    open.times(open.negate()),
                    open.minus(closed.negate()),
                    closed.minus(open.negate()),
                    open.times(closed),
                    closed.minus(closed.negate()))
                .map(Interval::sign))
        .containsExactly(1, -1, 1, 1, 0, 0);
  }

  @Test
  void underflowKeepsItsSign() {
    Interval tiny = new Interval(-900, -800).exp();
    assertThat(List.of(tiny.sign(), tiny.times(tiny.negate()).sign(), tiny.sin().sqrt().sign()))
        .containsExactly(1, -1, 1);
    assertThat(tiny.hi()).isBetween(Double.MIN_VALUE, 1e-320);
    assertThat(Ball.of(-9e5, 64).exp().show(3)).isEqualTo("9.25e-390866");
  }
}
