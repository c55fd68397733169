package dev.fluxcheck.internal.check;

import dev.fluxcheck.form.TensorEstimate;
import dev.fluxcheck.internal.engine.sampled.estimate.Agreement;
import dev.fluxcheck.internal.engine.sampled.estimate.Conflict;
import dev.fluxcheck.internal.engine.sampled.flux.Derivative;
import dev.fluxcheck.internal.engine.symbolic.Formula;
import dev.fluxcheck.internal.engine.symbolic.Simplifier;
import dev.fluxcheck.internal.engine.symbolic.Symbolic;
import dev.fluxcheck.internal.engine.trusted.Differential;
import dev.fluxcheck.internal.engine.trusted.regularity.Local;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.evaluate.Unvalued;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.problem.Derivation;
import dev.fluxcheck.internal.model.space.Algebraist;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Symja's d, with a record of each form that it was taken of. Their own samples can then bear it
 * out.
 */
public final class Working implements Algebraist {
  private static final double RESOLVED = 1e-9;

  private final Map<TypedForm, Formula> steps = new LinkedHashMap<>();

  /**
   * The constant that stands last among the coordinates of a form, where that was differentiated by
   * one.
   */
  private final Map<TypedForm, Expr.Named> moved = new HashMap<>();

  private final boolean tidy;

  /** Formulas that are differentiated again grow unless they are tidied. */
  public Working(boolean tidy) {
    this.tidy = tidy;
  }

  /** Symja's formulas for the components of a derivative. */
  public static List<Expr> truth(Derivation derivation) {
    return derivation.by(new Working(derivation.isSecond()));
  }

  public static List<Expr> shortened(Derivation derivation) {
    return truth(derivation).stream().map(Simplifier::shorten).toList();
  }

  @Override
  public TypedForm d(TypedForm form) {
    return steps.computeIfAbsent(form, Symbolic::d).form();
  }

  @Override
  public Expr shorten(Expr function) {
    return tidy ? Simplifier.shorten(function) : function;
  }

  @Override
  public Expr partial(Expr function, Expr variable, List<String> coordinates) {
    return Algebraist.partial(
        function,
        variable,
        coordinates,
        form -> {
          if (variable instanceof Expr.Named constant) {
            moved.put(form, constant);
          }
          return d(form);
        });
  }

  /** The forms, each with the time or another constant as itself again. */
  public List<TypedForm> forms() {
    return steps.keySet().stream()
        .map(
            form ->
                Optional.ofNullable(moved.get(form))
                    .map(
                        constant ->
                            form.map(
                                each ->
                                    Exprs.replace(
                                        each, Exprs.variable(form.dimension() - 1), constant)))
                    .orElse(form))
        .toList();
  }

  /**
   * The axes along which a seam does not count, a bit for each: the coordinates, and the constants
   * that were differentiated by.
   */
  public long free(int dimension, Unvalued constants) {
    return moved.values().stream()
        .mapToInt(constants.constants()::indexOf)
        .filter(place -> place >= 0)
        .mapToLong(place -> 1L << (dimension + place))
        .reduce((1L << dimension) - 1, (a, b) -> a | b);
  }

  /** The terms of the last derivative that was taken. */
  public List<Formula.Term> lastTerms() {
    return steps.values().stream().reduce((a, b) -> b).map(Formula::terms).orElse(List.of());
  }

  /**
   * Throws a {@link Conflict} if a form's own samples deny Symja, on whom a verdict rests. The
   * points have the constants too.
   */
  public void confirm(List<double[]> points, Unvalued constants) {
    steps.forEach(
        (form, formula) ->
            points.forEach(
                all -> {
                  double[] point = Arrays.copyOf(all, form.dimension());
                  Optional.ofNullable(moved.get(form))
                      .ifPresent(
                          constant ->
                              point[point.length - 1] =
                                  Program.valueOf(constants.at(all).apply(constant)));
                  confirm(form, formula, point, constants.at(all));
                }));
  }

  static void confirm(TypedForm form, Formula formula, double[] point, UnaryOperator<Expr> values) {
    Function<Boolean, Optional<TensorEstimate>> flux =
        tightly ->
            Differential.analytic(form.map(values), point, tightly)
                .map(proof -> Derivative.of(form, proof).estimate());
    Optional<TensorEstimate> seen =
        flux.apply(false)
            .flatMap(
                first ->
                    first.error() <= RESOLVED * first.size()
                        ? Optional.of(first)
                        : flux.apply(true));
    if (seen.isEmpty()) {
      return;
    }
    TensorEstimate sampled = seen.get();
    Formula valued = formula.map(values);
    Agreement agreement = between(sampled, valued.at(point));
    // Doubles bear Symja out only if they resolve the slopes, however small those are.
    agreement =
        agreement.isClose() && agreement.error() <= RESOLVED * sampled.size()
            ? agreement
            : between(sampled, valued.enclosed(point));
    // A form can be smooth where two seams cancel, and the formula does not apply on either.
    if (agreement.differs() && Local.isAnalytic(valued.form().terms().values(), point)) {
      throw new Conflict(
          "Symja's derivative is right",
          "at %s the flux limit differs from it by %s"
              .formatted(Numbers.point(point), Numbers.brief(agreement.gap())));
    }
  }

  private static Agreement between(TensorEstimate sampled, TensorEstimate symbolic) {
    return new Agreement(
        sampled.value().minus(symbolic.value()).norm(),
        sampled.error() + symbolic.error(),
        symbolic.size());
  }
}
