package dev.fluxcheck.internal.check.equal;

import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.check.Evidence;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.engine.sampled.estimate.Verdict;
import dev.fluxcheck.internal.engine.symbolic.Simplifier;
import dev.fluxcheck.internal.engine.trusted.Difference;
import dev.fluxcheck.internal.engine.trusted.enclosure.Ball;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.problem.Derivation;
import dev.fluxcheck.internal.model.space.Slot;
import dev.fluxcheck.internal.show.words.Reason;
import dev.fluxcheck.internal.show.words.Why;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Words the failure of a claim: the right formula, both values, and the likely slip. */
public record Refutation(Slips.Worked worked, Block block) {
  private static final int DIGITS = 12;
  private static final int SHIFTS = 97;

  /** A claim that is nowhere off by more than this share may have a rounded constant in it. */
  static final double SLIGHT = 0.005;

  Result of(
      List<Expr> claim, Comparison.Witness witness, double worst, Map<String, Double> constants) {
    Derivation derivation = worked.derivation();
    double[] point = Arrays.copyOf(witness.point(), block.dimension());
    int component = witness.gap().component();
    Slot slot = derivation.outputs().get(component);
    String correct =
        Printer.scalar(
            Simplifier.shorten(worked.truth().get(component)), derivation.form().coordinates());
    Difference.Gap gap = witness.gap();
    Optional<Reason> slip = gap.claimed().isKnown() ? slip(claim, component) : Optional.empty();
    Reason subject =
        derivation.outputs().size() == 1 && !derivation.name().equals("d")
            ? Why.THE_DERIVATIVE.of()
            : Why.COMPONENT.of(slot.label());
    String actual = show(gap.actual());
    Reason claimed =
        !gap.claimed().isKnown()
            ? Why.NOT_DEFINED.of()
            : (show(gap.claimed()).equals(actual)
                ? Why.IS_OFF_BY.of(gap.gap().show(2))
                : Why.GIVES.of(show(gap.claimed())));
    Reason found =
        Why.VALUE_AT.of(
            subject,
            correct,
            correct.equals(actual) ? Reason.NONE : Why.WHICH_IS.of(actual),
            point,
            constants);
    Result result =
        withDigits(
                Result.of(
                    Verdict.FAILS, Why.WHERE_CLAIM.of(found, claimed, slip.orElse(Reason.NONE))),
                worst)
            .on(witness.certificate())
            .with("claimed", gap.claimed().isKnown() ? gap.claimed().range().middle() : Double.NaN)
            .with("actual", gap.actual().range().middle())
            .with("formula", correct)
            .with("component", slot.label())
            .with("point", Evidence.point(point));
    Result placed = constants.isEmpty() ? result : result.with("constants", constants);
    return slip.map(text -> placed.with("slip", text.toString())).orElse(placed);
  }

  /** At a simple value such as 1, a constant that is missing would look like no factor at all. */
  private Optional<Reason> slip(List<Expr> claim, int component) {
    UnaryOperator<Expr> shifted =
        expr ->
            Exprs.rewrite(
                expr,
                node ->
                    node instanceof Expr.Named named
                        ? named.with(
                            Exprs.mul(
                                named.lower(),
                                Exprs.decimal(
                                    1 + named.name().hashCode() % SHIFTS / (SHIFTS * 7.0))))
                        : node);
    Optional<Reason> found = new Slips(worked, block).of(claim, component);
    return found.filter(
        text ->
            found.equals(
                new Slips(worked.map(shifted), block)
                    .of(claim.stream().map(shifted).toList(), component)));
  }

  /** Adds how closely a failed claim agrees, if that is closely. */
  public static Result withDigits(Result failed, double worst) {
    if (!(worst > 0 && worst < SLIGHT)) {
      return failed;
    }
    int digits = (int) Math.floor(-Math.log10(worst));
    return failed
        .saying(Verdict.FAILS, Why.AGREES_DIGITS_ROUNDED.of(failed.why(), digits, digits))
        .with("digits", digits);
  }

  private static String show(Ball value) {
    Interval range = value.range();
    return value.sign() == 0
        ? "0"
        : (range.isFinite() && range.clearance() > Double.MIN_NORMAL
            ? Numbers.show(range.middle())
            : value.show(DIGITS));
  }
}
