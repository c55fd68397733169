package dev.fluxcheck.internal.show.explore;

import dev.fluxcheck.form.Estimate;
import dev.fluxcheck.form.Status;
import dev.fluxcheck.form.TensorEstimate;
import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.geometry.Chain;
import dev.fluxcheck.geometry.SingularBlock;
import dev.fluxcheck.internal.check.Answers;
import dev.fluxcheck.internal.check.Evidence;
import dev.fluxcheck.internal.check.Question;
import dev.fluxcheck.internal.check.Questions;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.check.equal.IdentityCheck;
import dev.fluxcheck.internal.check.integral.StokesCheck;
import dev.fluxcheck.internal.check.local.DerivativeCheck;
import dev.fluxcheck.internal.engine.sampled.flux.Neighbourhood;
import dev.fluxcheck.internal.engine.sampled.flux.Trisection;
import dev.fluxcheck.internal.engine.sampled.quadrature.Effort;
import dev.fluxcheck.internal.engine.sampled.quadrature.Integrator;
import dev.fluxcheck.internal.engine.symbolic.Simplifier;
import dev.fluxcheck.internal.formats.cases.CaseWriter;
import dev.fluxcheck.internal.language.pose.Poser;
import dev.fluxcheck.internal.language.print.MathMl;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.problem.Node;
import dev.fluxcheck.internal.show.report.Slice;
import dev.fluxcheck.internal.support.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that the page shows, computed from its state. Numbers go out as finished text. */
final class Views {
  private static final Effort DRAG_EFFORT = new Effort(1e-10, 30_000);
  private static final Budget VERDICT_TIME = Budget.ofProcessor(Duration.ofSeconds(4));
  private static final int TRISECTIONS = 6;

  private final LastForm last = new LastForm();

  /** The picture of the form, and its formulas. */
  Map<String, Object> field(Map<String, String> state) {
    Scene scene = Scene.of(state, last);
    TypedForm form = scene.form();
    double[] middle = scene.centre().clone();
    middle[0] = Scene.number(state, "viewX", 0);
    middle[1] = Scene.number(state, "viewY", 0);
    return Map.of(
        "svg",
        new Slice(form, middle, Scene.length(state, "view")).svg(),
        "form",
        MathMl.form(form, true),
        "d",
        MathMl.form(Simplifier.shorten(scene.derivative().get().form()), true),
        "coordinates",
        form.coordinates(),
        "sides",
        scene.sides(),
        "field",
        scene.field(),
        "constants",
        scene.constants().stream()
            .map(constant -> List.of(constant.name(), Program.valueOf(constant)))
            .toList());
  }

  /** What follows a drag: each face's flux, the density, and Symja's d on the block's vectors. */
  Map<String, Object> flux(Map<String, String> state) {
    Scene scene = Scene.of(state, last);
    SingularBlock block = scene.block();
    Integrator integrator = new Integrator(scene.form(), DRAG_EFFORT);
    List<String> faces = new ArrayList<>();
    for (int i = 1; i <= block.dimension(); i++) {
      for (int j = 0; j <= 1; j++) {
        Chain face = Chain.of(block.face(i, j)).times(SingularBlock.faceSign(i, j));
        faces.add(show(integrator.over(face), 1));
      }
    }
    Estimate density = integrator.density(block);
    double volume = scene.parameters().volume();
    String formula = "does not apply on a seam";
    if (new Neighbourhood(scene.form(), scene.centre()).isSmooth()) {
      TensorEstimate d = scene.derivative().get().at(scene.centre());
      formula =
          show(
              d.value().pullback(block.map().jacobian(new double[scene.sides()])).components()[0],
              d.error() + 1e-15 * d.size());
    }
    return Map.of(
        "faces", faces, "flux", show(density, volume), "density", show(density, 1), "d", formula);
  }

  Map<String, Object> verdicts(Map<String, String> state) {
    Scene scene = Scene.of(state, last);
    return Map.of(
        "derivative", verdict(new DerivativeCheck(scene.form(), scene.centre())),
        "stokes", verdict(new StokesCheck(scene.form(), scene.region())));
  }

  private static Map<String, String> verdict(Question question) {
    Result result = Answers.within(VERDICT_TIME, question::answer);
    return Evidence.pair("verdict", result.verdict().word(), "reason", result.reason());
  }

  /** The nested blocks, in the block's own parameters. */
  Map<String, Object> trisection(Map<String, String> state) {
    Scene scene = Scene.of(state, last);
    Block whole = scene.parameters();
    Trisection.Nest nest =
        Trisection.nest(scene.form().substitute(scene.map(), Map.of()), whole, TRISECTIONS);
    List<Map<String, Object>> levels = new ArrayList<>();
    for (Trisection.Level level : nest.levels()) {
      levels.add(
          Map.of(
              "lower", Evidence.point(level.block().lowerCorner()),
              "upper", Evidence.point(level.block().upperCorner()),
              "centre", Numbers.point(scene.map().apply(level.block().centre()), 5),
              "mean", show(level.density(), 1)));
    }
    return Map.of("levels", levels, "obstacle", nest.obstacle());
  }

  /** The state as a case file, which expects the verdicts that it has now. */
  Map<String, Object> caseFile(Map<String, String> state) {
    Scene scene = Scene.of(state, last);
    Map<String, Object> derivative = CaseWriter.begin("at-the-centre", "derivative", scene.form());
    derivative.put("at", CaseWriter.point(scene.centre()));
    derivative.put("expect", expectation(new DerivativeCheck(scene.form(), scene.centre())));
    Map<String, Object> stokes = CaseWriter.begin("on-the-block", "stokes", scene.form());
    CaseWriter.putRegion(stokes, scene.region());
    stokes.put("expect", expectation(new StokesCheck(scene.form(), scene.region())));
    return Map.of("text", CaseWriter.file(Printer.form(scene.form()), List.of(derivative, stokes)));
  }

  private static Map<String, String> expectation(Question question) {
    return Map.of("verdict", Answers.within(VERDICT_TIME, question::answer).verdict().word());
  }

  private static String show(Estimate estimate, double factor) {
    return estimate.status() == Status.ESTIMATED
        ? show(factor * estimate.value(), factor * estimate.error())
        : "undefined";
  }

  private static String show(double value, double error) {
    return Numbers.within(value, Math.max(error, 1e-5 * Math.abs(value)));
  }

  /** The verdict on an equation, with any counterexample. */
  static Map<String, Object> identity(Map<String, String> state) {
    Map<String, @Nullable String> options = new HashMap<>();
    Map.of(
            "equation",
            "equation",
            "unknowns",
            "unknowns",
            "metric",
            "metric",
            "coordinates",
            "space")
        .forEach(
            (key, field) ->
                options.put(
                    key, state.getOrDefault(field, "").isBlank() ? null : state.get(field)));
    Result result = Questions.of(Poser.pose("identity", Node.Fields.options(options))).answer();
    return Map.of(
        "verdict", result.verdict().word(),
        "reason", result.reason(),
        "facts",
            IdentityCheck.facts(result).entrySet().stream()
                .map(fact -> List.of(fact.getKey(), fact.getValue()))
                .toList());
  }
}
