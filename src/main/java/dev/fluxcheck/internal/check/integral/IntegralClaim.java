package dev.fluxcheck.internal.check.integral;

import dev.fluxcheck.internal.check.Answers;
import dev.fluxcheck.internal.check.Exhibit;
import dev.fluxcheck.internal.check.Question;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.check.equal.Refutation;
import dev.fluxcheck.internal.engine.sampled.estimate.Agreement;
import dev.fluxcheck.internal.engine.sampled.estimate.Verdict;
import dev.fluxcheck.internal.engine.symbolic.Antiderivatives;
import dev.fluxcheck.internal.engine.symbolic.SymjaAlgebraist;
import dev.fluxcheck.internal.engine.trusted.Certificate;
import dev.fluxcheck.internal.engine.trusted.Certified;
import dev.fluxcheck.internal.engine.trusted.Fundamental;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.problem.Choices;
import dev.fluxcheck.internal.model.problem.Problem;
import dev.fluxcheck.internal.model.problem.Problem.IntegralValue.Instance;
import dev.fluxcheck.internal.show.words.Reason;
import dev.fluxcheck.internal.show.words.Why;
import dev.fluxcheck.internal.support.Budget;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Is a formula in the constants the value of an integral? It is judged at some choices of them, and
 * by any formula that algebra finds.
 */
public record IntegralClaim(
    Problem.IntegralValue asked, Supplier<Optional<Certified<Expr>>> formula) implements Question {

  private static final int JUDGED = 16;
  private static final int FEWEST = 6;

  /** A proof by algebra is sought once this many choices agree, as its second opinion. */
  private static final int BESIDE_PROOF = 6;

  private static final double HUGE = 1e250;
  private static final Budget FAR_TIME = Budget.ofProcessor(Duration.ofSeconds(2));

  /** Past this many samples in all, the fewest choices are enough. */
  private static final long DEAR = 2_000_000;

  public IntegralClaim(Problem.IntegralValue asked) {
    this(
        asked,
        () -> asked.general().flatMap(general -> byAlgebra(general.integral(), asked.constants())));
  }

  static Optional<Certified<Expr>> byAlgebra(
      Problem.Integrate integral, List<Expr.Named> constants) {
    return Fundamental.integral(
        integral.form(), integral.region(), constants, Antiderivatives::of, new SymjaAlgebraist());
  }

  /** Exact, if algebra shows the claim for all values of the constants. */
  private Certificate proof() {
    return asked
        .general()
        .filter(any -> !asked.constants().isEmpty())
        .flatMap(
            general ->
                formula
                    .get()
                    .map(
                        value ->
                            Fundamental.agrees(
                                value, general.claim(), asked.constants(), new SymjaAlgebraist())))
        .orElse(Certificate.NONE);
  }

  private Optional<Instance> instance(int choice) {
    return asked.choices().apply((constant, place) -> Choices.value(choice, constant, place));
  }

  private Stream<Instance> instances() {
    return IntStream.range(0, asked.constants().isEmpty() ? 1 : Choices.USUAL)
        .mapToObj(this::instance)
        .flatMap(Optional::stream)
        // Where the claim is beyond the range of doubles, so is any integral that could bear it
        // out.
        .filter(
            instance ->
                asked.constants().isEmpty()
                    || instance.values().values().stream()
                        .allMatch(value -> value == Math.rint(value))
                    || !(Enclosing.valueOf(instance.claim()).clearance() > HUGE))
        .limit(JUDGED);
  }

  public Instance first() {
    return instances().findFirst().orElseThrow();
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
    return decide(true)
        .ifProved(
            asked.constants().isEmpty()
                ? Why.INTEGRAL_ONLY_ESTIMATED.of()
                : Why.ONLY_SOME_VALUES.of());
  }

  private Result decide(boolean insist) {
    Result last = Result.of(Verdict.INCONCLUSIVE, Why.TOO_FEW_VALUES.of());
    Optional<Result> doubt = Optional.empty();
    int agreed = 0;
    long samples = 0;
    Optional<Certificate> proof = Optional.empty();
    for (Iterator<Instance> all = instances().iterator();
        all.hasNext() && !(samples > DEAR && agreed >= FEWEST); ) {
      Instance instance = all.next();
      if (agreed >= BESIDE_PROOF && proof.isEmpty()) {
        proof = Optional.of(proof());
      }
      if (proof.filter(Certificate::isExact).isPresent()) {
        return Result.of(
                Verdict.HOLDS,
                qualified(Why.CLAIM_BY_ANTIDERIVATIVES.of(asked.constants(), agreed), last))
            .on(proof.get())
            .withSamples(samples);
      }
      last = judge(instance, insist);
      samples += last.samples();
      if (last.verdict() == Verdict.FAILS) {
        return last;
      }
      agreed += last.verdict() == Verdict.HOLDS ? 1 : 0;
      doubt = last.verdict() == Verdict.HOLDS || doubt.isPresent() ? doubt : Optional.of(last);
    }
    if (asked.constants().isEmpty()) {
      return last;
    }
    MovingSeams seams = new MovingSeams(first().integral(), first().claim(), asked.constants());
    for (Map<String, Expr> values : seams.choices()) {
      Optional<Result> beside =
          asked
              .choices()
              .apply((constant, place) -> values.getOrDefault(constant.name(), Exprs.ONE))
              .map(instance -> judge(instance, insist));
      if (beside.filter(result -> result.verdict() == Verdict.FAILS).isPresent()) {
        return beside.get();
      }
      agreed += beside.filter(result -> result.verdict() == Verdict.HOLDS).isPresent() ? 1 : 0;
      doubt = doubt.or(() -> beside.filter(result -> result.verdict() != Verdict.HOLDS));
    }
    Optional<Result> far =
        IntStream.range(
                0,
                asked.constants().stream().anyMatch(constant -> constant.upper() == null)
                        && seams.hasSeams()
                    ? Choices.EXTREME
                    : 0)
            .mapToObj(i -> instance(Choices.USUAL + i))
            .flatMap(Optional::stream)
            .map(instance -> Answers.within(FAR_TIME, () -> judge(instance, insist)))
            .filter(result -> result.verdict() == Verdict.FAILS && result.certificate().isProof())
            .findFirst();
    if (far.isPresent()) {
      return far.get();
    }
    if (doubt.isPresent()) {
      return doubt.get();
    }
    if (seams.isLost()) {
      return Result.of(Verdict.INCONCLUSIVE, Why.CLAIM_INTEGRAL_CHOICE.of());
    }
    return Result.of(
        agreed >= FEWEST ? Verdict.HOLDS : Verdict.INCONCLUSIVE,
        qualified(Why.CLAIM_INTEGRAL_CONSTANTS.of(agreed, asked.constants()), last));
  }

  private Result judge(Instance instance, boolean insist) {
    Result integral = IntegralCheck.of(instance.integral()).decide(insist);
    Reason with = Why.WITH_VALUES.of(instance.values());
    Result found =
        instance.values().isEmpty() ? integral : integral.with("constants", instance.values());
    if (integral.verdict() != Verdict.HOLDS || !(integral.value() instanceof Result.Scalar value)) {
      return found.saying(integral.verdict(), Why.BOTH.of(integral.why(), with));
    }
    Interval claimed = Enclosing.valueOf(instance.claim());
    Interval gap = claimed.minus(Interval.of(value.number()));
    Optional<Certified<BigFraction>> exact =
        integral.exact() ? IntegralCheck.of(instance.integral()).exact() : Optional.empty();
    if (exact.isPresent()) {
      gap = Enclosing.valueOf(Exprs.sub(instance.claim(), Expr.Num.of(exact.get().value())));
    }
    double error = integral.exact() ? 0 : integral.error();
    double slack =
        Math.max(
            asked.tolerance() * Math.abs(value.number()),
            asked.rounding() == 0 ? 0 : asked.rounding() * claimed.magnitude());
    boolean differs =
        claimed.isEmpty()
            || (!integral.certificate().isProof()
                ? new Agreement(gap.clearance(), error, 0, slack).differs()
                : gap.clearance() > error + slack);
    if (differs) {
      Reason shown =
          claimed.isEmpty()
              ? Why.NOT_DEFINED.of()
              : (Numbers.show(claimed.middle()).equals(Numbers.show(value.number()))
                  ? Why.OFF.of(gap.middle())
                  : Why.GIVES.of(claimed.middle()));
      return Refutation.withDigits(
          found
              .saying(
                  Verdict.FAILS,
                  Why.INTEGRAL_WHERE_CLAIM.of(Numbers.within(value.number(), error), with, shown))
              .with("claimed", claimed.middle()),
          gap.clearance() / Math.abs(value.number()));
    }
    boolean close = claimed.isFinite() && gap.clearance() <= error + slack;
    Reason within =
        Why.CLAIM_INTEGRAL_WITHIN.of(
            asked.rounding() > 0
                ? Why.DIGITS.of()
                : (asked.tolerance() > 0 ? Why.TOLERANCE.of() : Why.ERROR.of()));
    return found
        .on(gap.isZero() ? integral.certificate() : integral.certificate().enclosed())
        .saying(
            close ? Verdict.HOLDS : Verdict.INCONCLUSIVE,
            close ? qualified(within, integral) : Why.CLAIM_TOO_NEAR.of(with));
  }

  private static Reason qualified(Reason why, Result integral) {
    return integral.witness().containsKey("conditional") ? Why.CONDITIONALLY.of(why) : why;
  }

  @Override
  public Exhibit exhibit() {
    Instance first = first();
    return Exhibit.over(
        first.integral().form(),
        "Is the integral " + Printer.scalar(first.claim(), List.of()) + " on ",
        first.integral().region());
  }
}
