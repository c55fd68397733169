package dev.fluxcheck;

import static dev.fluxcheck.Fixtures.asLambda;
import static dev.fluxcheck.Fixtures.assertNear;
import static dev.fluxcheck.Fixtures.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fluxcheck.form.Backed;
import dev.fluxcheck.form.Basis;
import dev.fluxcheck.form.Estimate;
import dev.fluxcheck.form.Form;
import dev.fluxcheck.form.Status;
import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.geometry.Chain;
import dev.fluxcheck.geometry.SingularBlock;
import dev.fluxcheck.geometry.SmoothMap;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CalculusTest {
  @Test
  void aDensityIsTheFluxOverTheVolumeOfTheParameters() {
    SmoothMap doubled = Calculus.map("2s, 3t", "s", "t");
    Estimate density =
        Calculus.density(Calculus.form("x dy"), SingularBlock.of(doubled, Block.of(1, 3, 0, 2)));
    Estimate flux =
        Calculus.integral(
            Calculus.form("x dy"),
            Chain.of(SingularBlock.of(doubled, Block.of(1, 3, 0, 2))).boundary());
    assertNear(density.value(), 6);
    assertNear(density.size(), 12);
    assertThat(density.error()).isBetween(Math.abs(density.value() - flux.value() / 4), 1e-13);
  }

  @Test
  void aJumpInTheFluxHasItsSizeAndAFormWithHolesHasNone() {
    assertNear(Calculus.fluxJump(typed("3 H(x)", 1), Block.of(-1, 1)).value(), 3);
    Estimate unknown = Calculus.fluxJump(typed("log(x)", 1), Block.of(-1, 1));
    assertThat(unknown.value()).isNaN();
    assertThat(unknown.status()).isEqualTo(Status.UNDEFINED);
  }

  @Test
  void aLambdaHasNoFormula() {
    assertThatThrownBy(() -> Calculus.d(asLambda("x", 1)))
        .hasMessageContainingAll("made from text", "a sampled 0-form in R^1");
  }

  @Test
  void aTypedFormIsProvedAndALambdaSaysThatItIsSampled() {
    Form typed = Calculus.form("exp(x) dx");
    Form coded = Form.of(1, 1, x -> new double[] {Math.exp(x[0])});
    Backed<Estimate> proved = Calculus.backedIntegral(typed, Block.of(0, 1).chain());
    assertThat(proved.basis()).isEqualTo(Basis.PROVED);
    assertThat(proved.estimate().value())
        .isCloseTo(Math.expm1(1), within(proved.estimate().error() + 3e-16));
    assertThat(Calculus.backedIntegral(coded, Block.of(0, 1).chain()).basis())
        .isEqualTo(Basis.SAMPLED);
    assertThat(Calculus.backedDerivative(Calculus.form("sin(x)"), 1).basis())
        .isEqualTo(Basis.PROVED);
    assertThat(Calculus.backedDerivative(Form.of(1, 0, x -> x), 1).basis())
        .isEqualTo(Basis.SAMPLED);
  }

  @Test
  void theDeepestFormulasWorkOnASmallStack() throws Exception {
    FutureTask<List<Double>> task =
        new FutureTask<>(
            () ->
                Stream.of(
                        "(".repeat(199) + "x" + ")".repeat(199),
                        "sin((".repeat(90) + "x" + "))".repeat(90),
                        "x + ".repeat(990) + "x")
                    .map(text -> Calculus.form(text, "x"))
                    .flatMap(
                        form ->
                            Stream.of(
                                Calculus.d(form).at(0).components()[0],
                                Calculus.derivative(form, 0).value().components()[0]))
                    .toList());
    new Thread(null, task, "small", 1 << 19).start();
    assertThat(task.get()).containsExactly(1.0, 1.0, 1.0, 1.0, 991.0, 991.0);
  }
}
