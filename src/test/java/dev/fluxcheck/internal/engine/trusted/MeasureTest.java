package dev.fluxcheck.internal.engine.trusted;

import static dev.fluxcheck.Fixtures.assertNear;
import static dev.fluxcheck.Fixtures.expr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.evaluate.TypedMap;
import dev.fluxcheck.internal.model.expression.Expr;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureTest {
  /** The factor is taken at (0.5, 0.75). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 x, 4 x | 0..1 | 5
          -x^2 | 0..1 | 1
          x sin(y), x cos(y) | 0..1, 0..1 | 0.5
          x, y, x^2 + 2 y | 0..1, 0..1 | sqrt(6)
          x, 0, -y | 0..1, 0..1 | 1
          """)
  void aMapStretchesByTheRootOfItsSquaredMinors(String images, String sides, String factor) {
    Region.Cell cell = Fixtures.mapped(images, sides).cells().get(0);
    assertNear(
        Program.valueOf(Measure.stretch(cell.map(), cell.box()), 0.5, 0.75),
        Fixtures.number(factor));
  }

  @Test
  void aMapAfterAChangeOfVariablesStretchesByTheProduct() {
    Region.Cell change = Fixtures.mapped("x, 2 x y", "0..1, 0..1").cells().get(0);
    TypedMap surface = Fixtures.mapped("x, y, x y", "0..1, 0..2").cells().get(0).map();
    assertNear(
        Program.valueOf(Measure.stretch(surface.after(change.map()), change.box()), 0.25, 2),
        0.5 * Math.sqrt(2.0625));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x cos(y), x sin(y) | 0..1, 0..7 | true
          x sin(y), x cos(y) | 0..1, 0..7 | false
          x cos(y), x sin(y) | -1e-9..1, 0..7 | false
          """)
  void aCellKeepsOrientationOnlyIfItsJacobianIsNeverNegative(
      String images, String sides, boolean keeps) {
    assertThat(Measure.keepsOrientation(Fixtures.mapped(images, sides).cells().get(0)))
        .isEqualTo(keeps);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x + y | 1
          x | 1
          3 x sin(y) | 2
          -x/(y z) | 3
          abs(x y) z | 3
          exp(-x^2 - y^2) | 2
          exp(-(x - y)/2) exp(3 (x + z)) | 3
          exp((x + y) 2 - z) | 3
          exp(x y + z) | 2
          exp(x/y) | 1
          exp(2/(x + y)) | 1
          sin(x + y) (y + z) w | 2
          x y sin(x + y) | 1
          1/(x (1 + x)) y | 2
          -(x y) | 2
          abs(-x y) | 2
          -(x z) | 2
          """)
  void aProductFallsIntoFactorsWithNoVariableInCommon(String text, int count) {
    List<Expr> factors = Separation.of(expr(text));
    double[] point = {0.3, -0.7, 1.1, 2};
    assertThat(factors).hasSize(count).allMatch(factor -> factor.variables() != 0);
    assertThat(factors.stream().mapToInt(factor -> Long.bitCount(factor.variables())).sum())
        .isEqualTo(Long.bitCount(expr(text).variables()));
    assertNear(
        factors.stream()
            .mapToDouble(factor -> Program.valueOf(factor, point))
            .reduce(1, (a, b) -> a * b),
        Program.valueOf(expr(text), point));
  }

  @Test
  void theExponentialsOfOneFactorAreJoinedLestTheyOverflow() {
    assertThat(
            Separation.of(expr("exp(x + y - 2 x)")).stream()
                .map(factor -> Program.valueOf(factor, 720, 0)))
        .allMatch(Double::isFinite);
  }

  @Test
  void whatIsNoProductIsLeftAsItWasWritten() {
    Stream.of("2 x/(1 + x)", "-x sin(x + y)")
        .map(Fixtures::expr)
        .forEach(density -> assertThat(Separation.of(density)).containsExactly(density));
    assertThat(Separation.of(expr("y (x/(1 + x))")).stream().map(Fixtures::text))
        .contains("x/(1 + x)");
  }
}
