package dev.fluxcheck.internal.engine.sampled.quadrature;

import static dev.fluxcheck.Fixtures.asLambda;
import static dev.fluxcheck.Fixtures.assertNear;
import static dev.fluxcheck.internal.engine.sampled.quadrature.Boxes.box;
import static dev.fluxcheck.internal.engine.sampled.quadrature.Boxes.integrand;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Calculus;
import dev.fluxcheck.algebra.MultiIndex;
import dev.fluxcheck.form.Form;
import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.model.evaluate.Box;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LadderTest {
  private static Ladder climb(Integrand integrand, Box box, double target) {
    return Ladder.climb(integrand, box, 1e-12, target, new Meter());
  }

  private static Integrand sampled(String text, int dimension) {
    return new LambdaIntegrand(asLambda(text, dimension), MultiIndex.EMPTY, new Meter());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x^15 | 0 | 12
          x^23 | 0 | 18
          x^23 | 1e-3 | 12
          cos(35x) | 0 | 28
          1e20 cos(x) | 0 | 12
          x + 1e9 - 1e9 | 0 | 12
          """)
  void itClimbsUntilTwoRulesAgree(String text, double target, int order) {
    assertThat(climb(integrand(text, 1), box("0..1"), target).last().rule().nodes).hasSize(order);
  }

  @Test
  void slowConvergenceEndsTheClimbWithAWiderGap() {
    Ladder ladder = climb(integrand("sqrt(x)", 1), box("0..1"), 0);
    assertThat(ladder.gap()).isGreaterThan(2 * Math.abs(ladder.last().sum().value() - 2 / 3.0));
  }

  @Test
  void aLambdaIsAlsoSampledBesideItsSides() {
    Ladder ladder = climb(sampled("3 H(x - 1.9999)", 2), box("0..2, 0..5"), 0);
    assertNear(ladder.gap(), 2 * 3 * 10 * GaussRule.of(10).nodes[0]);
    assertThat(box("0..4").inside(0, 0)).isEqualTo(0x1p-42);
    assertThat(box("1e6..1e6 + 1").inside(0, 1)).isEqualTo(1e6 + 1 - 8 * Math.ulp(1e6));
  }

  @Test
  void farOutTheRoundingOfTheNodesIsNoise() {
    double[] nodes = GaussRule.of(8).nodes;
    assertNear(
        climb(sampled("x - 1e9", 1), box("1e9..1e9 + 4"), 0).noise(),
        4 * (nodes[7] - nodes[0]) * Math.ulp(1e9),
        1e-5);
  }

  @Test
  void tooManyDimensionsAreRefused() {
    Block cube = Block.between(new double[13], DoubleStream.generate(() -> 1).limit(13).toArray());
    assertThat(Calculus.integral(Form.of(13, 13, x -> new double[] {1}), cube.chain()).reason())
        .contains("too many dimensions");
  }

  @Test
  void theHighestRuleOnALambdaStillLooksBesideTheSides() {
    assertThat(climb(sampled("cos(35x) + 1e3 H(x - 0.9999)", 1), box("0..1"), 0).gap())
        .isGreaterThan(1);
  }
}
