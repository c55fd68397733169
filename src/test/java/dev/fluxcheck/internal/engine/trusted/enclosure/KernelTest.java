package dev.fluxcheck.internal.engine.trusted.enclosure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The bounds of the special functions against their own values, which SpecialsTest holds to
 * mpmath's.
 */
@Execution(ExecutionMode.CONCURRENT)
class KernelTest {
  private static final double[] PLACES = {
    -30.5, -7.3, -2.5, -0.6, -0.01, 0.02, 0.45, 0.9, 1.4, 3.2, 11, 45
  };

  static Stream<Arguments> kernels() {
    Map<Kernel, List<Order>> orders =
        Map.of(
            Kernel.ENTIRE, List.of(Order.of(1, 1), Order.of(7, 2), Order.of(-5, 2), Order.of(1, 4)),
            Kernel.BESSEL_Y, List.of(Order.ZERO, Order.of(-3, 1), Order.of(2, 1), Order.of(5, 3)),
            Kernel.BESSEL_K, List.of(Order.ZERO, Order.of(-3, 1), Order.of(2, 1), Order.of(5, 3)),
            Kernel.POLYGAMMA, List.of(Order.ZERO, Order.of(1, 1), Order.of(4, 1)));
    return Arrays.stream(Kernel.values())
        .flatMap(
            kernel ->
                orders.getOrDefault(kernel, List.of(Order.ZERO)).stream()
                    .map(order -> Arguments.of(kernel, order)));
  }

  private static DoubleStream inside(Kernel kernel) {
    return Arrays.stream(PLACES).filter(x -> kernel.where().holds(Interval.of(x)));
  }

  /** A series that stops early, or a remainder that is too small, shows when the bits are few. */
  @ParameterizedTest
  @MethodSource("kernels")
  void everyPrecisionEnclosesOneValueAndHasItsDigits(Kernel kernel, Order order) {
    inside(kernel)
        .forEach(
            x -> {
              Ball fine = kernel.ball(order, Ball.of(x, 200));
              assertThat(fine.top() - fine.blur()).as("at %s", x).isGreaterThan(190);
              for (int bits : new int[] {54, 90}) {
                Ball coarse = kernel.ball(order, Ball.of(x, bits));
                assertThat(coarse.minus(fine).sign()).as("at %s in %d bits", x, bits).isZero();
                assertThat(coarse.top() - coarse.blur()).as("at %s", x).isGreaterThan(bits - 8);
              }
              Ball moved = Ball.of(x, 90).plus(fine.tiny(-40));
              Ball blurred = kernel.ball(order, moved);
              assertThat(blurred.minus(kernel.ball(order, Ball.of(x + 0x1p-41, 90))).sign())
                  .isZero();
              assertThat(blurred.top() - blurred.blur()).as("at %s", x).isGreaterThan(8);
            });
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void anIntervalHoldsTheValuesAtItsEnds(Kernel kernel, Order order) {
    inside(kernel)
        .forEach(
            x -> {
              for (double reach : new double[] {1e-3, 0.3, 4}) {
                Interval range =
                    kernel.interval(order, Interval.of(x).plus(Interval.within(reach)));
                for (double at : new double[] {x - reach, x, x + reach}) {
                  boolean defined = kernel.where().holds(Interval.of(at));
                  assertThat(
                          defined
                              ? !range.intersect(kernel.at(order, at)).isEmpty()
                              : range.partial())
                      .as("%s ± %s", x, reach)
                      .isTrue();
                }
                assertThat(reach > 1e-3 || range.isFinite()).as("at %s", x).isTrue();
              }
            });
  }

  /** Just above the axis, the imaginary part is the height times the slope. */
  @ParameterizedTest
  @MethodSource("kernels")
  void aBoxIsAsHighAsTheSlopeAsks(Kernel kernel, Order order) {
    double height = 0x1p-30;
    inside(kernel)
        .forEach(
            x -> {
              ComplexBox box =
                  kernel.box(order, ComplexBox.of(Interval.of(x), Interval.within(height)));
              double rise = kernel.at(order, x + height).minus(kernel.at(order, x)).clearance();
              assertThat(box.im().hi())
                  .as("at %s", x)
                  .isFinite()
                  .isGreaterThanOrEqualTo(0.999 * rise);
              assertThat(box.re().intersect(kernel.at(order, x)).isEmpty()).isFalse();
              assertThat(kernel.box(order, ComplexBox.of(Interval.of(x))).re())
                  .isEqualTo(kernel.interval(order, Interval.of(x)));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          BESSEL_Y | 0 | 0 | none
          BESSEL_Y | 0 | 1 | some
          CI | -2 | 0 | none
          EI | 0 | 0 | none
          EI | -1 | 1 | some
          EI | -2 | -1 | all
          ELLIPTIC_K | 1 | 2 | none
          ELLIPTIC_K | 0 | 1 | some
          ELLIPTIC_E | 1 | 2 | some
          ELLIPTIC_E | 0 | 1 | all
          ELLIPTIC_E | 1.5 | 2 | none
          GAMMA | -2 | -2 | none
          GAMMA | -2 | -1.5 | some
          GAMMA | -1.5 | -1 | some
          GAMMA | -1.9 | -1.1 | all
          GAMMA | -1 | -0.5 | some
          GAMMA | 0 | 1 | some
          SI | -9 | 9 | all
          """)
  void anIntervalSaysWhereThereAreValues(Kernel kernel, double lo, double hi, String values) {
    Interval range = kernel.interval(Order.ZERO, new Interval(lo, hi));
    assertThat(range.isEmpty() ? "none" : (range.partial() ? "some" : "all")).isEqualTo(values);
    assertThat(
            kernel
                .box(Order.ZERO, ComplexBox.of(new Interval(lo, hi), Interval.within(0.1)))
                .isAnalytic())
        .isEqualTo(values.equals("all") && kernel != Kernel.ELLIPTIC_E);
  }

  @Test
  void anOrderThatIsVagueOrTooHighGivesNoBound() {
    Interval x = Interval.of(2);
    for (Order order :
        List.of(
            Order.of(new Interval(1, 1.1)),
            Order.of(Order.HIGHEST + 1, 1),
            Order.of(Interval.ALL),
            Order.of(ComplexBox.of(Interval.ONE, Interval.within(1))))) {
      assertThat(Kernel.BESSEL_Y.interval(order, x)).isEqualTo(Interval.ALL);
      assertThat(Kernel.BESSEL_Y.ball(order, Ball.of(2.0, 64)).isKnown()).isFalse();
    }
    assertThat(Kernel.POLYGAMMA.interval(Order.of(1, 2), x).partial()).isTrue();
    assertThat(Kernel.POLYGAMMA.interval(Order.of(-1, 1), x).partial()).isTrue();
    Interval near = Kernel.BESSEL_K.interval(Order.of(new Interval(0.5, 0.5 + 1e-9)), x);
    assertThat(near.intersect(Kernel.BESSEL_K.at(Order.of(Interval.of(0.5 + 1e-9)), 2)).isEmpty())
        .isFalse();
    assertThat(near.width()).isLessThan(1e-4);
  }

  @Test
  void theSecondEllipticIntegralIsOneAtItsEdge() {
    assertThat(Kernel.ELLIPTIC_E.ball(Order.ZERO, Ball.of(1.0, 64)).range())
        .isEqualTo(Interval.ONE);
  }

  @Test
  void aSumCoversTheTermsThatItLeavesOut() {
    Ball one = Ball.of(1.0, 40);
    Ball sum =
        Sums.convergent(
            Ball.of(1.0, 20),
            (k, term) -> term.withBits(40).shifted(-2),
            0,
            one,
            (k, weight) -> one);
    assertThat(sum.range().contains(4 / 3.0)).isTrue();
  }

  @Test
  void anOrderThatIsOnlyNearAHalfKeepsItsCosine() {
    Interval near =
        Kernel.BESSEL_Y.interval(
            Order.of(new Interval(-2.5 - 0x1p-30, -2.5 + 0x1p-30)), Interval.of(0.01));
    assertThat(
            near.intersect(Kernel.BESSEL_Y.at(Order.of(Interval.of(-2.5 + 0x1p-30)), 0.01))
                .isEmpty())
        .isFalse();
    assertThat(Kernel.BESSEL_Y.at(Order.of(-15, 2), 1.3e-6).sign()).isNotZero();
  }
}
