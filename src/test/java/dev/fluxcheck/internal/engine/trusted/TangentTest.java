package dev.fluxcheck.internal.engine.trusted;

import static dev.fluxcheck.Fixtures.expr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Execution(ExecutionMode.CONCURRENT)
class TangentTest {
  private static final List<Expr> ORIGIN = List.of(Exprs.ZERO, Exprs.ZERO);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x abs(x) + 3 y | 0 | 3
          abs(x y) - 2 x + y | -2 | 1
          if(x == 0, 0, x^2 sin(1/x)) + 5 x | 5 | 0
          (x^2 + y^2)^0.75 - y | 0 | -1
          max(x^2, y^2) + x | 1 | 0
          if(x == 0 and y == 0, 0, x^4/(x^2 - x y + y^2)) - y | 0 | -1
          if(x == 0 and y == 0, 0, y^4/(x^2 + 1.5 x y + y^2)) | 0 | 0
          """)
  void aGradientIsProvedAndNotRefuted(String text, double byX, double byY) {
    Tangent tangent = new Tangent(Fixtures.expr(text), ORIGIN);
    assertThat(tangent.gradient().orElseThrow().stream().map(Program::valueOf))
        .containsExactly(byX, byY);
    assertThat(tangent.refutation()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abs(x) | 1 | -1
          max(x, 2 x) + y | -1 | -2
          sqrt(abs(x y)) | 1 | 0
          H(-x) H(y) min(-x, y) | 1 | 0
          if(x == 0, 0, x^3 y/(x^4 + y^2)) | 0.5 | 0
          if(x == 0, 0, x^4 y/(x^6 + y^2)) | 0.5 | 0
          cbrt(y) | Infinity | NaN
          H(x) | Infinity | NaN
          H(x) H(-y) min(x, -y) | 1 | 0
          H(-x) H(-y) min(-x, -y) | 1 | 0
          """)
  void aCurveThatBreaksItIsFound(String text, double limit, double implied) {
    Tangent tangent = new Tangent(Fixtures.expr(text), ORIGIN);
    Tangent.Break found = tangent.refutation().orElseThrow().value();
    assertThat(List.of(found.limit(), found.implied())).containsExactly(limit, implied);
    assertThat(tangent.gradient()).isEmpty();
  }

  /** Each is flat along the axes, and not in one wedge between them. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "max(0, min(5 y - x, 2 x - 5 y))",
        "max(0, min(-5 y - x, 2 x + 5 y))",
        "max(0, min(5 x + y, -2 y - 5 x))"
      })
  void noGradientIsProvedIfOneWedgeLacksIt(String text) {
    assertThat(new Tangent(Fixtures.expr(text), ORIGIN).gradient()).isEmpty();
  }

  @Test
  void aFunctionWithNoValueThereIsNeitherProvedNorRefuted() {
    Tangent tangent = new Tangent(Fixtures.expr("1/x"), ORIGIN);
    assertThat(tangent.gradient()).isEmpty();
    assertThat(tangent.refutation()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "log((x - 1)^2 + y^2), true",
    "abs(x - 1)^-0.2, true",
    "abs(x - 1)^-0.3, false",
    "1/((x - 1)^2 + y^2), false"
  })
  void onlySlowGrowthIsMild(String text, boolean mild) {
    assertThat(Tangent.isMild(Fixtures.expr(text), List.of(Exprs.ONE, Exprs.ZERO))).isEqualTo(mild);
  }

  @Test
  void fourAxesAreTheMostThatAreTried() {
    Expr function = expr("x abs(x) + y + z + w");
    assertThat(new Tangent(function, Collections.nCopies(4, Exprs.ZERO)).gradient()).isPresent();
    assertThat(
            new Tangent(expr("sqrt(abs(x y z w))^0.5"), Collections.nCopies(4, Exprs.ZERO))
                .refutation())
        .isPresent();
  }
}
