package dev.fluxcheck.internal.engine.trusted.regularity;

import static dev.fluxcheck.Fixtures.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Slopes;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlatRootsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sqrt(max(x, 0)) | true
          max(x, 0)^1.5 | true
          max(x, 0)^(x + 2) | true
          max(x, 0)^max(x, 0) | true
          asin(min(1, 1 - x)) | true
          acos(max(-1, x - 1)) | true
          acosh(max(1, 1 + x)) | true
          asec(max(1, 1 + x)) | true
          atan2(max(x, 0), max(x, 0)^2) | true
          besselj(0.5, max(x, 0)) | true
          besseli(1.5, max(x, 0)) | true
          ellipe(min(1, 1 - x)) | true
          ellipk(max(0, x)) | true
          assoc_legendre(2, 1, min(1, 1 - x)) | true
          sqrt(sqrt(max(x, 0))) | true
          sqrt(x^2 + 1) + sqrt(abs(x) + 1) | false
          cbrt(x) + atan2(x, 1) | false
          max(x, 0)^2 | false
          sqrt(2) x | false
          gamma(max(x, 0) + 1) | false
          ellipk(x) | false
          max(x, 0)^(1 + 1) | false
          max(x, 0)^(3/2 + 0) | true
          1/(max(x, 0) + H(-x)) | false
          (x - x + 1)^x | false
          """)
  void aRootThatMayStayAtItsEdgeGetsABranchAndKeepsItsValues(String text, boolean guarded) {
    FlatRoots roots = new FlatRoots();
    Expr formula = roots.guarded(expr(text));
    assertThat(formula.equals(expr(text))).isEqualTo(!guarded);
    for (double x : new double[] {-0.5, 0.5}) {
      assertThat(Program.valueOf(formula, x))
          .isCloseTo(Program.valueOf(expr(text), x), within(1e-13));
      assertThat(Program.valueOf(roots.unguarded(formula), x))
          .isCloseTo(Program.valueOf(expr(text), x), within(1e-13));
    }
    assertThat(Exprs.subtrees(List.of(roots.unguarded(formula))))
        .noneMatch(node -> node instanceof Expr.Call call && call.op() == Basic.IF);
    assertThat(Program.valueOf(Slopes.gradient(formula, 1).get(0), -0.5)).isFinite();
  }
}
