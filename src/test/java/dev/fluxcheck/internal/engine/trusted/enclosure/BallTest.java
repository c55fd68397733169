package dev.fluxcheck.internal.engine.trusted.enclosure;

import static dev.fluxcheck.internal.engine.trusted.enclosure.Elementary.fine;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Balls that are wide, coarse or extreme, where the radius has to carry the result. */
class BallTest {
  private static final double[] CENTRES = {
    -40, -2.5, -0.9, -0.01, 0, 1e-30, 0.3, 0.45, 0.99, 1.2, 1.9, 3, 11, 1e6
  };

  private static Ball around(double centre, double radius, int bits) {
    return Ball.of(0.0, bits).covering(new Interval(centre - radius, centre + radius));
  }

  /** The coarse ball is widened first, so that the difference itself rounds nothing. */
  private static boolean covers(Ball coarse, Ball value) {
    return !coarse.isKnown()
        ? !(coarse.range().isEmpty() && value.isKnown())
        : value.minus(coarse.withBits(Elementary.FINE)).sign() == 0 && !value.range().isEmpty();
  }

  @Test
  void aFunctionOfAWideBallCoversItsValuesAndOfAPointHasItsBits() {
    Elementary.<Ball>unary()
        .forEach(
            (name, function) -> {
              for (double centre : CENTRES) {
                Ball truth = function.apply(fine(centre));
                for (int bits : new int[] {6, 20, 64, 100}) {
                  Ball found = function.apply(Ball.of(centre, bits));
                  assertThat(covers(found, truth))
                      .as("%s(%s) at %d bits", name, centre, bits)
                      .isTrue();
                  if (bits >= 64 && truth.sign() != 0 && Math.abs(centre) > 1e-3) {
                    assertThat(found.sign() != 0 && found.blur() < found.top() - bits + 16)
                        .as("%s(%s) at %d bits", name, centre, bits)
                        .isTrue();
                  }
                }
                for (double radius : new double[] {0x1p-30, 0x1p-6, 0.25, 2}) {
                  Ball wide = function.apply(around(centre, radius, 64));
                  for (double x : new double[] {centre - radius, centre + radius}) {
                    assertThat(covers(wide, function.apply(fine(x))))
                        .as("%s(%s ± %s)", name, centre, radius)
                        .isTrue();
                  }
                }
              }
            });
  }

  @Test
  void anOperationOnWideBallsCoversItsCorners() {
    List<double[]> balls = new ArrayList<>();
    for (double centre : new double[] {-3, -0.1, 0, 1e-20, 1, 7e20}) {
      for (double radius : new double[] {0, 1e-9, 0.75}) {
        balls.add(new double[] {centre, radius * Math.max(1e-30, Math.abs(centre))});
      }
    }
    Elementary.<Ball>binary()
        .forEach(
            (name, operation) -> {
              for (double[] a : balls) {
                for (double[] b : balls) {
                  for (int corner = 0; corner < 8; corner++) {
                    int bits = corner < 4 ? 10 : 64;
                    Ball found =
                        operation.apply(around(a[0], a[1], bits), around(b[0], b[1], bits));
                    Ball value =
                        operation.apply(
                            fine(a[0] + (corner % 2 == 0 ? a[1] : -a[1])),
                            fine(b[0] + (corner % 4 < 2 ? b[1] : -b[1])));
                    assertThat(covers(found, value) && (found.isKnown() || b[0] == 0))
                        .as("%s of %s ± %s and %s ± %s", name, a[0], a[1], b[0], b[1])
                        .isTrue();
                  }
                }
              }
            });
  }

  @Test
  void whatHasNoValueIsToldFromWhatIsNotKnown() {
    Ball doubtful = around(0, 1, 64);
    Ball none = fine(-1).log();
    assertThat(
            List.of(
                none,
                fine(0).log(),
                fine(-1).sqrt(),
                fine(1).over(fine(0)),
                fine(-2).power(fine(0.5)),
                none.plus(doubtful.log()),
                doubtful.log().times(none),
                none.power(2),
                none.exp(),
                fine(1).covering(Interval.EMPTY)))
        .allMatch(ball -> ball.range().isEmpty());
    assertThat(
            List.of(
                doubtful.log(),
                doubtful.sqrt(),
                fine(1).over(doubtful),
                fine(-2).power(around(2, 0.1, 64)),
                fine(1e30).exp(),
                fine(1).widened(doubtful.log()),
                fine(1).shifted(2 * Ball.FARTHEST)))
        .allMatch(ball -> ball.range().equals(Interval.ALL.partialIf(true)));
  }

  @Test
  void aBallThatReachesZeroHasNoSign() {
    assertThat(List.of(around(1, 1, 64), fine(0).power(around(0, 0.5, 64))))
        .allMatch(ball -> ball.sign() == 0 && !ball.isZero());
  }

  @Test
  void aTinyArgumentKeepsItsDigits() {
    for (double x : new double[] {1e-9, -1e-60}) {
      Ball tiny = Ball.of(x, 64);
      assertThat(List.of(tiny.expm1(), tiny.sin(), tiny.atan(), tiny.erf()))
          .allMatch(ball -> ball.blur() < ball.top() - 50);
    }
    assertThat(fine(-1e9).exp().show(3)).isEqualTo("2^-1442695040");
  }

  @Test
  void exactResultsStayExact() {
    assertThat(
            List.of(
                fine(2.25).sqrt().minus(fine(1.5)),
                fine(3).over(fine(-4)).plus(fine(0.75)),
                fine(-2).power(fine(3)).plus(fine(8)),
                fine(0).power(fine(0.5)),
                fine(0).over(around(2, 1, 64)),
                fine(0).sin(),
                fine(0).atan(),
                fine(1).log(),
                fine(0).sqrt()))
        .allMatch(Ball::isZero);
  }

  @Test
  void numbersBeyondDoublesKeepTheirBounds() {
    Ball third = Ball.of(BigFraction.ONE_THIRD, 64);
    assertThat(third.range()).isEqualTo(new Interval(1 / 3.0, Math.nextUp(1 / 3.0)));
    for (long power : new long[] {-9000, -1073, -1030, 1023, 1026, 9000}) {
      for (Ball ball : List.of(third.shifted(power), third.shifted(power).negate())) {
        assertThat(Elementary.contains(ball.range(), ball.withBits(Elementary.FINE).centre()))
            .as("2^%d", power)
            .isTrue();
        assertThat(ball.range().sign()).isEqualTo(ball.sign());
      }
    }
    assertThat(
            List.of(
                fine(-1e30).exp(),
                fine(-1.3e19).exp(),
                fine(-2e19).exp(),
                fine(-7e25).exp(),
                fine(1).shifted(-2 * Ball.FARTHEST)))
        .allMatch(ball -> ball.isKnown() && !ball.isZero() && ball.top() < -Ball.FARTHEST / 8);
    assertThat(fine(1).shifted(10_000).sin().range().contains(-0.999)).isTrue();
    assertThat(
            List.of(fine(-3).shifted(1L << 40).show(3), fine(1270).show(2), fine(1.5e-20).show(5)))
        .containsExactly("-2^1099511627778", "1.3e3", "1.5e-20");
  }

  /** The series of 1/(1 − 3x/4) has equal ratios, so its terms fall as slowly as is allowed. */
  @Test
  void aSeriesCoversItsArgumentsRadiusAndAllItsRoundings() {
    for (double centre : new double[] {0.66, -0.66, 0.01}) {
      for (int bits : new int[] {30, 4000}) {
        for (double radius : new double[] {0, 0x1p-12}) {
          Ball sum = around(centre, radius, bits).series(n -> 3, n -> 4, 0.75);
          for (double x : new double[] {centre - radius, centre + radius}) {
            Ball one = Ball.of(1.0, 2 * bits + 64);
            Ball truth =
                one.over(one.minus(Ball.of(x, one.bits()).times(Ball.of(0.75, one.bits()))));
            assertThat(sum.isKnown() && truth.minus(sum).sign() == 0)
                .as("at %s in %d bits", x, bits)
                .isTrue();
          }
        }
      }
    }
    assertThat(fine(0.7).series(n -> 3, n -> 4, 0.75).isKnown()).isFalse();
  }

  @Test
  void theBlurIsAboveTheRadiusAndTheMiddleIsAFraction() {
    assertThat(around(3, 0.2, 64).blur()).isBetween(-2L, -1L);
    assertThat(
            Stream.of(0.375, -48.0, 1e30).map(x -> Ball.of(x, 64).middleFraction().doubleValue()))
        .containsExactly(0.375, -48.0, 1e30);
    assertThat(List.of(fine(2).isExact(), around(2, 0.1, 64).isExact(), fine(-2).log().isExact()))
        .containsExactly(true, false, false);
    assertThat(fine(-6.75).nearestFraction(8)).contains(new BigFraction(-7));
    assertThat(Stream.of(fine(600), fine(-2).log()).map(ball -> ball.nearestFraction(8)))
        .allMatch(Optional::isEmpty);
  }

  @Test
  void theFloorOfABallAcrossAStepCoversBothSides() {
    Interval both = around(3, 0x1p-9, 64).floor().range();
    assertThat(both.contains(2) && both.contains(3)).isTrue();
    assertThat(Stream.of(3.0, 2.75, -0.25).map(x -> fine(x).floor().range()))
        .containsExactly(Interval.of(3), Interval.of(2), Interval.of(-1));
  }
}
