package dev.fluxcheck.internal.engine.trusted;

import static dev.fluxcheck.Fixtures.expr;
import static dev.fluxcheck.Fixtures.extent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.expression.Exprs;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sin(x) + abs(y) | -1..1, -1..1 | true
          sqrt(x) + max(x, y) | 0..1, -1..1 | true
          sqrt(x) | -1e-30..1, -1..1 | false
          sqrt(-x) | -1..0, -1..1 | true
          asin(x) | -1..1.001, -1..1 | false
          1/x | 0..1, -1..1 | false
          1/x | 1e-30..1, -1..1 | true
          H(x - y) | 0..1, 0..1 | false
          H(x - y) | 2..3, 0..1 | true
          x^y | 0..1, 1..2 | true
          x^y | 0..1, 0..2 | false
          x^y | 0..1, -2..-1 | false
          x^y | 1..2, -2..2 | true
          x^y | -1..1, 1..2 | false
          x H(sin(1)^2 + cos(1)^2 - 1) | 0..1, 0..1 | true
          if(x < 2, x, 1/(x - 0.5)) | 0..1, 0..1 | true
          cantor(x) | 0..1, 0..1 | true
          x; floor(y) | 0..1, 0..2 | false
          """)
  void aFormulaIsContinuousOnlyIfNoSeamBreaksIt(String formulas, String sides, boolean continuous) {
    assertThat(Continuity.of(Fixtures.exprs(formulas), extent(sides)).isProof())
        .isEqualTo(continuous);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/(x^2 - x + 1) | -9..9, 0..1 | true
          1/(y^2 - y + x + 1) | 0..1, -90..90 | true
          1/(x^2 - x + 0.25) | -9..9, 0..1 | false
          1/(x - 0.999) | 0..1, 0..1 | false
          1/(x - 0.001) | 0..1, 0..1 | false
          sqrt(x - 5) | 0..1, 0..1 | false
          1/(sin(1)^2 + cos(1)^2 - 1) | 0..1, 0..1 | false
          """)
  void aBoundIsFoundByHalving(String text, String sides, boolean bounded) {
    assertThat(Continuity.isBounded(expr(text), extent(sides).box())).isEqualTo(bounded);
  }

  /** The face is x = 1, with y in 1..2. The gaps are taken at y = 2, from the limit below. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          H(x - 1) y | 2.0 2.0 | false | true
          sign(x - 1) + x | 2.0 1.0 | false | true
          if(x == 1, 5, y) | 3.0 | false | true
          abs(x - 1) y | '' | false | true
          sin(x - 1)/(x - 1) | '' | false | false
          atan(y/(x - 1)) 2/pi | 2.0 | false | false
          H(x - 1)/sqrt(abs(x - 1)) | '' | true | false
          """)
  void aStepHasItsGaps(String text, String gaps, boolean grows, boolean defined) {
    Certified<Continuity.Step> step = across(text).orElseThrow();
    assertThat(step.certificate().isProof()).isTrue();
    assertThat(
            step.value().gaps().stream()
                .map(gap -> "" + (float) Program.valueOf(gap, 0, 2))
                .collect(Collectors.joining(" ")))
        .isEqualTo(gaps);
    assertThat(List.of(step.value().grows(), step.value().defined()))
        .containsExactly(grows, defined);
  }

  @Test
  void withoutALimitThereIsNoStep() {
    assertThat(across("sin(1/(x - 1))")).isEmpty();
  }

  private static Optional<Certified<Continuity.Step>> across(String text) {
    return Continuity.across(expr(text), 0, Exprs.ONE, List.of(-1, 1), extent("1..1, 1..2").box());
  }
}
