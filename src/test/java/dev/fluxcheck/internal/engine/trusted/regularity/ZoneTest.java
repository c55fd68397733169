package dev.fluxcheck.internal.engine.trusted.regularity;

import static dev.fluxcheck.Fixtures.expr;
import static dev.fluxcheck.Fixtures.extent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.space.CoordinateSystem;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZoneTest {
  private static Zone zone(String sides, String conditions) {
    Zone zone = Zone.of(extent(sides));
    for (String each : conditions.split(";")) {
      String[] parts = each.strip().split(" (?=[<=>]+ 0$)");
      Interval sign =
          Interval.withSign(parts[1].startsWith(">") ? 1 : (parts[1].startsWith("<") ? -1 : 0));
      zone = zone.with(expr(parts[0]), parts[1].contains("=") ? sign.hull(Interval.ZERO) : sign);
    }
    return zone;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -inf..inf | x > 0; x < 0 | true
          -inf..inf | x >= 0; x <= 0 | false
          -inf..inf | x^2 - 2 = 0 | false
          -inf..inf | x^2 + 1 = 0 | true
          -inf..inf | x^2 - x + 0.3 < 0 | true
          -inf..inf | x^2 - x + 0.25 <= 0 | false
          -inf..inf | x - 1e9 > 0; sin(x) > 0 | false
          -inf..inf | exp(x) - 1e200 > 0 | false
          -inf..inf | exp(-x) - 1e200 > 0 | false
          -inf..inf | x^3 - 8 > 0; x^2 - 4 < 0 | true
          -inf..inf | x^3 + 8 < 0; x^2 - 3 < 0 | true
          0..1e30 | atan(x) - 1 > 0; log(x) < 0 | true
          -9..9 | sin(x) = 0; cos(x) = 0 | true
          -9..9 | sqrt(x) >= 0; x + 1 < 0 | true
          -9..9 | sin(x) - x/2 = 0; x - 1.9 > 0 | true
          -9..9 | sin(x) - x/2 = 0; x - 1.89 > 0 | false
          -9..9 | abs(x) - x < 0 | true
          -9..9 | x - floor(x) - 0.999 > 0 | false
          -9..9 | (x + 1)^2 - x^2 - 2 x - 1 > 0 | true
          -inf..inf, -inf..inf | x - y >= 0; y - x > 0 | true
          -inf..inf, -inf..inf | x - y < 0; y - x < 0 | true
          -inf..inf, -inf..inf | x - y = 0; x - y - 1 = 0 | true
          -inf..inf, -inf..inf | x - y <= 0; y - x <= 0 | false
          -9..9, -9..9 | x^2 + y^2 - 1 < 0; x + y - 1.42 > 0 | true
          -9..9, -9..9 | x^2 + y^2 - 1 < 0; x + y - 1.414 > 0 | false
          -9..9, 0..1e-3 | x^2 - x + y + 0.26 < 0 | true
          -9..9, -9..9 | sin(x y) > 0; sin(x y) < 0 | true
          -9..9, -9..9 | sin(9 x y) < 0; sqrt(sin(9 x y)) - 0.5 < 0 | true
          -9..9, -9..9 | sin(9 x y) > 0; exp(sin(9 x y)) - 1 < 0 | true
          -inf..inf, -inf..inf | x^2 - x + y^2 - y + 0.51 < 0 | true
          -inf..inf, -1..1 | x^2 - 30 x y + 230 < 0 | true
          0..1e200 | x^3 - x^2 + 0.2 < 0 | true
          0..1e-200 | x - 1e-250 > 0; x^2 + 1 < 0 | true
          """)
  void aZoneIsEmptyOnlyIfItHasNoPoint(String sides, String conditions, boolean empty) {
    assertThat(zone(sides, conditions).isEmpty()).isEqualTo(empty);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -9..9 | 2 x - 1 > 0 | 0.5 | 9 | false
          -9..9 | 2 x - 1 < 0 | -9 | 0.5 | false
          -9..9 | 1 - 2 x >= 0 | -9 | 0.5 | false
          -9..9 | -x < 0 | 0 | 9 | true
          -9..9 | x >= 0 | 0 | 9 | false
          0..9 | x > 0 | 0 | 9 | true
          -9..0 | x < 0 | -9 | 0 | true
          -9..0 | x > 0 | -9 | 0 | false
          1..9 | x > 0 | 1 | 9 | false
          -9..9 | x - 10 < 0 | -9 | 9 | false
          -9..9 | x - 1 = 0 | -9 | 9 | false
          -9..9 | x^2 - 1 < 0 | -9 | 9 | false
          """)
  void aLinearConditionMovesAnEnd(
      String sides, String condition, double lo, double hi, boolean open) {
    assertThat(zone(sides, condition).extent().box())
        .containsExactly(new Interval(lo, hi, open, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0..1, 0..1 | x >= 0 | y - x - 1 | false
          0..1, 0..1 | x >= 0 | y - x - 1.5 | true
          0..1, 0..1 | x >= 0 | y + x | false
          0..1, 0..1 | y > 0 | y + x | true
          0..1, -1..0 | y < 0 | y - x | true
          0..1, 0..1 | x >= 0 | y + x + 0.5 | true
          0..inf, 0..inf | y - x > 0 | y - x/2 | true
          0..inf, 0..inf | y - x > 0 | y - 2 x | false
          0..1, 0..1 | x >= 0 | y^2 - x + 2 | true
          """)
  void aPinnedVariableKeepsItsEndsAndConditions(
      String sides, String conditions, String zero, boolean empty) {
    Zone part = zone(sides, conditions).solved(expr(zero)).orElseThrow();
    assertThat(part.isEmpty()).isEqualTo(empty);
    assertThat(Program.valueOf(part.placed(expr(zero)), 0.25, 0.5)).isZero();
  }

  @Test
  void pinsFollowOneAnotherAndNeedASlope() {
    Zone plane = Zone.of(Extent.everywhere(2));
    assertThat(plane.solved(expr("x y - 1"))).isEmpty();
    Zone point = plane.solved(expr("y - 2 x")).orElseThrow().solved(expr("x - 3")).orElseThrow();
    assertThat(Program.valueOf(point.placed(expr("10 x + y")), 0, 0)).isEqualTo(36);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sqrt(x) | x | 0 | false
          sqrt(x) | x | -1 | true
          log(x) | x | 0 | true
          asin(x) | x - 1 | 1 | true
          x^x | x + 1 | 0 | false
          if(x > 0, sqrt(x), 1) | x | -1 | false
          if(x > 0, 1, sqrt(x)) | x + 1 | -1 | true
          x^2 | x | -1 | false
          """)
  void aDomainLeavesOutOnlyWhereThereIsNoValue(
      String formula, String function, int sign, boolean empty) {
    assertThat(
            Zone.of(extent("-9..9"))
                .inDomainOf(List.of(expr(formula)))
                .with(expr(function), sign)
                .isEmpty())
        .isEqualTo(empty);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1..3",
        "0..0.5",
        "0..1e9",
        "-1e9..-1",
        "2..3",
        "-3..-2",
        "0..inf",
        "5..inf",
        "-inf..-0.25",
        "-inf..0",
        "-inf..inf",
        "-inf..7"
      })
  void cutsAndSamplePointsLieWellInside(String side) {
    Interval[] box = extent(side).box();
    Stream.concat(
            Stream.of(Zone.middle(box[0])),
            IntStream.range(0, 4).mapToObj(which -> Extent.somewhere(box, which)[0]))
        .forEach(x -> assertThat(x).isStrictlyBetween(box[0].lo(), box[0].hi()));
    assertThat(
            IntStream.range(0, 4).mapToDouble(which -> Extent.somewhere(box, which)[0]).distinct())
        .hasSize(4);
  }

  @Test
  void aSystemsRangesAreCutOffAtAReach() {
    assertThat(Extent.of(CoordinateSystem.SPHERICAL, 3, 7).closed())
        .containsExactly(
            new Interval(0, 7),
            Interval.PI.hull(Interval.ZERO),
            Interval.PI.times(2).hull(Interval.ZERO));
    Extent space = Extent.of(CoordinateSystem.CARTESIAN, 1, Double.POSITIVE_INFINITY);
    assertThat(space.closed()).containsExactly(Interval.ALL);
    assertThat(space.isFinite()).isFalse();
    assertThat(Extent.of(CoordinateSystem.CARTESIAN, 1, 7).closed())
        .containsExactly(Interval.within(7));
    assertThat(Extent.of(Fixtures.sides("0..0.1")).contains(List.of(expr("0.1")))).isTrue();
    assertThat(extent("0..1, 2..3").isFinite()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x - 2 y | 0..1, 1..3 | -6 | -1
          x^2 - x + y | 0.4..0.6, 0..1 | -0.27 | 0.77
          sin(x) | 0..1.5 | 0 | 0.9974949866040544
          x - 1/3 | 1/3..1 | 0 | 0.6666666666666669
          atan(x) | 0..inf | 0 | 1.570796326794898
          """)
  void slopesGiveTheExtremes(String text, String sides, double least, double most) {
    Extent extent = extent(sides);
    Level level = new Level(expr(text), extent.dimension(), new Work());
    Monotony function =
        new Monotony(level, extent, (Regularity.Analytic) level.regularity(extent.closed()));
    assertThat(new double[] {function.extreme(-1).lo(), function.extreme(1).hi()})
        .containsExactly(new double[] {least, most}, within(1e-14));
    assertThat(function.extreme(-1).lo() >= 0).isEqualTo(least == 0);
  }
}
