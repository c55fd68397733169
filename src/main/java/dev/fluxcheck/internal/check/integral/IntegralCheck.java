package dev.fluxcheck.internal.check.integral;

import dev.fluxcheck.form.Estimate;
import dev.fluxcheck.form.Status;
import dev.fluxcheck.internal.check.Exhibit;
import dev.fluxcheck.internal.check.Question;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.engine.carving.Indicators;
import dev.fluxcheck.internal.engine.sampled.estimate.Agreement;
import dev.fluxcheck.internal.engine.sampled.estimate.Conflict;
import dev.fluxcheck.internal.engine.sampled.estimate.Verdict;
import dev.fluxcheck.internal.engine.sampled.quadrature.Integral;
import dev.fluxcheck.internal.engine.sampled.quadrature.Integrals;
import dev.fluxcheck.internal.engine.sampled.quadrature.Integrator;
import dev.fluxcheck.internal.engine.trusted.Certificate;
import dev.fluxcheck.internal.engine.trusted.Certified;
import dev.fluxcheck.internal.engine.trusted.ExactIntegrals;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.problem.Problem;
import dev.fluxcheck.internal.model.problem.Setting;
import dev.fluxcheck.internal.model.problem.Shapes;
import dev.fluxcheck.internal.show.words.Reason;
import dev.fluxcheck.internal.show.words.Why;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Does the integral of a form over a chain converge (Definition 5), and to what? A function is
 * integrated against the length, area or volume of the chain.
 */
public record IntegralCheck(TypedForm form, Region region, Setting setting) implements Question {
  public IntegralCheck {
    Shapes.region(form, region, form.degree() == 0 ? region.dimension() : 0);
  }

  public static IntegralCheck of(Problem.Integrate asked) {
    return new IntegralCheck(asked.form(), asked.region(), asked.setting());
  }

  public IntegralCheck(TypedForm form, Region region) {
    this(form, region, Setting.FORMS);
  }

  @Override
  public String check() {
    return "integral";
  }

  @Override
  public Result answer() {
    return decide(false);
  }

  @Override
  public Result prove() {
    return decide(true).ifProved(Why.INTEGRAND_COULD_NOT.of());
  }

  /** The integral of a polynomial. */
  Optional<Certified<BigFraction>> exact() {
    return ExactIntegrals.of(form, region)
        .filter(polynomial -> form.degree() == region.dimension())
        .map(e -> e.over(form, region.chain()));
  }

  Result decide(boolean insist) {
    Optional<Certified<BigFraction>> exact = exact();
    if (exact.isPresent()) {
      Estimate sum = Integrator.integral(form, region.chain());
      return beside(exact.get(), sum).withSamples(sum.samples());
    }
    Indicators cut = Indicators.in(form, region).orElseGet(() -> new Indicators(form, region));
    Integrals integrals = new Integrals(cut.form(), insist);
    Integral sum = integrals.over(cut.region());
    Result result = alone(sum.estimate(), sum.certificate());
    return (integrals.wasConditional() && result.verdict() == Verdict.HOLDS
            ? result
                .saying(Verdict.HOLDS, Why.CONDITIONALLY.of(result.why()))
                .with("conditional", true)
            : result)
        .on(sum.certificate())
        .withSamples(sum.estimate().samples());
  }

  private static Result alone(Estimate sum, Certificate certificate) {
    if (sum.status() != Status.ESTIMATED) {
      return Result.of(
          sum.status() == Status.DOES_NOT_EXIST ? Verdict.FAILS : Verdict.INCONCLUSIVE,
          Reason.told(sum.reason()));
    }
    Result result =
        Agreement.isMeaningful(sum.error(), sum.size())
            ? Result.of(
                Verdict.HOLDS,
                certificate.isProof()
                    ? Why.INTEGRAL_EXISTS_LIES.of()
                    : Why.QUADRATURE_CONVERGED.of())
            : Result.of(
                Verdict.INCONCLUSIVE, Reason.told(Agreement.tooWide(sum.error(), sum.size())));
    return result.withValue(new Result.Scalar(sum.value() + 0.0), sum.error());
  }

  private static Result beside(Certified<BigFraction> exact, Estimate sum) {
    double value = Expr.Num.of(exact.value()).value();
    if (!Double.isFinite(value)) {
      return Result.of(Verdict.INCONCLUSIVE, Why.INTEGRAL_BEYOND_RANGE.of());
    }
    confirm(sum, value);
    return Result.of(Verdict.HOLDS, Why.POLYNOMIAL_INTEGRATED_EXACTLY.of())
        .on(exact.certificate())
        .withValue(new Result.Scalar(value), Math.ulp(value) / 2)
        .with("exact", fraction(exact.value()))
        .with("quadrature", sum.value());
  }

  /** Throws a {@link Conflict} if quadrature denies an exact integral. */
  static void confirm(Estimate sum, double exact) {
    if (new Agreement(Math.abs(sum.value() - exact), sum.error() + Math.ulp(exact), sum.size())
        .differs()) {
      throw new Conflict(
          "an integral is " + Numbers.show(exact), "quadrature gives " + Numbers.show(sum.value()));
    }
  }

  static String fraction(BigFraction number) {
    return number.toString().replace(" ", "");
  }

  @Override
  public Optional<String> valueLabel() {
    return Optional.of(setting.field().isEmpty() ? "value" : setting.kind().value());
  }

  @Override
  public Exhibit exhibit() {
    return Exhibit.over(form, "Does the integral converge on ", region);
  }
}
