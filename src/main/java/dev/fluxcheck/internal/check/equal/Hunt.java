package dev.fluxcheck.internal.check.equal;

import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.engine.hunt.Draw;
import dev.fluxcheck.internal.engine.hunt.Search;
import dev.fluxcheck.internal.engine.hunt.Shrinks;
import dev.fluxcheck.internal.engine.hunt.Sizes;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.expression.Smooth;
import dev.fluxcheck.internal.support.Deadline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws and shrinks the examples that may refute an equation. The readings that algebra could not
 * prove come first, from the lowest dimension up, so a counterexample is found in the lowest.
 */
final class Hunt implements Search.Quarry<Example, Hunt.Tried> {
  /** The tries for each reading that is not proved; the last one searches its branches. */
  private static final int SUSPECT_TRIES = 12;

  /** In this one of them, every unknown is 0. */
  private static final int ZEROS = 9;

  /** The readings that are proved share at least this many. */
  private static final int PROVED_TRIES = 16;

  private static final int SHRINKING_TRIES = 1_500;
  private static final int HIGHEST_POWER = 12;
  private static final List<Double> SIZES = List.of(1e3, -1e3, 1e-3, -1e6, 1e6, -1.0);

  record Tried(Example example, Example.Shows shows) {}

  private final List<Reading> order = new ArrayList<>();
  private final int suspects;

  private final Function<Reading, Jets> jets;

  Hunt(List<Reading> unproved, List<Reading> proved, Function<Reading, Jets> jets) {
    this.jets = jets;
    unproved.forEach(reading -> order.addAll(Collections.nCopies(SUSPECT_TRIES, reading)));
    suspects = order.size();
    for (int i = 0; !proved.isEmpty() && i < Math.max(PROVED_TRIES, proved.size()); i++) {
      order.add(proved.get(i % proved.size()));
    }
  }

  int tries() {
    return order.size();
  }

  @Override
  public Example draw(Random random, int index) {
    Reading reading = order.get(index % order.size());

    Draw draw = new Draw(random);
    int style = (index < suspects ? index % SUSPECT_TRIES : index - suspects) % 6;
    Example drawn =
        new Example(
            reading,
            reading.components(
                (unknown, each) ->
                    index < suspects && index % SUSPECT_TRIES == ZEROS
                        ? Exprs.ZERO
                        : component(
                            draw,
                            random,
                            unknown.variables(reading.space().coordinates()).size(),
                            style)),
            IntStream.range(0, reading.block().dimension())
                .mapToDouble(axis -> coordinate(reading, axis, random, style == 5))
                .toArray());

    return index < suspects && index % SUSPECT_TRIES == SUSPECT_TRIES - 1
        ? jets.apply(reading).search().orElse(drawn)
        : drawn;
  }

  /**
   * Polynomials; waves, none of whose derivatives vanish; any functions; extreme sizes; and zeros.
   */
  private static Expr component(Draw draw, Random random, int n, int style) {
    Expr phase =
        IntStream.range(0, n)
            .mapToObj(
                axis ->
                    Exprs.mul(Exprs.decimal(random.nextInt(3, 20) / 10.0), Exprs.variable(axis)))
            .reduce(Exprs.integer(random.nextInt(-3, 4)), Exprs::add);
    return switch (style) {
      case 0 -> Exprs.add(draw.polynomial(n), phase);
      case 1 -> Exprs.add(Smooth.SIN.of(phase), draw.polynomial(n));
      case 2 ->
          Exprs.add(
              Smooth.EXP.of(Exprs.div(phase, Exprs.integer(4))), Exprs.square(draw.polynomial(n)));
      case 3 -> draw.function(n, 2);
      case 4 ->
          Exprs.mul(
              Exprs.decimal(SIZES.get(random.nextInt(SIZES.size()))),
              Exprs.add(draw.polynomial(n), phase));
      default -> random.nextBoolean() ? Exprs.integer(random.nextInt(-1, 2)) : draw.polynomial(n);
    };
  }

  private static double coordinate(Reading reading, int axis, Random random, boolean whole) {
    Block block = reading.block();
    double any =
        block.lower(axis)
            + block.side(axis)
                * Math.pow(
                    random.nextDouble(0.01, 0.99),
                    axis < reading.dimension() || block.upper(axis) != Reading.REACH ? 1 : 4);
    return DoubleStream.of(
            whole ? Math.rint(any) : Double.NaN, Double.parseDouble(Numbers.show(any, 3)))
        .filter(x -> isInside(block, axis, x))
        .findFirst()
        .orElse(any);
  }

  private static boolean isInside(Block block, int axis, double x) {
    return x > block.lower(axis) && x < block.upper(axis);
  }

  @Override
  public Stream<Example> simpler(Example example) {
    List<Supplier<Stream<Example>>> moves =
        List.of(
            () -> changed(example, Hunt::fewer),
            () ->
                changed(
                    example,
                    components ->
                        plainer(components, formula -> monomials(variables(formula, example)))),
            () -> moved(example),
            () ->
                changed(
                    example,
                    components ->
                        plainer(
                            components,
                            formula -> Shrinks.expression(formula, variables(formula, example)))));
    return moves.stream().flatMap(Supplier::get);
  }

  /** How many variables a component may be written in, whichever unknown it belongs to. */
  private static int variables(Expr formula, Example example) {
    return Math.max(
        Long.SIZE - Long.numberOfLeadingZeros(formula.variables()),
        example.reading().unknowns().stream()
            .mapToInt(unknown -> unknown.variables(example.reading().space().coordinates()).size())
            .min()
            .orElse(0));
  }

  private static Stream<Example> changed(
      Example example, Function<List<Expr>, Stream<List<Expr>>> change) {
    return Shrinks.each(example.components(), change).map(example::withComponents);
  }

  /** No component, one alone, or all but one. */
  private static Stream<List<Expr>> fewer(List<Expr> components) {
    IntFunction<List<Expr>> alone =
        kept ->
            IntStream.range(0, components.size())
                .mapToObj(i -> i == kept ? components.get(i) : Exprs.ZERO)
                .toList();
    return Stream.concat(
        IntStream.range(-1, components.size()).mapToObj(alone),
        plainer(components, formula -> Stream.of(Exprs.ZERO)));
  }

  private static Stream<List<Expr>> plainer(
      List<Expr> components, Function<Expr, Stream<Expr>> change) {
    return Shrinks.each(
        components, formula -> formula.equals(Exprs.ZERO) ? Stream.empty() : change.apply(formula));
  }

  private static Stream<Expr> monomials(int n) {
    List<Expr> variables = Exprs.variables(n);
    return Stream.of(
            Stream.of(Exprs.ONE, Exprs.integer(-1), Exprs.integer(2)),
            variables.stream(),
            variables.stream()
                .flatMap(
                    x ->
                        variables.subList(variables.indexOf(x) + 1, n).stream()
                            .map(y -> Exprs.mul(x, y))),
            IntStream.rangeClosed(2, HIGHEST_POWER)
                .boxed()
                .flatMap(
                    power -> variables.stream().map(x -> Basic.POW.of(x, Exprs.integer(power)))))
        .flatMap(formulas -> formulas);
  }

  private static Stream<Example> moved(Example example) {
    Block block = example.reading().block();
    return Shrinks.point(example.point())
        .filter(
            point ->
                IntStream.range(0, point.length)
                    .allMatch(
                        axis ->
                            isInside(block, axis, point[axis])
                                || point[axis] == example.point()[axis]))
        .map(point -> new Example(example.reading(), example.components(), point));
  }

  @Override
  public long[] size(Example example) {
    long[] formulas =
        Sizes.of(
            example.components().stream()
                .flatMap(List::stream)
                .filter(each -> !each.equals(Exprs.ZERO))
                .toList());
    return new long[] {formulas[0], formulas[1], formulas[2], Sizes.digits(example.point())};
  }

  @Override
  public Tried check(Example example) {
    Deadline.check();
    return new Tried(
        example,
        order.lastIndexOf(example.reading()) >= suspects
            ? example.showsQuickly()
            : example.shows());
  }

  @Override
  public boolean fails(Tried outcome) {
    return outcome.shows == Example.Shows.DIFFERENT;
  }

  @Override
  public int shrinkingTries() {
    return SHRINKING_TRIES;
  }
}
