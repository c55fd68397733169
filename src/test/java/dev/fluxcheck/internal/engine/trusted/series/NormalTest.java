package dev.fluxcheck.internal.engine.trusted.series;

import static dev.fluxcheck.Fixtures.expr;
import static dev.fluxcheck.Fixtures.extent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.engine.trusted.regularity.Extent;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.expression.Expr;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Algebra on its own, with no other test for zero behind it. */
class NormalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/(x - 3) - 1/(x + 3) - 6/((x - 3) (x + 3)) | -2..2 | true
          (x + 4)/(x + 3) - 1/(x + 3) - 1 + y/y - 1 | -2..2 | true
          x/(x + 3)^2 + 3/(x + 3)^2 - 1/(x + 3) | -2..2 | true
          1/(x + 3) - 1/(x + 4) | -2..2 | false
          1/cos(x)^2 - tan(x)^2 - 1 | -2..2 | true
          cos(x)^4 - (1 - sin(x)^2)^2 | -2..2 | true
          cos(x)^5 - cos(x) (1 - sin(x)^2)^2 | -2..2 | true
          sin(x)^3 + sin(x) cos(x)^2 - sin(x) | -2..2 | true
          sqrt(cos(x)^5) - sqrt(cos(x)) (1 + sin(x)^2) | 0..1 | false
          log(e) + e - exp(1) - 1 | -2..2 | true
          cbrt(x)^3 - x | -2..-1 | true
          cbrt(x - x) | -2..2 | true
          cbrt(x) - x^(1/3) | 1..2 | true
          cbrt(x) + (-x)^(1/3) | -2..-1 | true
          sqrt(x^2) + x | -2..0 | true
          sqrt(x^2) - x | 0..2 | true
          sqrt(x^2) - x | -2..2 | false
          sqrt(x^2) + x | -2..2 | false
          sqrt(x^2) - x | -2..-1 | false
          sqrt(x^2 y^2) - x y | -2..-1 | true
          sqrt(x^2 y^2 z^2) + x y z | -2..-1 | true
          sqrt(x^4 y^2) + x^2 y | -2..-1 | true
          sqrt(x^4) - x^2 | -2..2 | true
          sqrt(4 x^6) + 2 x^3 | -2..-1 | true
          (x^4)^(1/4) + x | -2..-1 | true
          (x^4)^(1/8) - x | 1..2 | false
          sqrt(x^3) - x sqrt(x) | 0..2 | true
          sqrt(x y) - sqrt(x) sqrt(y) | 0..2 | true
          sqrt(x y) + sqrt(-x) sqrt(-y) | -2..-1 | false
          sqrt(-4 x)^2 + 4 x | -2..-1 | true
          sqrt(x^2/4)^-1 + 2/x | -2..-1 | true
          8^(2/3) + (9/4)^-0.5 + (-2)^-3 - 4 - 2/3 + 1/8 | -2..2 | true
          sqrt(8) - 2 | -2..2 | false
          (x + y)^8 - ((x + y)^2)^4 | -2..2 | true
          (x + y)^0 + (x - x)^0 + (x - x)^3 - 2 | -2..2 | true
          sqrt(x + 3)^5 - sqrt(x + 3) (x + 3)^2 | -2..2 | true
          sqrt(1 - x)^2 + x - 1 | -2..2 | true
          (x + y + z + w)^3 (x - y + z - 2)^3 - (x - y + z - 2)^3 (x + y + z + w)^3 | -2..2 | true
          (x + y + z + w)^3 (x - y + z - 2)^3 - (x - y + z - 3)^3 (x + y + z + w)^3 | -2..2 | false
          sin(pi/6) - 1/2 | -2..2 | true
          cos(pi/6)^2 - 3/4 | -2..2 | true
          sin(2 pi/3)^2 + cos(4 pi/3) + sin(-pi/6) + 1/4 | -2..2 | true
          sin(pi/6 + x) - 1/2 | -2..2 | false
          sin(x - y) + sin(y - x) + cos(x - y) - cos(y - x) | -2..2 | true
          sin(x - y)^2 + cos(y - x)^2 - 1 | -2..2 | true
          atan(x - y) + atan(y - x) + erf(x - y) + erf(y - x) + erf(x - x) | -2..2 | true
          atan(x - y) - atan(y - x) | -2..2 | false
          atan(1) - atan(-1) - pi/2 + atan(x - x) | -2..2 | true
          atan(2) - pi/2 | -2..2 | false
          atan(1/2) - pi/8 | -2..2 | false
          log(exp(x) exp(2 y)) - x - 2 y | -2..2 | true
          log(x exp(y)) - x - y | 1..2 | false
          log(2 exp(y)) - y | 1..2 | false
          exp(2 log(x) + y) - x^2 exp(y) | 1..2 | true
          exp(log(x^2)/2) - x | -2..2 | false
          x^y - exp(y log(x)) | 1..2 | true
          x^(2 y) - (x^y)^2 | 1..2 | true
          gamma(x - x + 4) - 6 | -2..2 | true
          sqrt(-9 - x) - sqrt(-9 - x) | -2..2 | false
          cos(x)^-4 - (1 + tan(x)^2)^2 | -2..2 | true
          cos(x)^24 - ((1 - sin(x)^2)^6)^2 | -2..2 | true
          cos(x)^6 - (1 - sin(x)^2)^2 | -2..2 | false
          sin(7 pi/6) + 1/2 | -2..2 | true
          """)
  void zeroIsShownOnlyWhereItIsTrue(String text, String side, boolean zero) {
    assertThat(Algebra.on(box(side)).isZero(expr(text))).isEqualTo(zero);
  }

  private static Interval[] box(String side) {
    return extent(String.join(", ", side, side, side, side)).box();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sqrt(x) + x^y | 0..2 | true
          sqrt(x) + 1 | -1e-9..2 | false
          1/x + gamma(x) + Ei(x) | -2..2 | true
          1/max(x, 0) | -2..2 | false
          1/(max(x, 0) + 1) + max(x, 0)^2 | -2..2 | true
          1/(x + H(sin(1)^2 + cos(1)^2 - 1.5)) | -2..2 | true
          gamma(max(x, 0)) | -2..2 | false
          gamma(max(x, 0) + 1) | -2..2 | true
          Ci(x) | -2..2 | false
          Ci(x) | 0..2 | true
          ellipk(x) | -2..2 | false
          ellipk(x) | 0..1 | true
          gamma(4 + 0 sqrt(x)) | -2..2 | false
          H(sqrt(x) - y) | -2..2 | false
          H(x - y) | -2..2 | true
          exp(0 sqrt(x)) | -2..2 | false
          2^(0 sqrt(x)) | -2..2 | false
          (x + 3)^sqrt(y) | -2..2 | false
          sin(sqrt(x) - sqrt(x)) | -2..2 | false
          """)
  void aFormulaIsDefinedOnlyIfNoOpenSetLacksAValue(String text, String side, boolean defined) {
    assertThat(Algebra.isDefined(expr(text), box(side))).isEqualTo(defined);
    Expr kept = Algebra.centredOn(box(side), 0).simplify(expr(text));
    assertThat(Enclosing.of(kept).range(box(side)).partial() || defined).isTrue();
  }

  /** Multiplying out can lose digits, so a tree stays as it was written until something cancels. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (x + 1) (x + 2) | (x + 1)*(x + 2)
          (x + 1)^2 + y^2 | (x + 1)^2 + y^2
          (x + 1)^2 - x^2 | 2*x + 1
          (x + 1)^2 - 0.5 x^2 | (x + 1)^2 - 0.5*x^2
          (x + 1)^2 - 0.9999 x^2 | 0.0001*x^2 + 2*x + 1
          (x + y) + (x + 1) | 2*x + y + 1
          pi (x + 1) + x | (pi + 1)*x + pi
          2 x x/x | 2*x
          sin(x) sin(x)^2 | sin(x)*sin(x)^2
          x (y - y) | 0
          tanh(x) + sinh(y) | tanh(x) + sinh(y)
          tanh(x - x) | 0
          exp(log(x + 3) - log(x + 3)) | 1
          cos(pi x/x) | -1
          sqrt(4 + x - x) | 2
          (sin(x)^2 + cos(x)^2) y | y
          3 sin(x)^2 + cos(x)^2 | 2*sin(x)^2 + 1
          sin(x)^2 + 3 cos(x)^2 | 2*cos(x)^2 + 1
          """)
  void aTreeIsRebuiltOnlyWhereTermsCancel(String text, String simplified) {
    assertThat(Fixtures.text(Algebra.on(box("1..2")).simplify(expr(text)))).isEqualTo(simplified);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(x - 3)",
        "log(x - 3)",
        "sqrt(x - y)",
        "(x - 3)^-3",
        "log(y + x) sqrt(y + x)",
        "atan(x - 2 y)",
        "atan(8 x - 1.5)",
        "atan(-0.6 + 7 x)",
        "(y + x)^9 - y^9",
        "(x + y + z + w)^3 (x - y + z - 2)^3",
        "asin(x + y/9)",
        "cbrt(x - y)"
      })
  void rewritingAboutAnOriginKeepsEachValueAndEachGap(String text) {
    for (String others : List.of("1..2", "-2..-1", "-2..2")) {
      Interval[] box = box(others);
      box[0] = new Interval(0, 0.25, true, false);
      Algebra algebra = Algebra.centredOn(box, 1);
      for (int which = 0; which < 6; which++) {
        Expr rewritten =
            which % 2 == 1 && Algebra.isDefined(expr(text), box)
                ? algebra.collect(expr(text))
                : algebra.simplify(expr(text));
        double[] point = Extent.somewhere(box, which);
        double value = Program.valueOf(expr(text), point);
        assertThat(Program.valueOf(rewritten, point))
            .as("%s at %s", Fixtures.text(rewritten), Arrays.toString(point))
            .isCloseTo(value, within(Double.isNaN(value) ? 0 : 1e-11 * (1 + Math.abs(value))));
      }
    }
  }

  @Test
  void aRangeHasTheSignOfAConstantThatCancels() {
    Algebra algebra = Algebra.on(box("1..2"));
    assertThat(algebra.range(expr("(pi + x) - (3.14159265358979323846 + x)")).sign()).isOne();
    assertThat(algebra.coefficients(expr("x sin(y)"), 1, 2)).isEmpty();
    assertThat(algebra.coefficients(expr("y sin(x)"), 1, 2)).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^-1", "x^1.5"})
  void thePowerRuleTakesPolynomialsAlone(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                PowerRule.integral(expr(text), List.of(BigFraction.ONE), List.of(BigFraction.TWO)));
  }
}
