package dev.fluxcheck.internal.check.equal;

import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.check.Working;
import dev.fluxcheck.internal.engine.sampled.quadrature.Cover;
import dev.fluxcheck.internal.engine.symbolic.Formula;
import dev.fluxcheck.internal.engine.symbolic.Simplifier;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.problem.Derivation;
import dev.fluxcheck.internal.model.space.CoordinateSystem;
import dev.fluxcheck.internal.model.space.Slot;
import dev.fluxcheck.internal.show.words.Reason;
import dev.fluxcheck.internal.show.words.Why;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** Guesses how a wrong claim came about, by trying the usual mistakes until one reproduces it. */
final class Slips {
  private static final int POINTS = 40;
  private static final int FEWEST_POINTS = 8;
  private static final double MATCH = 1e-9;

  private final Derivation derivation;
  private final Worked worked;
  private final List<double[]> points;

  /** A derivative, its components, and the terms of the last d that gave them. */
  record Worked(Derivation derivation, List<Expr> truth, List<Formula.Term> terms) {
    Worked map(UnaryOperator<Expr> change) {
      return new Worked(
          derivation.map(change),
          truth.stream().map(change).toList(),
          terms.stream()
              .map(
                  term ->
                      new Formula.Term(
                          term.index(), term.axis(), term.sign(), change.apply(term.partial())))
              .toList());
    }
  }

  Slips(Worked worked, Block block) {
    this.derivation = worked.derivation;
    this.worked = worked;
    this.points = Cover.spread(block, POINTS);
  }

  Optional<Reason> of(List<Expr> claims, int component) {
    Slot slot = derivation.outputs().get(component);
    List<Expr> truths = worked.truth;
    Expr claim = claims.get(component);
    Expr truth = truths.get(component);
    OptionalDouble factor = ratio(claim, truth);
    if (is(factor, 1)) {
      return Optional.empty();
    }
    if (is(factor, -1)) {
      return Optional.of(Why.CLAIM_WRONG_SIGN.of());
    }
    Optional<Reason> metric = scaleFactor(component, claim, truth);
    if (metric.isPresent()) {
      return metric;
    }
    if (factor.isPresent() && factor.getAsDouble() != 0) {
      return Optional.of(Why.CLAIM_OFF_CONSTANT.of(factor.getAsDouble()));
    }
    for (Formula.Term term : worked.terms) {
      Expr part =
          Exprs.div(Exprs.mul(Exprs.integer(term.sign()), term.partial()), derivation.scale(slot));
      OptionalDouble excess =
          term.index().equals(slot.index())
              ? ratio(Exprs.sub(claim, truth), part)
              : OptionalDouble.empty();
      if (is(excess, -1) || is(excess, -2)) {
        return Optional.of(
            Why.TERM.of(show(part), is(excess, -1) ? Why.MISSING.of() : Why.WRONG_SIGN.of()));
      }
    }
    for (int other = 0; other < truths.size(); other++) {
      if (is(ratio(claim, truths.get(other)), 1)) {
        return Optional.of(Why.CLAIM_COMPONENT_INSTEAD.of(derivation.outputs().get(other).label()));
      }
    }
    return Optional.empty();
  }

  private Optional<Reason> scaleFactor(int component, Expr claim, Expr truth) {
    if (derivation.system() == CoordinateSystem.CARTESIAN) {
      return Optional.empty();
    }
    Expr radius = Exprs.variable(0);
    Expr last =
        derivation
            .system()
            .scales(derivation.form().dimension())
            .get(derivation.form().dimension() - 1);
    List<Expr> factors = new ArrayList<>(List.of(radius, Exprs.mul(radius, radius)));
    if (derivation.system() == CoordinateSystem.SPHERICAL) {
      factors.addAll(List.of(last, Exprs.div(last, radius), Exprs.mul(radius, last)));
    }
    for (Expr factor : factors) {
      if (is(ratio(claim, Exprs.mul(truth, factor)), 1)) {
        return Optional.of(Why.DIVISION_SCALE_FACTOR.of(show(factor)));
      }
      if (is(ratio(Exprs.mul(claim, factor), truth), 1)) {
        return Optional.of(Why.SCALE_FACTOR_MISSING.of(show(factor)));
      }
    }
    Expr cartesian = Working.truth(derivation.flat()).get(component);
    return is(ratio(claim, cartesian), 1)
            || (claim.equals(Exprs.ZERO) && cartesian.equals(Exprs.ZERO))
        ? Optional.of(Why.CLAIM_CARTESIAN_FORMULA.of())
        : Optional.empty();
  }

  private String show(Expr expr) {
    return Printer.scalar(Simplifier.shorten(expr), derivation.form().coordinates());
  }

  private static boolean is(OptionalDouble ratio, double value) {
    return ratio.isPresent() && Math.abs(ratio.getAsDouble() - value) <= MATCH;
  }

  /** The quotient of two functions, if it is the same at every point where both are defined. */
  private OptionalDouble ratio(Expr above, Expr below) {
    Enclosing quotient = Enclosing.of(Basic.DIV.of(above, below));
    double[] ratios =
        points.stream()
            .map(point -> quotient.range(Interval.box(point)))
            .filter(range -> range.isFinite() && range.width() <= MATCH * range.magnitude())
            .mapToDouble(Interval::middle)
            .sorted()
            .toArray();
    if (ratios.length < FEWEST_POINTS) {
      return OptionalDouble.empty();
    }
    double median = ratios[ratios.length / 2];
    return ratios[ratios.length - 1] - ratios[0] <= MATCH * Math.abs(median)
        ? OptionalDouble.of(median)
        : OptionalDouble.empty();
  }
}
