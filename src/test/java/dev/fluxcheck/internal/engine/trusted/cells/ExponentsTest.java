package dev.fluxcheck.internal.engine.trusted.cells;

import static dev.fluxcheck.Fixtures.assertNear;
import static dev.fluxcheck.Fixtures.expr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.model.evaluate.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(x)/exp(x - 1)",
        "exp(x)/(1 + exp(x))",
        "(1 - exp(x))/(exp(x + 1) - 3)",
        "cosh(x)/sinh(x + 1)",
        "cosh(-x)/sinh(-x - 1)",
        "expm1(x)/exp(x)",
        "expm1(-x) exp(x)/exp(x)",
        "-exp(x) exp(-x)",
        "abs(-exp(x))/exp(x)",
        "sqrt(exp(2 x) + 1)/exp(x)",
        "cosh(x)^3/cosh(3 x)",
        "log(2 + cosh(x))",
        "atan(exp(x)/exp(x - 1))",
        "3^x/(3^x + 2^x)",
        "(exp(x) + 2 exp(x))/exp(x)",
        "(x - 800.5)^2 exp(x - 800.5) exp(x)/exp(x)",
        "min(exp(x)/exp(x), 2)"
      })
  void largeExponentialsMeetBeforeTheyOverflow(String text) {
    Cell joined = Exponents.joined(CellsTest.cell(text, "800..801")).orElseThrow().parts().get(0);
    assertNear(
        Program.valueOf(joined.patch().formula, 800.25),
        Enclosing.of(expr(text)).at(new double[] {800.25}, 128).get(0).range().middle(),
        1e-11);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^200",
        "exp(x)",
        "2 exp(x/10)",
        "2 exp(-x)",
        "2 exp(1000 (x - 800.5))",
        "2 (-2)^x",
        "2 exp(x + sqrt(x - 800.5))"
      })
  void nothingIsRewrittenWithoutNeedOrWhereItMayBeUndefined(String text) {
    assertThat(Exponents.joined(CellsTest.cell(text, "800..801"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cosh(y) + sinh(y)", "sinh(-y)", "expm1(y)", "2^y"})
  void theSmallerHalfOfAModestExponentialIsKept(String part) {
    String text = "(" + part + ") exp(x)/exp(x)";
    Cell joined =
        Exponents.joined(CellsTest.cell(text, "800..801, 2..3")).orElseThrow().parts().get(0);
    assertNear(
        Program.valueOf(joined.patch().formula, 800, 2.5), Program.valueOf(expr(part), 0, 2.5));
  }
}
