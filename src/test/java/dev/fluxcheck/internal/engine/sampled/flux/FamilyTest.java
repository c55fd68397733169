package dev.fluxcheck.internal.engine.sampled.flux;

import static dev.fluxcheck.Fixtures.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.geometry.SmoothMap;
import dev.fluxcheck.internal.engine.sampled.estimate.Agreement;
import dev.fluxcheck.internal.engine.sampled.estimate.Approx;
import dev.fluxcheck.internal.engine.sampled.quadrature.Effort;
import dev.fluxcheck.internal.engine.sampled.quadrature.Integrator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyTest {
  private static Family measure(String text, double enough) {
    return Family.measure(
        "blocks",
        new Integrator(typed(text, 1), Effort.FULL),
        SmoothMap.identity(1),
        h -> Block.of(0, h),
        new Family.Sizes(1, enough, 1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2x + x^2 | 1 | 4 | true
          1e6 (2x + x^2) | 1 | 4 | true
          2x + x^2 | 1e-3 | 9 | true
          1000 + x/1e3 | 1 | 6 | true
          sqrt(x) | 1 | 7 | false
          x^0.9 | 1 | 22 | false
          x sqrt(0.1 - x) | 1e-6 | 13 | true
          x sqrt(0.1 - x) | 1 | 0 | false
          """)
  void blocksShrinkUntilTheTrendIsClear(String text, double enough, int sizes, boolean limit) {
    Family family = measure(text, enough);
    assertThat(family.trend().points()).hasSize(sizes);
    assertThat(family.limit().isPresent()).isEqualTo(limit);
  }

  @Test
  void growthAndDisagreementAreSaidInWords() {
    assertThat(measure("sqrt(x)", 1).growth()).endsWith("grows like h^-0.5");
    assertThat(measure("if(x == 0, 0, x log(x))", 1).growth()).endsWith("grows like log(1/h)");
    assertThat(measure("x", 1).against(measure("2x", 1)))
        .isEqualTo("the flux density tends to 1 on blocks, but to 2 on blocks");
    assertThat(
            DoubleStream.of(95, 96)
                .mapToObj(
                    value ->
                        Agreement.betweenLimits(new Approx(5, 1), new Approx(value, 2), 0)
                            .differs()))
        .containsExactly(false, true);
  }

  @Test
  void theLargestAndTheSmallestSizeAreBothMeasured() {
    Integrator flux = new Integrator(typed("x", 1), Effort.FULL);
    assertThat(
            Family.measure(
                    "", flux, SmoothMap.identity(1), h -> Block.of(0, h), new Family.Sizes(1, 1, 1))
                .trend()
                .points())
        .hasSize(1);
    assertThat(
            Family.measure(
                    "", flux, SmoothMap.identity(1), h -> Block.of(0, h), new Family.Sizes(1, 0, 0))
                .trend()
                .points())
        .hasSizeBetween(2, 100);
  }

  @Test
  void aLimitThatIsKnownSurvivesAnOverflowButNotAHole() {
    Integrator flux =
        new Integrator(typed("if(x > 0 and x < 1e-3, exp(1/x + y), x) dy", 2), Effort.FULL);
    assertThat(
            Family.measure(
                    "",
                    flux,
                    SmoothMap.identity(2),
                    h -> Block.of(0, h, 0, h),
                    new Family.Sizes(1, 1e-6, 1e-9))
                .limit())
        .isPresent();
    assertThat(measure("if(x > 0 and x < 1e-7, log(-x), x)", 1e-7).limit()).isEmpty();
  }
}
