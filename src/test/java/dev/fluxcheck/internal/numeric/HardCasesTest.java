package dev.fluxcheck.internal.numeric;

import static dev.fluxcheck.Calculus.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluxcheck.Calculus;
import dev.fluxcheck.form.Estimate;
import dev.fluxcheck.form.Form;
import dev.fluxcheck.form.Status;
import dev.fluxcheck.form.TensorEstimate;
import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.casefile.Inputs;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Typed forms with jumps, kinks, peaks, poles and extreme scales. */
class HardCasesTest {
  private static Form read(String text, int dimension) {
    return form(text, Arrays.copyOf(new String[] {"x", "y", "z", "w"}, dimension));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/hard/integral.csv", delimiter = '|')
  void integrals(String text, String sides, String truth) {
    Block block = Inputs.block(Inputs.sides(sides));
    Estimate found = Calculus.integral(read(text, block.dimension()), block.chain());
    // The rounding bound counts a value of 1e9 even where it is taken only on a seam.
    double widest = text.contains("1e9") ? 1e-6 : 1e-8;
    assertFinds(truth, found.status(), found.value(), found.error(), widest);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/hard/derivative.csv", delimiter = '|')
  void derivatives(String text, String at, String truth) {
    double[] point = Inputs.point(at);
    TensorEstimate found = Calculus.derivative(read(text, point.length), point);
    assertFinds(truth, found.status(), found.value().components()[0], found.error(), 1e-4);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/hard/flux-continuity.csv", delimiter = '|')
  void fluxContinuity(String text, String sides, String truth) {
    Block block = Inputs.block(Inputs.sides(sides));
    assertThat(FluxContinuity.on(read(text, block.dimension()), block).status())
        .isEqualTo(truth.equals("none") ? Status.DOES_NOT_EXIST : Status.ESTIMATED);
  }

  private static void assertFinds(
      String truth, Status status, double value, double error, double widest) {
    assertThat(status).isEqualTo(truth.equals("none") ? Status.DOES_NOT_EXIST : Status.ESTIMATED);
    if (!truth.equals("none")) {
      double expected = Double.parseDouble(truth);
      assertThat(value).isCloseTo(expected, within(error + 8 * Math.ulp(expected)));
      assertThat(error).isLessThan(widest * Math.max(1, Math.abs(expected)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 6, 12, 28})
  void aGaussRuleIsExactOnEveryMonomialUpToItsDegree(int order) {
    GaussRule rule = GaussRule.of(order);
    for (int power = 0; power < 2 * order; power++) {
      int degree = power;
      assertThat(
              IntStream.range(0, order)
                  .mapToDouble(i -> rule.weights[i] * Math.pow(rule.nodes[i], degree))
                  .sum())
          .isCloseTo(1.0 / (power + 1), within(2e-15));
    }
  }
}
