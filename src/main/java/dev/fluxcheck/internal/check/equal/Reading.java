package dev.fluxcheck.internal.check.equal;

import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.check.Working;
import dev.fluxcheck.internal.engine.sampled.quadrature.Cover;
import dev.fluxcheck.internal.engine.symbolic.NoFormula;
import dev.fluxcheck.internal.engine.symbolic.Symbolic;
import dev.fluxcheck.internal.engine.symbolic.SymjaAlgebraist;
import dev.fluxcheck.internal.engine.trusted.Certificate;
import dev.fluxcheck.internal.engine.trusted.Zeros;
import dev.fluxcheck.internal.engine.trusted.formula.Branches;
import dev.fluxcheck.internal.language.bind.Coordinates;
import dev.fluxcheck.internal.model.evaluate.Unvalued;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Jet;
import dev.fluxcheck.internal.model.problem.Space;
import dev.fluxcheck.internal.model.problem.Unknown;
import dev.fluxcheck.internal.model.space.Algebraist;
import dev.fluxcheck.internal.model.space.Equality;
import dev.fluxcheck.internal.model.space.Operand;
import dev.fluxcheck.internal.support.BadInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An equation in one space, with one degree for each unknown.
 *
 * @param generic its sides, with undefined functions as the unknowns' components
 * @param working the derivatives that were taken for those
 */
record Reading(
    Space space, List<Unknown> unknowns, Equality generic, Working working, Unvalued constants) {
  private static final SymjaAlgebraist SYMJA = new SymjaAlgebraist();

  /** A positive constant is tried up to this. */
  static final double REACH = 100;

  private static final double FAR = 1000;

  /** It throws {@link BadInput} if the equation makes no sense here. */
  static Reading of(Space space, List<Unknown> unknowns) {
    Working working = new Working(true);
    Equality generic =
        read(
            space,
            unknowns,
            unknowns.stream().map(unknown -> unknown.undefined(space.coordinates())).toList(),
            working);
    return new Reading(space, unknowns, generic, working, new Unvalued(space.sides().constants()));
  }

  private static Equality read(
      Space space, List<Unknown> unknowns, List<List<Expr>> components, Algebraist algebraist) {
    Map<String, Operand> values = new HashMap<>();
    unknowns.forEach(
        unknown ->
            values.put(
                unknown.name(), unknown.with(components.get(values.size()), space.coordinates())));
    return space.sides().with(values, algebraist);
  }

  Equality with(List<List<Expr>> components) {
    return unknowns.isEmpty() ? generic : with(components, SYMJA);
  }

  /**
   * The generic sides with the components and their derivatives put in. They serve for values, and
   * cost Symja next to nothing.
   */
  Equality filled(List<List<Expr>> components) {
    Map<Jet, Expr> formulas = new HashMap<>();
    for (int i = 0; i < unknowns.size(); i++) {
      List<Expr> undefined = unknowns.get(i).undefined(space.coordinates());
      for (int j = 0; j < undefined.size(); j++) {
        formulas.put((Jet) ((Expr.Call) undefined.get(j)).op(), components.get(i).get(j));
      }
    }
    Map<Expr, Expr> done = new HashMap<>();
    return generic.map(
        each ->
            Exprs.rewrite(
                each,
                node ->
                    node instanceof Expr.Call call && call.op() instanceof Jet jet
                        ? Exprs.substitute(formula(jet, formulas), call.arguments())
                        : node,
                done));
  }

  private static Expr formula(Jet jet, Map<Jet, Expr> known) {
    Expr formula = known.get(jet);
    if (formula == null) {
      int slot =
          IntStream.range(0, jet.arity())
              .filter(i -> jet.orders().get(i) > 0)
              .findFirst()
              .orElseThrow(() -> new BadInput("'" + jet.function() + "' is no unknown"));
      formula =
          Algebraist.partial(
              formula(jet.moved(slot, -1), known),
              Exprs.variable(slot),
              Coordinates.standard(jet.arity()),
              form -> Symbolic.dForValues(form).form());
      known.put(jet, formula);
    }
    return formula;
  }

  Equality with(List<List<Expr>> components, Algebraist algebraist) {
    return read(space, unknowns, components, algebraist);
  }

  /** With points tried further out, if the whole goes further. */
  Reading widened() {
    return new Reading(
        space.within(Cover.within(space.whole(), FAR)), unknowns, generic, working, constants);
  }

  /** The judge of an equation without unknowns. */
  Judge judge() {
    return new Judge(
        working,
        Equality.sum(generic.left()),
        Equality.sum(generic.right()),
        domain(generic),
        space.coordinates(),
        space.whole(),
        constants,
        generic.differentiates(),
        0);
  }

  int dimension() {
    return space.dimension();
  }

  /** The block, with a further side for each constant that has no one value. */
  Block block() {
    return constants.after(space.block(), REACH);
  }

  /**
   * Whether it has a step or a kink. An unknown that stays on its seam may then be an exception.
   */
  boolean hasBranches() {
    return Exprs.subtrees(generic.both()).stream().anyMatch(Branches::has);
  }

  /** Exact if algebra shows some sides to be equal for all smooth unknowns. */
  Certificate proof(Equality sides) {
    try {
      return Zeros.forAll(
          sides.gaps(), space.whole(), constants.constants(), sides.differentiates(), SYMJA);
    } catch (NoFormula e) {
      return Certificate.NONE;
    }
  }

  /** The formulas that must be defined for some sides to mean anything. */
  List<Expr> domain(Equality sides) {
    return Stream.concat(
            sides.both().stream(), space.metric().inverse().stream().flatMap(List::stream))
        .toList();
  }

  /** For each unknown, a formula in the place of each of its undefined functions. */
  List<List<Expr>> components(BiFunction<Unknown, Expr, Expr> formula) {
    return unknowns().stream()
        .map(
            unknown ->
                unknown.undefined(space().coordinates()).stream()
                    .map(each -> formula.apply(unknown, each))
                    .toList())
        .toList();
  }
}
