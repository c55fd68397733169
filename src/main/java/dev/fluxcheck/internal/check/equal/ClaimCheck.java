package dev.fluxcheck.internal.check.equal;

import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.check.Evidence;
import dev.fluxcheck.internal.check.Exhibit;
import dev.fluxcheck.internal.check.Question;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.check.Working;
import dev.fluxcheck.internal.engine.sampled.estimate.Verdict;
import dev.fluxcheck.internal.engine.sampled.quadrature.Cover;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.engine.trusted.regularity.Extent;
import dev.fluxcheck.internal.engine.trusted.regularity.Regularity;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.evaluate.Unvalued;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Symbols;
import dev.fluxcheck.internal.model.problem.Derivation;
import dev.fluxcheck.internal.model.problem.Problem;
import dev.fluxcheck.internal.show.words.Reason;
import dev.fluxcheck.internal.show.words.Why;
import dev.fluxcheck.internal.show.words.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Is a claimed derivative right throughout a region, wherever the form is defined and smooth?
 * {@link Judge} decides.
 *
 * @param tolerance the share of the true values by which the claim may be off
 */
public record ClaimCheck(Derivation derivation, List<Expr> claim, Extent extent, double tolerance)
    implements Question {

  /** How far a region may have to reach to meet the form's domain. */
  private static final double[] REACHES = {2, 10, 100, 1e4, 1e8, 1e16, 1e32};

  public static ClaimCheck of(Problem.Claim claim) {
    return new ClaimCheck(
        claim.derivation(),
        claim.claim(),
        claim.block().orElseGet(() -> region(claim.derivation())),
        claim.tolerance());
  }

  /** The region for a claim that names none: the usual one, or a wider one if the form needs it. */
  private static Extent region(Derivation derivation) {
    TypedForm form =
        derivation.form().map(Unvalued.in(derivation.form().terms().values()).atUsual());
    Predicate<List<double[]>> suffices =
        points ->
            points.stream()
                    .filter(point -> !Double.isNaN(form.at(point).norm()))
                    .limit(Comparison.FEWEST)
                    .count()
                == Comparison.FEWEST;
    return Arrays.stream(REACHES)
        .mapToObj(reach -> Extent.of(derivation.system(), form.dimension(), reach))
        .filter(
            extent -> {
              Block block = Cover.within(extent, 1);
              return suffices.test(Cover.spread(block, 4 * Comparison.FEWEST))
                  || suffices.test(new Features(List.copyOf(form.terms().values()), block).near());
            })
        .findFirst()
        .orElseGet(() -> Extent.of(derivation.system(), form.dimension(), REACHES[0]));
  }

  /** Whether the claim is a constant that the derivative has at a point. */
  public boolean isValueAt(double[] point) {
    List<Expr> gaps = new ArrayList<>(Working.truth(derivation));
    IntStream.range(0, gaps.size()).forEach(i -> gaps.set(i, Exprs.sub(gaps.get(i), claim.get(i))));
    Program program = Program.of(gaps);
    double[] values = program.at(point);
    double[] errors = program.rounding(point);
    return claim.stream().allMatch(each -> each.variables() == 0)
        && IntStream.range(0, values.length).allMatch(i -> Math.abs(values[i]) <= errors[i]);
  }

  @Override
  public String check() {
    return "claim";
  }

  @Override
  public Result prove() {
    return answer()
        .ifProved(tolerance > 0 ? Why.TOLERANCE_JUDGED_POINTS.of() : Why.ALGEBRA_DID_NOT.of());
  }

  private Unvalued unvalued() {
    return Unvalued.in(
        Stream.concat(claim.stream(), derivation.form().terms().values().stream()).toList());
  }

  /** The region, with an infinite side cut off as far out as it is searched. */
  public Block block() {
    return Cover.within(extent, Comparison.FARTHEST);
  }

  /** The region for people. */
  public String where() {
    return Evidence.words(extent);
  }

  @Override
  public Result answer() {
    return judged().about(Wording.of(derivation));
  }

  private Result judged() {
    Working working = new Working(derivation.isSecond());
    Unvalued constants = unvalued();
    List<Expr> domain = new ArrayList<>(derivation.form().terms().values());
    derivation.outputs().forEach(slot -> domain.add(Exprs.div(Exprs.ONE, derivation.scale(slot))));
    Judge judge =
        new Judge(
            working,
            derivation.by(working),
            claim,
            domain,
            derivation.coordinates(),
            extent,
            constants,
            true,
            tolerance);
    Comparison.Outcome found = judge.decide();
    return found
        .witness()
        .map(
            witness -> {
              UnaryOperator<Expr> valued =
                  Symbols.binding(
                      constants.constants(),
                      witness.place().subList(extent.dimension(), witness.place().size()));
              return new Refutation(
                      new Slips.Worked(derivation, judge.left(), working.lastTerms()).map(valued),
                      Cover.within(extent, Comparison.NEAR))
                  .of(
                      claim.stream().map(valued).toList(),
                      witness,
                      found.worst(),
                      constants.values(witness.point()));
            })
        .orElseGet(() -> accept(found, judge))
        .withSamples(found.points().size())
        .with("region", Evidence.block(block()));
  }

  private Result accept(Comparison.Outcome found, Judge judge) {
    Extent whole = judge.whole();
    Unvalued constants = judge.constants();
    int compared = found.points().size();
    if (compared < Comparison.FEWEST) {
      return Result.of(Verdict.INCONCLUSIVE, Why.DEFINED_AT_TOO_FEW.of(where()));
    }
    if (found.doubt().isPresent()) {
      return Result.of(Verdict.INCONCLUSIVE, Why.NO_POINT_REFUTES.of(found.doubt().get()));
    }
    UnaryOperator<Expr> spread = judge.spread();
    boolean claimed =
        claim.stream()
            .map(spread)
            .allMatch(each -> !Enclosing.of(each).range(whole.box()).partial());
    boolean smooth =
        judge.working().forms().stream()
            .flatMap(form -> form.map(spread).terms().values().stream())
            .allMatch(each -> Regularity.isAnalytic(each, whole.box()));
    Reason proviso =
        Why.BOTH.of(
            smooth && claimed
                ? Reason.NONE
                : Why.WHEREVER_DEFINED_NO.of(claimed ? Why.THE_FORM_IS.of() : Why.FORM_CLAIM.of()),
            constants.constants().isEmpty()
                ? Reason.NONE
                : Why.FOR_CONSTANTS.of(constants.constants()));
    if (found.certificate().isProof()) {
      return Result.of(Verdict.HOLDS, Why.CLAIM_SYMJA_DERIVATIVE.of(proviso))
          .on(found.certificate());
    }
    Reason points =
        Why.SAMPLED_POINTS.of(
            compared, whole.isFinite() ? Reason.NONE : Why.POINTS_OUT_TO.of(Comparison.FARTHEST));
    return Result.of(
        Verdict.HOLDS,
        found.worst() > 0 && tolerance > 0
            ? Why.CLAIM_WITHIN_TOLERANCE.of(points, proviso, found.worst())
            : Why.CLAIM_RIGHT_EVERY.of(points, proviso));
  }

  @Override
  public Optional<String> valueLabel() {
    return Optional.empty();
  }

  @Override
  public Exhibit exhibit() {
    TypedForm form = derivation.form().map(unvalued().atUsual());
    return Exhibit.on(
        form,
        "Is its " + derivation.name() + " " + Printer.scalars(claim, form.coordinates()) + " on ",
        Cover.within(extent, Comparison.NEAR));
  }
}
