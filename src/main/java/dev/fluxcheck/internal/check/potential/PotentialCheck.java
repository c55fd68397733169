package dev.fluxcheck.internal.check.potential;

import dev.fluxcheck.form.Estimate;
import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.check.Canvas;
import dev.fluxcheck.internal.check.Exhibit;
import dev.fluxcheck.internal.check.Question;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.check.equal.ClaimCheck;
import dev.fluxcheck.internal.check.equal.Comparison;
import dev.fluxcheck.internal.check.integral.IntegralCheck;
import dev.fluxcheck.internal.engine.sampled.estimate.Verdict;
import dev.fluxcheck.internal.engine.sampled.quadrature.Cover;
import dev.fluxcheck.internal.engine.symbolic.Cartesian;
import dev.fluxcheck.internal.engine.trusted.Certificate;
import dev.fluxcheck.internal.engine.trusted.Differential;
import dev.fluxcheck.internal.engine.trusted.Exactness;
import dev.fluxcheck.internal.engine.trusted.regularity.Extent;
import dev.fluxcheck.internal.language.bind.Coordinates;
import dev.fluxcheck.internal.model.evaluate.Box;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.evaluate.Unvalued;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.expression.Symbols;
import dev.fluxcheck.internal.model.problem.Derivation;
import dev.fluxcheck.internal.model.problem.Shapes;
import dev.fluxcheck.internal.model.space.CoordinateSystem;
import dev.fluxcheck.internal.show.words.Reason;
import dev.fluxcheck.internal.show.words.Why;
import dev.fluxcheck.internal.show.words.Wording;
import dev.fluxcheck.internal.support.BadInput;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Is a form the d of another, wherever it is defined in a block? It is not if dω ≠ 0 somewhere, or
 * if a cycle has a period. It is if it is closed and continuous (Poincaré), or if a formula is
 * found that is confirmed by d and has no seam but the form's own poles.
 *
 * @param block the whole space, if it is empty
 * @param ends no points, or the two between which the potential's rise is wanted
 */
public record PotentialCheck(Derivation derivation, Optional<Extent> block, List<List<Expr>> ends)
    implements Question {

  private static final int DETOURS = 12;

  /** The whole space is shown, and crossed by paths, this far out. */
  private static final double NEAR = 2;

  public PotentialCheck {
    TypedForm form = derivation.form();
    if (form.degree() == 0) {
      throw new BadInput(
          "a function has no potential; give a form such as y dx + x dy, or a field such as (y, x)");
    }

    block.ifPresent(given -> Shapes.sides(form, Cover.within(given, 1)));
    for (List<Expr> end : ends) {
      Shapes.point(form, end.size());
      double[] point = end.stream().mapToDouble(Program::valueOf).toArray();
      if (block
          .filter(given -> !Box.of(Cover.within(given, Double.MAX_VALUE / 4)).contains(point))
          .isPresent()) {
        throw new BadInput("the point " + Numbers.point(point) + " is outside the block");
      }
    }
  }

  @Override
  public String check() {
    return "potential";
  }

  @Override
  public Optional<String> valueLabel() {
    return Optional.of("rise");
  }

  private TypedForm form() {
    return derivation.form();
  }

  private boolean isCartesian() {
    return derivation.system() == CoordinateSystem.CARTESIAN;
  }

  private Extent extent() {
    return block.orElseGet(
        () -> Extent.of(derivation.system(), form().dimension(), Double.POSITIVE_INFINITY));
  }

  private Block reach(double reach) {
    return Cover.within(extent(), reach);
  }

  private boolean goesRound() {
    return !isCartesian()
        && reach(NEAR).side(derivation.system().azimuth())
            >= Math.nextDown(Math.nextDown(2 * Math.PI));
  }

  @Override
  public Result answer() {
    return judged().about(Wording.of(derivation));
  }

  private Result judged() {
    Unvalued constants = Unvalued.in(form().terms().values());
    Result closed = closed();
    if (closed.verdict() != Verdict.HOLDS) {
      return unclosed(closed);
    }
    PotentialFormulas own =
        new PotentialFormulas(
            form(), derivation.flat().form(), derivation.system(), extent(), goesRound());
    // The axis and the angle's cut are no part of a curvilinear chart, so all of space is judged in
    // x, y and z.
    PotentialFormulas placed = isCartesian() || block.isPresent() ? own : inCartesian();
    Certificate poincare =
        placed.goesRound()
            ? Certificate.NONE
            : Exactness.ofClosed(
                placed
                    .form()
                    .map(Symbols.asVariables(constants.constants(), form().dimension()))
                    .terms()
                    .values(),
                placed.extent().then(constants.constants()));
    Optional<Result> period = poincare.isProof() ? Optional.empty() : period(placed, constants);
    if (period.isPresent()) {
      return period.get();
    }
    Optional<PotentialFormulas.Found> inSystem = own.find();
    Optional<PotentialFormulas.Found> found =
        inSystem.isPresent() || placed.equals(own) ? inSystem : placed.find();
    if (found.isEmpty() && !poincare.isProof()) {
      return Result.of(Verdict.INCONCLUSIVE, Why.FORM_CLOSED_NO.of());
    }
    PotentialFormulas used = inSystem.isPresent() ? own : placed;
    used.glance(found.map(PotentialFormulas.Found::potential));
    String text =
        found
            .map(formula -> PotentialText.formula(derivation, formula.potential(), used.system()))
            .orElseGet(
                () -> PotentialText.integral(placed.form(), block.map(given -> reach(NEAR))));
    Certificate byFormula =
        found.map(PotentialFormulas.Found::certificate).orElse(Certificate.NONE);
    Certificate certificate = byFormula.isProof() ? byFormula : poincare.and(closed.certificate());
    String meaning =
        derivation.name().equals("d")
            ? "d"
            : (form().degree() == 1 && derivation.name().equals("curl") ? "gradient" : "curl");
    Result result =
        Result.of(
                Verdict.HOLDS,
                Why.POTENTIAL.of(
                    text,
                    found.isEmpty()
                        ? Why.SINCE_FORM_CLOSED.of()
                        : Why.AND_ITS.of(
                            meaning,
                            byFormula.isProof()
                                ? Why.CONFIRMED.of()
                                : Why.AGREES_SAMPLED_POINTS.of()),
                    certificate.isProof() || extent().isFinite()
                        ? Reason.NONE
                        : Why.OUT_TO.of(Comparison.FARTHEST),
                    constants.constants().isEmpty()
                        ? Reason.NONE
                        : Why.FOR_CONSTANTS.of(constants.constants())))
            .on(certificate)
            .with("potential", text);
    return ends.isEmpty() ? result : withRise(result);
  }

  private Optional<Result> period(PotentialFormulas placed, Unvalued constants) {
    UnaryOperator<Expr> usual = constants.atUsual();
    Supplier<Optional<Cycles.Period>> round =
        () ->
            goesRound()
                ? cycles(usual, NEAR).round(derivation.system(), extent())
                : Optional.empty();
    Supplier<Optional<Cycles.Period>> cubes =
        () -> amongCubes(placed.form().map(usual), placed.field().map(usual), placed.extent());
    Map<String, Double> values =
        constants.values(
            constants.constants().stream()
                .map(Unvalued::usual)
                .mapToDouble(Program::valueOf)
                .toArray());
    return (placed.goesRound() ? round.get().or(cubes) : cubes.get().or(round))
        .map(
            period -> {
              Estimate value = period.value().estimate();
              return Result.of(
                      Verdict.FAILS,
                      Why.NO_POTENTIAL_SINCE_INTEGRAL.of(
                          period.words(), Numbers.within(value.value(), value.error()), values))
                  .on(period.value().certificate())
                  .with("cycle", period.words())
                  .with("period", value.value());
            });
  }

  private Cycles cycles(UnaryOperator<Expr> valued, double reach) {
    return new Cycles(
        form().map(valued), derivation.flat().form().map(valued).terms().values(), reach(reach));
  }

  private static Optional<Cycles.Period> amongCubes(
      TypedForm form, TypedForm field, Extent extent) {
    return DoubleStream.of(NEAR, 1e3, Comparison.FARTHEST)
        .mapToObj(reach -> Cover.within(extent, reach))
        .distinct()
        .flatMap(within -> new Cycles(form, field.terms().values(), within).find().stream())
        .findFirst();
  }

  private Result unclosed(Result closed) {
    Reason derivative = Why.THE_DERIVATIVE.of();
    // The claim was only that the form is closed, so what was found is all that is said.
    return closed.verdict() != Verdict.FAILS
        ? closed
        : closed.saying(
            Verdict.FAILS,
            Why.NO_POTENTIAL_SINCE.of(
                derivative, closed.why().find(Why.VALUE_AT).orElse(closed.why())));
  }

  private Result closed() {
    return Differential.trivial(form())
        .map(proof -> Result.of(Verdict.HOLDS, Reason.NONE).on(proof.certificate()))
        .orElseGet(
            () ->
                new ClaimCheck(
                        derivation,
                        Collections.nCopies(derivation.outputs().size(), Exprs.ZERO),
                        extent(),
                        0)
                    .answer());
  }

  private PotentialFormulas inCartesian() {
    int n = form().dimension();
    TypedForm placed =
        Derivation.of(
                derivation.name(),
                new Cartesian(derivation.system()).of(derivation.components()),
                Coordinates.standard(n),
                CoordinateSystem.CARTESIAN)
            .form();
    return new PotentialFormulas(
        placed, placed, CoordinateSystem.CARTESIAN, Extent.everywhere(n), false);
  }

  /** The integral along a straight or bent path that keeps off the poles. */
  private Result withRise(Result result) {
    Cycles paths = cycles(UnaryOperator.identity(), NEAR);
    Stream<List<List<Expr>>> routes =
        Stream.concat(
            Stream.of(ends),
            Cover.spread(reach(NEAR), DETOURS).stream()
                .map(
                    bend ->
                        List.of(
                            ends.get(0),
                            Arrays.stream(bend).mapToObj(Exprs::decimal).toList(),
                            ends.get(1))));
    return routes
        .map(PotentialCheck::path)
        .filter(paths::avoidsPoles)
        .findFirst()
        .map(path -> new IntegralCheck(form(), path).answer())
        .map(
            rise ->
                rise.verdict() == Verdict.HOLDS
                    ? result
                        .on(result.certificate().and(rise.certificate()))
                        .withValue(rise.value(), rise.error())
                    : rise.saying(Verdict.INCONCLUSIVE, Why.RISE.of(result.why(), rise.why())))
        .orElseGet(() -> result.saying(Verdict.INCONCLUSIVE, Why.NO_PATH_BETWEEN.of(result.why())));
  }

  private static Region path(List<List<Expr>> corners) {
    return new Region(
        IntStream.range(1, corners.size())
            .mapToObj(i -> Region.simplex(corners.subList(i - 1, i + 1)))
            .toList());
  }

  @Override
  public Exhibit exhibit() {
    Exhibit near =
        Exhibit.on(
            form().map(Unvalued.in(form().terms().values()).atUsual()),
            "Is there a potential on ",
            reach(NEAR));
    return block.isPresent()
        ? near
        : new Exhibit(
            near.form(),
            "Is there a potential wherever the form is defined?",
            near.point(),
            near.region());
  }

  @Override
  public void illustrate(Canvas canvas, Result result) {
    Exhibit asked = exhibit();
    Optional<Cycles.Period> cycle =
        result.witness().containsKey("cycle") && isCartesian()
            ? amongCubes(asked.form(), asked.form(), extent())
            : Optional.empty();
    canvas.formAndBlock(
        cycle.map(period -> Exhibit.over(asked.form(), "", period.cube())).orElse(asked),
        result,
        cycle.isPresent()
            ? "The form, and the block whose boundary has a period."
            : (block.isPresent() ? Canvas.FORM_AND_BLOCK : "The form near the origin."));
  }
}
