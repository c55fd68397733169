package dev.fluxcheck.internal.symbolic;

import static dev.fluxcheck.Calculus.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fluxcheck.Calculus;
import dev.fluxcheck.internal.casefile.Inputs;
import dev.fluxcheck.internal.expression.Region;
import dev.fluxcheck.internal.expression.TypedForm;
import dev.fluxcheck.internal.laws.Draw;
import dev.fluxcheck.internal.limits.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolicTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x dy^dz | dx^dy^dz",
        "x y dx | -x dx^dy",
        "(x dy - y dx)/(x^2 + y^2) | 0 dx^dy",
        "(sin(x) + H(y)) dy | cos(x) dx^dy",
        "abs(x - 1) | sign(x - 1) dx",
        "0.1 x^2 | x/5 dx"
      })
  void derivativesPrintAsPeopleWriteThem(String omega, String derivative) {
    assertThat(Calculus.text(Calculus.d(form(omega)))).isEqualTo(derivative);
  }

  @Test
  void polynomialsAreIntegratedExactlyAndOthersAreNot() {
    Region region = Region.of(List.of("x", "y"), Inputs.sides("0..1/3, 0.1..2"));
    TypedForm omega = (TypedForm) form("x^2 y dx dy");
    assertThat(ExactIntegrals.of(omega, region).orElseThrow().over(omega, region.chain()))
        .hasToString("133 / 5400");
    assertThat(ExactIntegrals.of((TypedForm) form("1/x dx dy"), region)).isEmpty();
    assertThat(ExactIntegrals.of(omega, Region.of(List.of("x", "y"), Inputs.sides("0..pi, 0..1"))))
        .isEmpty();
  }

  @Test
  void threadsGiveTheResultsOfOne() {
    Draw draw = new Draw(new Random(8));
    List<TypedForm> forms = Stream.generate(() -> draw.form(3, 1, 3)).limit(300).toList();
    assertThat(forms.parallelStream().map(f -> Symbolic.d(f).form()).toList())
        .isEqualTo(forms.stream().map(f -> Symbolic.d(f).form()).toList());
  }

  @Test
  void aDeadlineStopsSymjaAndLeavesItUsable() {
    TypedForm omega = (TypedForm) form("sin(x^2) dy");
    assertThatThrownBy(() -> Deadline.within(Duration.ZERO, () -> Symbolic.d(omega)))
        .isInstanceOf(Deadline.Passed.class);
    assertThat(Symbolic.d(omega).at(1, 0).value().components()[0])
        .isCloseTo(2 * Math.cos(1), within(1e-15));
  }
}
