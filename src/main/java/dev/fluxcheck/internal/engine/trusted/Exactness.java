package dev.fluxcheck.internal.engine.trusted;

import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Seam;
import dev.fluxcheck.internal.engine.trusted.regularity.Extent;
import dev.fluxcheck.internal.engine.trusted.regularity.Regularity;
import dev.fluxcheck.internal.engine.trusted.regularity.Thin;
import dev.fluxcheck.internal.engine.trusted.regularity.Zone;
import dev.fluxcheck.internal.engine.trusted.series.Algebra;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a potential needs beside derivatives that agree off their seams. Each certificate here is
 * about seams alone, and is to be joined with that of those derivatives.
 */
public final class Exactness {
  private Exactness() {}

  /**
   * Poincaré's lemma. A form that is continuous on a box, and closed off its seams, is exact there,
   * unless it climbs on a null set as the Cantor function does.
   */
  public static Certificate ofClosed(Collection<Expr> form, Extent extent) {
    return form.stream().noneMatch(each -> isFractal(each, Zone.of(extent)))
            && Continuity.of(form, extent).isProof()
        ? Certificate.EXACT
        : Certificate.NONE;
  }

  private static boolean isFractal(Expr formula, Zone zone) {
    return Continuity.seams(formula, zone).stream()
        .anyMatch(seam -> seam.kind() == Seam.Kind.FRACTAL && seam.user().variables() != 0);
  }

  /**
   * A formula whose d is a form off the seams is a potential if both are continuous wherever the
   * form is defined. So each seam of theirs is harmless, misses the domain, or lies in a pole of
   * the form.
   */
  public static Certificate ofFormula(
      Collection<Expr> potential, Collection<Expr> form, Extent extent) {
    Zone whole = Zone.of(extent);
    Zone inside = whole;
    List<Expr> poles = new ArrayList<>();
    Interval[] box = extent.box();
    for (Expr coefficient : form) {
      for (Seam edge : Seam.edges(Regularity.of(coefficient).resolved(box, Map.of()).formula())) {
        // A root that has a value inside the domain has one at its edge too.
        inside = edge.side() == 0 ? inside : inside.with(edge.function(), edge.side());
        if (Continuity.settled(edge, box).kind() == Seam.Kind.POLE) {
          poles.addAll(Thin.factors(edge.function()));
        }
      }
    }
    Zone domain = whole.inDomainOf(List.copyOf(form));
    Algebra algebra = Algebra.on(box);
    Predicate<Expr> missed =
        factor ->
            poles.stream()
                    .anyMatch(
                        pole -> algebra.isZero(Exprs.sub(Exprs.square(factor), Exprs.square(pole))))
                || domain.with(factor, 0).isEmpty();
    Zone interior = inside;
    return Stream.concat(potential.stream(), form.stream())
                .allMatch(
                    formula ->
                        !isFractal(formula, whole)
                            && Continuity.seams(formula, whole).stream()
                                .filter(Continuity::isAbrupt)
                                .flatMap(seam -> Thin.factors(seam.function()).stream())
                                .allMatch(missed))
            && potential.stream()
                .flatMap(formula -> Continuity.seams(formula, whole).stream())
                .noneMatch(seam -> Continuity.mayLeave(seam, interior))
        ? Certificate.EXACT
        : Certificate.NONE;
  }

  /**
   * The same where an angle goes all the way round, so that the potential must close up along it.
   */
  public static Certificate ofFormula(
      Collection<Expr> potential, Collection<Expr> form, Extent extent, int angle) {
    List<Expr> turned = Exprs.variables(extent.dimension());
    turned.set(angle, Exprs.add(turned.get(angle), Exprs.mul(Exprs.integer(2), Expr.Constant.PI)));
    return potential.stream()
            .allMatch(
                each ->
                    Algebra.everywhere(extent.dimension())
                        .isZero(Exprs.sub(Exprs.substitute(each, turned), each)))
        ? ofFormula(potential, form, extent)
        : Certificate.NONE;
  }

  /**
   * Whether a field is defined and bounded on a chain. Only then does an integral over it bear on a
   * potential.
   */
  public static boolean liesInDomain(Collection<Expr> field, Region chain) {
    return chain.cells().stream()
        .allMatch(
            cell ->
                field.stream()
                    .allMatch(
                        each ->
                            Continuity.isBounded(
                                Exprs.substitute(each, cell.map().images()), cell.box())));
  }
}
