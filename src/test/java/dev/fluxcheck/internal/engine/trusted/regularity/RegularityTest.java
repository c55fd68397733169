package dev.fluxcheck.internal.engine.trusted.regularity;

import static dev.fluxcheck.Fixtures.extent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.formula.Branches;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegularityTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sin(x)/(2 + x) | 0..1 | analytic
      abs(x) + H(x) | 0..1 | analytic
      floor(x) + cantor(x) | 0.4..0.6 | analytic
      if(x < 2, x, log(-x)) | 0..1 | analytic
      H(exp(-900) x) | -1..1 | JUMP
      abs(x - floor(x) - 1/2) | 0..10 | JUMP
      H(cantor(x) - x) | 0..1 | FRACTAL
      1/abs(x - 1) | 0..2 | KINK
      sqrt(x) | 0..1 | ROOT
      x^(1 + 1e-30) | -1..1 | ROOT
      tan(x) | 1..2 | POLE
      x^x | 0..1 | POWER
      sqrt(x) | -2..-1 | unknown
      x/(sin(1)^2 + cos(1)^2 - 1) | 1..2 | POLE
      """)
  void theAnswerNamesTheInnermostSeam(String text, String sides, String expected) {
    Regularity.Answer answer = Regularity.of(Fixtures.expr(text)).on(extent(sides).box());
    assertThat(
            answer instanceof Regularity.Split split
                ? split.seam().kind().name()
                : answer.getClass().getSimpleName().toLowerCase(Locale.ROOT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sqrt(max(x, 0)) | -1 | 0
      asin(min(x, 1)) | 2 | pi/2
      x H(sin(x)^2 + cos(x)^2 - 1) | 0.7 | 0.7
      floor(floor(x)) + cantor(x) | 0.5 | 0.5
      atan2(x - abs(x), -x) | 2 | pi
      atan2(x, 0) | -2 | -pi/2
      max(x, 0)^x | -0.5 | UNDEFINED
      if(x > 0 or log(-x) > 0, 1, 2) | 3 | 1
      if(x > 0 and log(-x) > 0, 1, 2) | 3 | UNDEFINED
      1/(x - abs(x)) | 1 | UNDEFINED
      x^x | -1.5 | UNDEFINED
      x^x | -2 | UNKNOWN
      abs(x) | 0 | UNKNOWN
      floor(x) | 2 | UNKNOWN
      x/x | 0 | UNKNOWN
      cantor(x) | 0.25 | UNKNOWN
      """)
  void roundAPointASeamThatFillsAnOpenSetIsABranch(String text, double x, String expected) {
    Local.Value value = new Local(Local.exactly(x), 1, 256).of(Fixtures.expr(text));
    if (expected.startsWith("UN")) {
      assertThat(value.state().name()).isEqualTo(expected);
      return;
    }
    assertThat(value.state()).isEqualTo(Local.State.ANALYTIC);
    assertThat(Exprs.subtrees(List.of(value.formula()))).noneMatch(Branches::has);
    Fixtures.assertNear(value.ball().range().middle(), Fixtures.number(expected));
    Fixtures.assertNear(Program.valueOf(value.formula(), x), Fixtures.number(expected));
  }

  /** The first variable is free, and the second is a constant. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x - y | thin
      sin(x + y) (1 - x^2) | thin
      tan(x) - 1/x | thin
      log(x) - sin(x) | thin
      x y - x | (y - 1)
      max(x, 0) | unknown
      sqrt(x^2) - x | unknown
      atan(x) + atan(1/x) - pi/2 | unknown
      floor(x) | unknown
      sin(x)^2 + cos(x)^2 - 1 | unknown
      """)
  void aFunctionIsThinOnlyIfItVanishesOnNoOpenSet(String text, String expected) {
    assertThat(
            Thin.exceptions(Fixtures.expr(text), extent("-9..9, -9..9").box(), 1)
                .map(each -> each.isEmpty() ? "thin" : "(" + Fixtures.text(each.get(0)) + ")")
                .orElse("unknown"))
        .isEqualTo(expected);
  }

  /** Each function is asked to be positive. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x - 0.1 | 0..0.1, 0..1, 0..1 | true
      x - 0.1 | 0..0.1 + 1e-30, 0..1, 0..1 | false
      -sin(x) | 0..pi, 0..1, 0..1 | true
      x - 1; 1 - x^2 | -5..5, 0..1, 0..1 | true
      x - x^2 - 0.26 | -5..5, 0..1, 0..1 | true
      x - x^2 - 0.24 | -5..5, 0..1, 0..1 | false
      x - y; y - z; z - x | 0..1, 0..1, 0..1 | true
      x - y; y - z; z - x + 1e-20 | 0..1, 0..1, 0..1 | false
      log(x); -x | -5..5, 0..1, 0..1 | true
      cos(x - 0.3) - 1 + 1e-40 | -1..1, 0..1, 0..1 | false
      """)
  void aZoneIsEmptyOnlyIfNoPointMeetsAllItsConditions(
      String functions, String sides, boolean empty) {
    Zone zone = Zone.of(extent(sides));
    for (String function : functions.split(";")) {
      zone = zone.with(Fixtures.expr(function), 1);
    }
    assertThat(zone.isEmpty()).isEqualTo(empty);
  }

  @Test
  void aPointIsInABoxByItsExactEnds() {
    assertThat(extent("0..0.1").contains(List.of(Fixtures.expr("0.1")))).isTrue();
    assertThat(extent("0..0.1").contains(Local.exactly(0.1))).isFalse();
    assertThat(
            Extent.everywhere(0)
                .then(List.of(Expr.Named.positive("a")))
                .contains(List.of(Exprs.ZERO)))
        .isFalse();
  }
}
