package dev.fluxcheck.internal.engine.trusted.series;

import static dev.fluxcheck.Fixtures.assertNear;
import static dev.fluxcheck.Fixtures.expr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Lowering;
import dev.fluxcheck.internal.model.expression.Smooth;
import dev.fluxcheck.internal.model.expression.Special;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaddersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^(y + 2) - x^(y - 1) | 1
          x^y + z^(y + 1) | 2
          gamma(y + 3) + gamma(y) + gamma(y + 1/2) + gamma(x) | 3
          gamma(y) + gamma(y + 64) | 1
          gamma(y) + gamma(y + 65) | 2
          bessely(4, x) + bessely(1, x) + bessely(0, x) + bessely(3, y) | 3
          besselk(4.5, x) + besselk(1.5, x) + besselk(0.5, x) | 2
          besselj(4, x) + besselj(1, x) + besselj(0, x) | 2
          if(x > 0, gamma(y + 1), gamma(y)) | 2
          """)
  void eachFamilyKeepsTwoRungsAtMostAndItsValues(String text, int calls) {
    Expr formula = Lowering.lower(expr(text));
    Expr reduced = Ladders.reduced(formula, false);
    assertThat(Exprs.subtrees(List.of(reduced)))
        .filteredOn(
            node ->
                node instanceof Expr.Call call
                    && (call.op() instanceof Special
                        || (call.op() == Basic.POW && call.argument(1).variables() != 0)))
        .hasSize(calls);
    assertNear(Program.valueOf(reduced, 1.3, 0.7, 2), Program.valueOf(formula, 1.3, 0.7, 2), 1e-11);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sin(x + 2 y)",
        "cos(3 x) + sin(x/2)",
        "tan(x - y) cos(2 y - x)",
        "sin(12 x) + cos(x)",
        "cos(-x - 1)"
      })
  void anglesAreWrittenByAFewPlainOnes(String text) {
    Expr expanded = Angles.expanded(expr(text));
    assertNear(Program.valueOf(expanded, 0.3, 0.4), Program.valueOf(expr(text), 0.3, 0.4));
    assertThat(
            Exprs.subtrees(List.of(expanded)).stream()
                .filter(node -> node instanceof Expr.Call call && call.op() instanceof Smooth)
                .map(wave -> ((Expr.Call) wave).argument(0).variables())
                .toList())
        .doesNotContain(3L)
        .hasSizeLessThanOrEqualTo(text.contains("y") || text.contains("- 1") ? 4 : 2);
  }
}
