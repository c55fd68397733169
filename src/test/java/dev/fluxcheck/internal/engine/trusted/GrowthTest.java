package dev.fluxcheck.internal.engine.trusted;

import static dev.fluxcheck.Fixtures.assertNear;
import static dev.fluxcheck.Fixtures.expr;
import static dev.fluxcheck.Fixtures.extent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.series.Algebra;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.expression.Expr;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowthTest {
  /** The other variables are y in 1..2 and z in −1..1. Each limit is taken at y = 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y + 1/x | 2
          -y - 1/(x^2 + y) | -2
          -(3 - y/x) | -3
          (y + 1/x) (3 + 1/x) | 6
          (y + 1/x)^3/y | 4
          x^-2 + 1 | 1
          x^8 exp(-y x) | 0
          x^2/exp(x) + 1 | 1
          1/(x (x + 1)) | 0
          sin(x)/x + cos(x) exp(-x^2) | 0
          (x + sin(x)) exp(1 - x) | 0
          atan(y x) | pi/2
          atan(-x^2 + x) | -pi/2
          erf(x) + 2 tanh(y - x) | -1
          x | none
          x/x | none
          sin(x) | none
          1 + cos(x) | none
          sin(x) (1 + 1/x) | none
          x^2/x | none
          1/x + x | none
          1/x - x | none
          x - 1/x | none
          exp(x) | none
          exp(z x) | none
          atan(z x) | none
          atan(sqrt(z) x + x) | none
          exp(-x) exp(x) | none
          1/exp(-x) | none
          1/sin(x) | none
          1/(z x + 1) | none
          (1/x)^0.5 | none
          (1/x)^0 | none
          (1/x)^-1 | none
          log(x) | none
          sqrt(-x) | none
          min(-x, y) | none
          (y + 1/x)^1 | 2
          (x + 1)^-1 | 0
          """)
  void aLimitAtInfinityIsFoundOrWithheld(String text, String limit) {
    Optional<Expr> found =
        new Growth(Algebra.on(extent("-inf..inf, 1..2, -1..1").box()), 0).limit(expr(text));
    assertThat(found.isEmpty()).isEqualTo(limit.equals("none"));
    found.ifPresent(
        value -> assertNear(Program.valueOf(value, Double.NaN, 2, 0), Fixtures.number(limit)));
  }

  @Test
  void anyAxisMayBeTheOneThatGrows() {
    assertThat(
            new Growth(Algebra.on(extent("1..2, -inf..inf").box()), 1)
                .limit(expr("3/x + 1/(x y)"))
                .map(value -> Program.valueOf(value, 2, Double.NaN)))
        .contains(1.5);
  }
}
