package dev.fluxcheck.internal.engine.trusted.regularity;

import static dev.fluxcheck.Fixtures.expr;
import static dev.fluxcheck.Fixtures.extent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Branches;
import dev.fluxcheck.internal.engine.trusted.formula.Seam;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Jet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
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
          gamma(x) | -1..1 | POLE
          Ci(x) | 0..1 | POLE
          ellipe(x) | 0..1 | ROOT
          x^-2 | -1..1 | POLE
          x^0 | -1..1 | analytic
          H(x - 2)/(x + 1) abs(x - 0.5) | 0..1 | analytic
          H(x - 2) abs(x - 0.5) | 0..1 | analytic
          H(x - 2) sqrt(x - 0.5) | 0..1 | ROOT
          H(x - 2)/(x - 0.5) | 0..1 | POLE
          if(sin(1)^2 + cos(1)^2 > 1, x, 2 x) | 0..1 | unknown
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
          max(x, 0)^(x + 3) | -0.5 | 0
          max(x, 0)^max(x, 0) | -0.5 | 1
          max(x, 0)^(x + 1) | -1 | UNKNOWN
          max(x, 0)^(x - 1) | -1 | UNDEFINED
          if(not x > 0, 5, 7) | 1 | 7
          if(not x > 0, 5, 7) | -1 | 5
          floor(x) | 1.75 | 1
          floor(x) | 2.25 | 2
          floor(x) | -0.25 | -1
          floor(x - x + 3) | 0.5 | 3
          H(abs(x) + 1) | 0 | 1
          atan2(x - abs(x), x) | 2 | 0
          atan2(x - abs(x), x - abs(x)) | 2 | 0
          atan2(1, x) | -1 | 3 pi/4
          atan2(x, -1) | 0 | UNKNOWN
          exp(exp(exp(x))) | 9 | UNKNOWN
          ellipe(min(x, 1)) | 2 | 1
          gamma(x) | 4 | 6
          x H(atan(1/2) + atan(1/3) - pi/4) | 1 | UNKNOWN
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
          sqrt(max(x, 0)) + x^2 - x^2 | unknown
          asin(min(x, 1)) - pi/2 + sqrt(max(x - 99, 0)) | unknown
          sqrt(1 - min(x^2, 1)) + x^3 - x^3 | unknown
          x + sqrt(x^2 y^2 - 2 x^2 y + x^2) + 0 y | unknown
          x + sqrt(y) | thin
          exp(x) y - x y | (y)
          x^2 y + x y - y | (y)
          (x - 1)^-2 - x^3 + y - y | thin
          abs(x) + exp(x) - 2 | thin
          abs(x) + x^2 - 1 | thin
          abs(x) + x | unknown
          abs(x) - x | unknown
          log(x - 10) | thin
          x^2 + x y^2 | thin
          (x^2)^0.5 + x | unknown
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

  @Test
  void anAxisThatIsNotFreeKeepsItsValueSoItsSeamIsABranch() {
    List<Expr> point = Local.exactly(1, 0);
    assertThat(new Local(point, 0b01, 128).of(expr("x H(y)")).state())
        .isEqualTo(Local.State.ANALYTIC);
    assertThat(new Local(point, 0b10, 128).of(expr("x H(y)")).state())
        .isEqualTo(Local.State.UNKNOWN);
    assertThat(Local.isAnalytic(Fixtures.exprs("x; abs(x)"), new double[] {1e-300})).isTrue();
    assertThat(Local.isAnalytic(Fixtures.exprs("x; abs(x)"), new double[] {0})).isFalse();
    assertThat(Local.isAnalytic(Fixtures.exprs("x; log(x)"), new double[] {-1})).isFalse();
  }

  @Test
  void aSecondFreeAxisIsCutAtZeroToo() {
    Interval[] box = extent("-9..9, -9..9").box();
    assertThat(Thin.exceptions(expr("abs(y) + exp(y) + x^2 - x^2 - 2"), box, 0b10))
        .contains(List.of());
    assertThat(Thin.exceptions(expr("abs(y) + y"), box, 0b10)).isEmpty();
    assertThat(Thin.exceptions(expr("x y - y"), box, 0b10).orElseThrow()).hasSize(1);
  }

  /** The two sides of a difference look equal until about so many bits are taken. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x + 1e-90 | 1 | 299
          1e90 - x | 1e30 | 199
          sin(x) | 1e-30 | 198
          Si(x) | 1e-30 | 198
          tanh(x) | 100 | 300
          x 1e90 | 1 | 0
          """)
  void theSpanCountsTheBitsThatHideATerm(String text, double x, double bits) {
    Local around = new Local(Local.exactly(x), 1, 64);
    around.of(expr(text));
    assertThat(around.span()).isCloseTo(bits, within(4.0));
  }

  @Test
  void onlyPolesAndRootsThatNoChoiceSkipsBoundTheDomain() {
    assertThat(
            Seam.edges(expr("abs(x) + 1/y + sqrt(z) + if(x > 0, log(w), 0)")).stream()
                .map(seam -> Fixtures.text(seam.function()) + " " + seam.side()))
        .containsExactlyInAnyOrder("y 0", "z 1");
  }

  @Test
  void aValueOutsideTheBoxShowsNothing() {
    assertThat(Thin.exceptions(expr("abs(x - 1) - x + 1"), extent("2..3").box(), 1)).isEmpty();
  }

  @Test
  void coordinatesConstantsAndUnknownsEachGetAVariableOfTheirOwn() {
    Expr.Named a = Expr.Named.positive("a");
    List<Expr.Call> jets =
        Stream.of("f", "g").map(name -> Jet.of(name, List.of(Exprs.variable(0)))).toList();
    Variables all = new Variables(Extent.everywhere(2), List.of(a), jets);
    assertThat(Stream.of(Exprs.variable(1), a, jets.get(0), jets.get(1)).map(all::in))
        .containsExactlyElementsOf(Exprs.variables(5).subList(1, 5));
    assertThat(all.free()).isEqualTo(0b11011);
    assertThat(all.areFew()).isTrue();
    assertThat(new Variables(Extent.everywhere(31), List.of(), jets).areFew()).isFalse();
  }
}
