package dev.fluxcheck.internal.testing.scheme;

import dev.fluxcheck.internal.check.Canvas;
import dev.fluxcheck.internal.check.Evidence;
import dev.fluxcheck.internal.check.Exhibit;
import dev.fluxcheck.internal.check.Question;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.engine.sampled.estimate.Verdict;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.show.words.Reason;
import dev.fluxcheck.internal.show.words.Why;
import dev.fluxcheck.internal.support.BadInput;
import dev.fluxcheck.internal.testing.operators.Scheme;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One try of a law on a scheme as a case, which is how a saved failure is replayed. */
public record SchemeCheck(Spec spec, SchemeLaw law, Setup setup, Optional<Scheme> scheme)
    implements Question {
  public SchemeCheck {
    int n = setup.dimension();
    if (n < 1
        || !spec.worksIn(n)
        || !law.takes(spec, n, setup.degree())
        || !law.whyNot(spec, 0).isEmpty()) {
      throw new BadInput(
          "the law " + law.id() + " does not apply to this layout, with " + n + " axes");
    }
    if (setup.field().size() != spec.inputs(n, setup.degree()).size()) {
      throw new BadInput(
          "the field needs " + Numbers.count(spec.inputs(n, setup.degree()).size(), "component"));
    }
  }

  @Override
  public String check() {
    return "scheme";
  }

  @Override
  public Optional<String> valueLabel() {
    return Optional.empty();
  }

  @Override
  public Result answer() {
    if (scheme.isEmpty()) {
      return Result.of(Verdict.INCONCLUSIVE, Why.CASE_ABOUT_YOUR.of());
    }
    Bench bench = new Bench(spec, scheme.get());
    return result(bench, law.check(bench, setup));
  }

  /**
   * A judgement of this setup, with what matters if it is a failure, and what its pictures need.
   */
  public Result result(Bench bench, Judgement found) {
    Result result =
        Result.of(
            found.verdict(),
            found.verdict() == Verdict.FAILS
                ? Reason.told(Diagnosis.of(bench, law, setup, found))
                : Reason.told(found.reason()));
    Optional<Values.Miss> worst =
        found.misses().stream().max(Comparator.comparingDouble(Values.Miss::gap));
    if (worst.isEmpty()) {
      return result;
    }
    if (law == SchemeLaw.ORDER || law == SchemeLaw.FALLING_AXES || law == SchemeLaw.SIZES) {
      result =
          result.with(
              "grid",
              IntStream.range(0, setup.dimension())
                  .mapToObj(
                      axis -> {
                        DoubleSummaryStatistics ends =
                            found.misses().stream()
                                .mapToDouble(miss -> miss.place().point()[axis])
                                .summaryStatistics();
                        return "["
                            + Numbers.show(ends.getMin(), 6)
                            + ", "
                            + Numbers.show(ends.getMax(), 6)
                            + "]";
                      })
                  .collect(
                      Collectors.joining(
                          " x ",
                          setup.growing() || spec.has(Spec.Trait.PERIODIC)
                              ? "that grid with more nodes, in "
                              : "that grid shrunk to ",
                          "")));
    }
    return result
        .with("point", Evidence.point(worst.get().place().point()))
        .with("found", worst.get().found())
        .with("expected", worst.get().truth())
        .with("levels", found.levels().stream().map(Evidence::point).toList())
        .with("errors", map(found, worst.get()));
  }

  /** The widest gap at each place of the first two axes, as their indices and the gap. */
  private List<List<Double>> map(Judgement found, Values.Miss worst) {
    int across = Math.min(1, setup.dimension() - 1);
    int stride = 1 + (worst.place().below()[0] + worst.place().above()[0]) / Line.MOST_NODES;
    Map<List<Integer>, Double> widest = new LinkedHashMap<>();
    found
        .misses()
        .forEach(
            miss ->
                widest.merge(
                    List.of(
                        miss.place().below()[0] / stride * stride,
                        across * miss.place().below()[across] / stride * stride),
                    miss.gap(),
                    Math::max));
    return widest.entrySet().stream()
        .map(
            place ->
                List.of(
                    (double) place.getKey().get(0),
                    (double) place.getKey().get(1),
                    place.getValue()))
        .toList();
  }

  /** The inputs, a line for each. */
  public Map<String, String> describe() {
    Map<String, String> lines = new LinkedHashMap<>();
    List<String> names = spec.coordinates(setup.dimension());
    lines.put(spec.on() == Spec.On.COCHAINS ? "form" : "field", spec.show(setup));
    IntStream.range(0, names.size())
        .forEach(
            axis ->
                lines.put(
                    names.get(axis),
                    setup.lines().get(axis) + (spec.wraps(axis) ? ", periodic" : "")));
    if (spec.isMesh()) {
      lines.put(
          "mesh",
          "cut from that grid; "
              + Spec.word(setup.orientation())
              + " orientation, "
              + (setup.shuffled() ? "renumbered" : "numbered in order"));
    }
    return lines;
  }

  @Override
  public boolean hasFormula() {
    return false;
  }

  @Override
  public Exhibit exhibit() {
    return new Exhibit(
        TypedForm.scalar(spec.coordinates(setup.dimension()), Exprs.ZERO),
        "For the "
            + Spec.word(spec.computes())
            + " of "
            + spec.show(setup)
            + ", is it true that "
            + law.statement()
            + "?",
        Exhibit.NOWHERE,
        Optional.empty());
  }

  @Override
  public void illustrate(Canvas canvas, Result result) {
    canvas.scheme(
        spec.coordinates(setup.dimension()), rows(result, "levels"), rows(result, "errors"));
  }

  private static List<double[]> rows(Result result, String key) {
    return result.witness().get(key) instanceof List<?> rows
        ? rows.stream()
            .map(row -> ((List<?>) row).stream().mapToDouble(x -> (Double) x).toArray())
            .toList()
        : List.of();
  }
}
