package dev.fluxcheck.internal.check.equal;

import dev.fluxcheck.internal.check.Canvas;
import dev.fluxcheck.internal.check.Evidence;
import dev.fluxcheck.internal.check.Exhibit;
import dev.fluxcheck.internal.check.Question;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.engine.hunt.Launch;
import dev.fluxcheck.internal.engine.hunt.Search;
import dev.fluxcheck.internal.engine.sampled.estimate.Conflict;
import dev.fluxcheck.internal.engine.sampled.estimate.Verdict;
import dev.fluxcheck.internal.engine.trusted.Certificate;
import dev.fluxcheck.internal.engine.trusted.formula.Seam;
import dev.fluxcheck.internal.engine.trusted.regularity.Extent;
import dev.fluxcheck.internal.engine.trusted.regularity.Variables;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Jet;
import dev.fluxcheck.internal.model.expression.Symbols;
import dev.fluxcheck.internal.model.problem.Problem;
import dev.fluxcheck.internal.model.problem.Space;
import dev.fluxcheck.internal.model.problem.Unknown;
import dev.fluxcheck.internal.model.space.Equality;
import dev.fluxcheck.internal.model.space.Operand;
import dev.fluxcheck.internal.show.words.Reason;
import dev.fluxcheck.internal.show.words.Why;
import dev.fluxcheck.internal.support.BadInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Is an equation true for all smooth unknowns? Symja tries to prove it and jqwik to refute it, and
 * neither is believed alone: a proof is sampled too, and a counterexample is enclosed. Both are
 * then set against differences in the place of d.
 */
public final class IdentityCheck implements Question {
  private static final int MOST_READINGS = 1_500;

  /** Of the tries that agree, this many are repeated with differences. */
  private static final int CONFIRMED = 3;

  /** Without a proof, each reading needs this many tries at which both sides are defined. */
  private static final int FEWEST = 2;

  private final String equation;
  private final List<Unknown> unknowns;
  private final List<Reading> readings = new ArrayList<>();
  private final long seed;
  private final Optional<Example> given;

  /**
   * The equation is read in each space and for each degree; a reading that makes no sense is left
   * out.
   */
  public IdentityCheck(Problem.Equation asked) {
    this.equation = asked.shown();
    this.unknowns = asked.unknowns();
    this.seed = asked.seed();
    Optional<BadInput> fault = Optional.empty();
    for (Space space : asked.spaces()) {
      for (List<Unknown> choice : choices(space.dimension())) {
        try {
          readings.add(Reading.of(space, choice));
        } catch (BadInput e) {
          // In three dimensions every operator exists, so a fault there is the telling one.
          fault = fault.isEmpty() || space.dimension() <= 3 ? Optional.of(e) : fault;
        }
      }
    }
    if (readings.isEmpty()) {
      throw fault.orElseThrow();
    }
    this.given = asked.example().map(this::example);
  }

  private List<List<Unknown>> choices(int dimension) {
    List<List<Unknown>> all = List.of(List.of());
    for (Unknown unknown : unknowns) {
      all =
          all.stream()
              .flatMap(
                  some ->
                      unknown.choices(dimension).stream()
                          .map(next -> Stream.concat(some.stream(), Stream.of(next)).toList()))
              .toList();
      if (all.size() > MOST_READINGS) {
        throw new BadInput(
            "the forms of any degree have more than "
                + MOST_READINGS
                + " choices of degrees; give some of them one");
      }
    }
    return all.stream()
        .sorted(Comparator.comparingInt(choice -> choice.stream().mapToInt(Unknown::degree).sum()))
        .toList();
  }

  private Example example(Problem.Equation.Given values) {
    Reading reading = readings.get(0);
    if (readings.size() > 1
        || values.point().length != reading.block().dimension()
        || !values
            .formulas()
            .keySet()
            .equals(unknowns.stream().map(Unknown::name).collect(Collectors.toSet()))) {
      throw new BadInput(
          "a counterexample needs the coordinates, a degree and a formula for each unknown, and a number for each coordinate and each free constant");
    }
    List<String> names = reading.space().coordinates();
    List<List<Expr>> components = new ArrayList<>();
    for (Unknown unknown : reading.unknowns()) {
      Operand value = Objects.requireNonNull(values.formulas().get(unknown.name()));
      boolean lone =
          names.size() == 1
              && unknown.zero(names) instanceof Operand.Vector
              && value instanceof Operand.Scalar;
      if (!value.isZero() && !lone && !value.kind().equals(unknown.generic(names).kind())) {
        throw new BadInput(
            "'"
                + unknown.name()
                + "' is "
                + unknown.generic(names).kind()
                + ", but its formula is "
                + value.kind());
      }
      components.add(lone ? value.entries() : unknown.zero(names).components(value, names));
    }
    return new Example(reading, components, values.point());
  }

  @Override
  public String check() {
    return "identity";
  }

  @Override
  public Optional<String> valueLabel() {
    return Optional.empty();
  }

  @Override
  public Result prove() {
    return answer().ifProved(Why.ALGEBRA_DID_NOT_REDUCE.of());
  }

  @Override
  public Result answer() {
    if (given.isPresent()) {
      return switch (given.get().shows()) {
        case DIFFERENT -> refuted(given.get(), List.of());
        case EQUAL -> Result.of(Verdict.HOLDS, Why.SIDES_AGREE_THESE.of());
        case NOTHING -> Result.of(Verdict.INCONCLUSIVE, Why.SIDE_NOT_DEFINED.of());
      };
    }
    List<Reading> telling =
        readings.stream().filter(reading -> !reading.generic().vacuous()).toList();
    if (telling.isEmpty()) {
      return Result.of(Verdict.INCONCLUSIVE, Why.READS_WANT_DIMENSIONS.of(where(readings)));
    }
    return unknowns.isEmpty() ? judged(telling) : hunted(telling);
  }

  /** Without unknowns there is nothing to draw, and an equation is judged as a claim is. */
  private Result judged(List<Reading> telling) {
    List<Comparison.Outcome> outcomes = new ArrayList<>();
    for (Reading reading : telling) {
      Comparison.Outcome found = reading.judge().decide();
      outcomes.add(found);
      if (found.witness().isPresent()) {
        Example example = new Example(reading, List.of(), found.witness().get().point());
        List<Reading> proved =
            telling.stream()
                .filter(
                    other ->
                        !other.equals(reading)
                            && !other.hasBranches()
                            && other.proof(other.generic()).isProof())
                .toList();
        return refuted(example, Truths.of(unknowns, telling, proved))
            .on(found.witness().get().certificate())
            .withSamples(found.points().size());
      }
    }
    int points = outcomes.stream().mapToInt(found -> found.points().size()).min().orElse(0);
    Certificate proof =
        outcomes.stream()
            .map(Comparison.Outcome::certificate)
            .reduce(Certificate::and)
            .orElseThrow();
    Optional<Reason> doubt = outcomes.stream().flatMap(found -> found.doubt().stream()).findFirst();
    if (points < Comparison.FEWEST || doubt.isPresent()) {
      return Result.of(
          Verdict.INCONCLUSIVE,
          doubt.map(why -> Why.NO_EXAMPLE_REFUTES.of(why)).orElse(Why.BOTH_SIDES_DEFINED.of()));
    }
    if (telling.size() == readings.size()
        && telling.stream().allMatch(reading -> reading.generic().isConstant())) {
      return Result.of(
              Verdict.HOLDS, (proof.isProof() ? Why.NUMBERS_EQUAL : Why.NUMBERS_AGREE).of())
          .on(proof)
          .withSamples(points);
    }
    return held(telling, proof, Why.POINTS_AGREE.of(points)).withSamples(points);
  }

  private Result hunted(List<Reading> telling) {
    List<Certificate> proofs =
        telling.stream().map(reading -> reading.proof(reading.generic())).toList();
    List<Reading> unproved =
        IntStream.range(0, proofs.size())
            .filter(i -> !proofs.get(i).isProof())
            .mapToObj(telling::get)
            .toList();
    IdentityHashMap<Equality, Jets> searches = new IdentityHashMap<>();
    Function<Reading, Jets> jets =
        reading -> searches.computeIfAbsent(reading.generic(), sides -> new Jets(reading));
    Predicate<Reading> sure = reading -> !unproved.contains(reading) && !reading.hasBranches();
    List<Reading> proved = telling.stream().filter(sure).toList();
    List<Reading> suspects = telling.stream().filter(sure.negate()).toList();
    List<Hunt.Tried> tried = new ArrayList<>();
    return hunt(new Hunt(suspects, proved, jets), tried::add)
        .or(
            () ->
                hunt(
                    new Hunt(
                        suspects.stream()
                            .filter(reading -> !reading.space().whole().isFinite())
                            .map(Reading::widened)
                            .toList(),
                        List.of(),
                        jets),
                    tried::add))
        .map(
            found -> {
              if (proved.contains(found.reading())) {
                throw new Conflict("the sides are equal", "they differ for " + found.texts());
              }
              return refuted(found, Truths.of(unknowns, telling, proved));
            })
        .or(
            () ->
                unproved.stream()
                    .filter(
                        reading ->
                            tried.stream().anyMatch(each -> each.shows() == Example.Shows.EQUAL))
                    .flatMap(reading -> jets.apply(reading).doubt().stream())
                    .findFirst()
                    .map(why -> Result.of(Verdict.INCONCLUSIVE, Why.NO_EXAMPLE_REFUTES.of(why))))
        .orElseGet(
            () ->
                accepted(
                    telling,
                    unproved,
                    proofs.stream().reduce(Certificate::and).orElseThrow(),
                    tried.stream()
                        .filter(each -> each.shows() == Example.Shows.EQUAL)
                        .map(Hunt.Tried::example)
                        .toList()))
        .withSamples(tried.size());
  }

  private Optional<Example> hunt(Hunt hunt, Consumer<Hunt.Tried> tried) {
    if (hunt.tries() == 0) {
      return Optional.empty();
    }
    Search<Example, Hunt.Tried> search = new Search<>(hunt, check(), seed, hunt.tries(), tried);
    Launch.run(search);
    return search.failure().map(found -> found.shrunk());
  }

  private Reason where(List<Reading> some) {
    List<Integer> dimensions = some.stream().map(Reading::dimension).distinct().toList();
    return (dimensions.size() > 1 ? Why.IN_DIMENSIONS : Why.IN_DIMENSION).of(dimensions);
  }

  private Result accepted(
      List<Reading> telling, List<Reading> unproved, Certificate proof, List<Example> agreed) {
    if (agreed.isEmpty()
        || unproved.stream()
            .anyMatch(
                reading ->
                    agreed.stream()
                            .filter(
                                example -> example.reading().widened().equals(reading.widened()))
                            .count()
                        < FEWEST)) {
      return Result.of(Verdict.INCONCLUSIVE, Why.BOTH_SIDES_DEFINED.of());
    }
    boolean differentiates = telling.get(0).generic().differentiates();
    List<Boolean> confirmed =
        IntStream.range(0, differentiates ? CONFIRMED : 0)
            .map(i -> i * (agreed.size() - 1) / (CONFIRMED - 1))
            .distinct()
            .mapToObj(agreed::get)
            .flatMap(
                example ->
                    Differences.confirm(example, example.reading().filled(example.components()))
                        .stream())
            .toList();
    if (confirmed.contains(false)) {
      throw new Conflict(
          "Symja's derivatives are right", "central differences deny them on an example");
    }
    Reason evidence =
        Why.EXAMPLES_AGREE.of(
            agreed.size(),
            confirmed.isEmpty() ? Reason.NONE : Why.ALSO_BY_DIFFERENCES.of(confirmed.size()));
    return held(telling, proof, evidence);
  }

  private Result held(List<Reading> telling, Certificate proof, Reason evidence) {
    boolean differentiates = telling.get(0).generic().differentiates();
    long all =
        telling.stream()
            .map(Reading::space)
            .distinct()
            .mapToLong(space -> choices(space.dimension()).size())
            .sum();
    Reason scope =
        Why.SCOPE_OF_IDENTITY.of(
            where(telling),
            unknowns.stream().noneMatch(Unknown::hasAnyDegree)
                ? Reason.NONE
                : (readings.stream()
                            .filter(
                                reading ->
                                    telling.stream()
                                        .anyMatch(
                                            other -> other.dimension() == reading.dimension()))
                            .count()
                        == all
                    ? Why.EVERY_DEGREE.of()
                    : Why.DEGREES_MAKES_SENSE.of()),
            telling.get(0).constants().constants().isEmpty()
                ? Reason.NONE
                : Why.FOR_CONSTANTS.of(telling.get(0).constants().constants()),
            bound(telling.get(telling.size() - 1).space().whole(), proof),
            telling.stream().allMatch(IdentityCheck::isEntire)
                ? Reason.NONE
                : Why.WHEREVER_BOTH_SIDES.of(differentiates ? Why.NO_SEAM.of() : Reason.NONE));
    return proof.isProof()
        ? Result.of(Verdict.HOLDS, Why.PROVED_ALGEBRA.of(scope, evidence)).on(proof)
        : Result.of(Verdict.HOLDS, Why.NO_COUNTEREXAMPLE_FOUND.of(scope, evidence));
  }

  private static Reason bound(Extent whole, Certificate proof) {
    return whole.isFinite()
        ? Why.ON.of(Evidence.words(whole))
        : (proof.isProof() ? Reason.NONE : Why.OUT_TO.of(Comparison.FARTHEST));
  }

  private static boolean isEntire(Reading reading) {
    List<Expr> both = reading.generic().both();
    Variables all =
        new Variables(
            reading.space().whole(), reading.constants().constants(), Symbols.undefined(both));
    // Any one variable stands for every unknown, since only the seams are counted.
    return Seam.within(
            both.stream()
                .map(each -> Exprs.rewrite(each, node -> Jet.is(node) ? Exprs.variable(0) : node))
                .map(all::in)
                .toList())
        .stream()
        .allMatch(
            seam ->
                seam.function().variables() == 0
                    || (!reading.generic().differentiates() && seam.isBranch()));
  }

  private Result refuted(Example example, List<String> truths) {
    Equality sides = example.reading().with(example.components());
    if (sides.differentiates() && Differences.confirm(example, sides).equals(Optional.of(false))) {
      throw new Conflict(
          "Symja's derivatives are right", "central differences deny them for " + example.texts());
    }
    List<String> names = example.reading().space().coordinates();
    double[] point = Arrays.copyOf(example.point(), names.size());
    Residual residual = new Residual(example, sides);
    List<String> shown = residual.sides();
    Map<String, Double> constants = example.reading().constants().values(example.point());

    Map<String, String> kinds = new LinkedHashMap<>();
    example.reading().unknowns().forEach(unknown -> kinds.put(unknown.name(), unknown.word()));
    return residual
        .refutation(truths)
        .on(example.look(sides).certificate())
        .with("unknowns", example.texts())
        .with("kinds", kinds)
        .with("coordinates", names)
        .with("point", Evidence.point(point))
        .with("constants", constants)
        .with("left", shown.get(0))
        .with("right", shown.get(1))
        .with("holds", truths);
  }

  @Override
  public boolean hasFormula() {
    return false;
  }

  @Override
  public Exhibit exhibit() {
    String all =
        unknowns.stream()
            .map(unknown -> unknown.word() + " " + unknown.name())
            .collect(Collectors.joining(", "));
    return new Exhibit(
        TypedForm.scalar(readings.get(0).space().coordinates(), Exprs.ZERO),
        "Is " + equation + (all.isEmpty() ? "" : " for every " + all) + "?",
        Exhibit.NOWHERE,
        Optional.empty());
  }

  @Override
  public void illustrate(Canvas canvas, Result result) {
    canvas.facts(facts(result));
  }

  /** A counterexample and both sides, by their labels; nothing for another result. */
  public static Map<String, String> facts(Result result) {
    Map<String, String> facts = new LinkedHashMap<>();
    if (result.witness().get("unknowns") instanceof Map<?, ?> formulas) {
      formulas.forEach((name, formula) -> facts.put(name + " =", String.valueOf(formula)));
      for (String side : List.of("left", "right")) {
        String formula = String.valueOf(result.witness().get(side));
        if (formula.length() <= Residual.LONGEST) {
          facts.put(side + " side", formula);
        }
      }
    }
    return facts;
  }
}
