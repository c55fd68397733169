package dev.fluxcheck.internal.engine.trusted.formula;

import static dev.fluxcheck.Fixtures.expr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.enclosure.Ball;
import dev.fluxcheck.internal.engine.trusted.enclosure.ComplexBox;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.model.expression.Expr;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnclosingTest {
  private static Interval range(String text, double lo, double hi) {
    return Enclosing.of(Fixtures.expr(text)).range(new Interval(lo, hi));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abs(x) | -3 | 2 | 0 | 3
          abs(x) | -3 | -2 | 2 | 3
          abs(x) | 2 | 3 | 2 | 3
          min(x, 1) | 0 | 2 | 0 | 1
          min(x, 5) + min(-5, x) | 0 | 2 | -5 | -3
          max(x, 1) | 0 | 2 | 1 | 2
          sign(x) | -1 | 0 | -1 | 0
          sign(x) | 0 | 1 | 0 | 1
          H(x) | 0 | 1 | 1 | 1
          H(x) | -2 | -1 | 0 | 0
          if(x > 0, 5, 7) | 0 | 1 | 5 | 7
          if(x > 0, 5, 7) | 1 | 2 | 5 | 5
          if(x == 0, 5, 7) | -1 | 1 | 5 | 7
          if(x == 0, 5, 7) | 1 | 2 | 7 | 7
          if(x > 0 and x < 3, 5, 7) | 1 | 2 | 5 | 5
          if(x > 0 and x < 3, 5, 7) | 2 | 4 | 5 | 7
          if(x > 0 and log(x) < 3, 5, 7) | -2 | -1 | 7 | 7
          if(x < 0 or x > 3, 5, 7) | 1 | 2 | 7 | 7
          if(not x < 0, 5, 7) | 1 | 2 | 5 | 5
          floor(x) | -0.5 | 2.5 | -1 | 2
          floor(x) | 1 | 2 | 1 | 2
          cantor(x) | 0.4 | 0.6 | 0.5 | 0.5
          cantor(x) | -1 | 0 | 0 | 0
          cantor(x) | 1 | 2 | 1 | 1
          cantor(x) | 0.15 | 0.8 | 0.25 | 0.75
          atan2(1, x) | 1 | 1 | pi/4 | pi/4
          atan2(-1, x) | -1 | 1 | -3 pi/4 | -pi/4
          atan2(0, x) | -2 | -1 | pi | pi
          atan2(x, -1) | -1 | 1 | -pi | pi
          x^2 - x^-1 | -2 | -1 | 1.5 | 5
          x^0.5 + e | 4 | 9 | 2 + e | 3 + e
          """)
  void theRangeOfEachBranchIsExact(String text, double lo, double hi, String least, String most) {
    Interval range = range(text, lo, hi);
    assertThat(range.partial()).isFalse();
    assertThat(range.lo()).isBetween(Fixtures.number(least) - 1e-14, Fixtures.number(least));
    assertThat(range.hi()).isBetween(Fixtures.number(most), Fixtures.number(most) + 1e-14);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(x)",
        "H(sqrt(x))",
        "floor(sqrt(x)/9)",
        "cantor(sqrt(x) + 2)",
        "if(sqrt(x) >= 0, 1, 2)",
        "if(sqrt(x) > 0.5, 1, 2)"
      })
  void aStepKeepsTheDoubtOfItsArgument(String text) {
    assertThat(range(text, -1, 1).partial()).isTrue();
    assertThat(range(text, -2, -1).isEmpty()).isTrue();
    assertThat(range(text, 0.5, 1).partial()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "(1 + 1e-30 pi) - 1, 1e-30 pi",
    "sin(pi + 1e-100), -1e-100",
    "exp(1e-40) - 1, 1e-40",
    "floor(3 - 1e-30 pi), 2",
    "floor(3 + 1e-30 pi), 3"
  })
  void aConstantThatCancelsIsStillTight(String text, String value) {
    for (Interval found :
        List.of(Enclosing.valueOf(Fixtures.expr(text)), range("x (" + text + ")", 1, 1))) {
      Fixtures.assertNear(found.lo(), Fixtures.number(value), 1e-14);
      Fixtures.assertNear(found.hi(), Fixtures.number(value), 1e-14);
    }
  }

  @Test
  void aTraceTakesWhatIsKnownAndFollowsOneVariable() {
    Expr inner = Fixtures.expr("x - y");
    Enclosing formula = Enclosing.of(Fixtures.expr("H(x - y) + y"));
    Interval[] box = {new Interval(0, 1), new Interval(0, 1)};
    Interval[] trace = formula.trace(box, Map.of(inner, new Interval(0.5, 9)));
    assertThat(trace[formula.indexOf(inner)]).isEqualTo(new Interval(0.5, 1));
    assertThat(trace[formula.size() - 1]).isEqualTo(new Interval(1, 2));
    assertThat(formula.nodes()).contains(inner).hasSize(formula.size());
    assertThat(formula.indexOf(Fixtures.expr("z"))).isEqualTo(-1);
    assertThat(formula.retrace(trace, Interval.box(-5, 7), 1)).isEqualTo(new Interval(0, 1));
    assertThat(formula.ranges(Interval.box(-5, 7))).containsExactly(Interval.of(7));
  }

  @Test
  void aBranchIsContinuedOnlyAwayFromItsSeam() {
    Enclosing kink = Enclosing.of(Fixtures.expr("abs(x) + min(x, 0) + H(x)"));
    Interval near = Interval.within(0.5);
    assertThat(kink.continued(ComplexBox.of(near, near)).get(0).isAnalytic()).isFalse();
    assertThat(kink.continued(ComplexBox.of(new Interval(1, 2), near)).get(0).re())
        .isEqualTo(new Interval(2, 3));
    assertThat(kink.at(new double[] {2}, 64).get(0).range()).isEqualTo(Interval.of(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"min(1, 2 + sqrt(x))", "max(9, sqrt(x))", "atan2(0, -1 - sqrt(x))"})
  void aBranchThatIsNotTakenMayStillLeaveTheValueUndefined(String text) {
    assertThat(Enclosing.of(Fixtures.expr(text)).range(Interval.within(1)).partial()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"if(log(-2 - x) > 0 or x > 0, 3, 4)", "if(x < 0 and log(-2 - x) > 0, 4, 3)"})
  void oneTestCanDecideWhereTheOtherIsUndefined(String text) {
    assertThat(Enclosing.of(Fixtures.expr(text)).range(Interval.within(1)))
        .isEqualTo(Interval.of(3).partialIf(true));
  }

  @Test
  void aHighWholePowerOfABallOrABoxIsMultipliedOut() {
    Enclosing cube = Enclosing.of(expr("x^3"));
    assertThat(
            cube.continued(ComplexBox.of(Interval.within(1), Interval.within(1)))
                .get(0)
                .isAnalytic())
        .isTrue();
    assertThat(cube.at(new double[] {-2}, 64).get(0).range()).isEqualTo(Interval.of(-8));
  }

  @Test
  void theAngleOfABallOnTheNegativeAxisIsPiToAllItsBits() {
    Ball angle = Enclosing.of(expr("atan2(y, x)")).at(new double[] {-1, 0}, 200).get(0);
    assertThat(angle.minus(angle.pi()).top()).isLessThan(-190);
    assertThat(
            Enclosing.of(expr("atan2(y, x)")).range(new Interval(-1, 1), Interval.ZERO).contains(0))
        .isTrue();
  }

  /** Beside the end of a gap the function climbs, though the nearest double may lie in the gap. */
  @Test
  void theCantorFunctionIsNoConstantAtTheEndsOfAGap() {
    assertThat(range("cantor(x)", Math.nextUp(1 / 3.0), 0.5).lo()).isLessThan(0.5);
    assertThat(range("cantor(x)", 0.5, 2 / 3.0).hi()).isGreaterThan(0.5);
  }

  @Test
  void aFloorLeavesOutAnOpenEndAndIsAnalyticOnlyOnOneStep() {
    Enclosing floor = Enclosing.of(expr("floor(x)"));
    assertThat(floor.range(new Interval(-0.5, 0, true, false))).isEqualTo(Interval.of(-1));
    assertThat(floor.range(new Interval(-0.5, 0))).isEqualTo(new Interval(-1, 0));
    assertThat(
            Stream.of(new Interval(1.2, 1.8), new Interval(1.2, 2.2))
                .map(
                    re ->
                        floor.continued(ComplexBox.of(re, Interval.within(1))).get(0).isAnalytic()))
        .containsExactly(true, false);
  }
}
