package dev.fluxcheck.internal.check.equal;

import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.engine.sampled.estimate.Verdict;
import dev.fluxcheck.internal.engine.sampled.quadrature.Cover;
import dev.fluxcheck.internal.engine.symbolic.Simplifier;
import dev.fluxcheck.internal.engine.trusted.enclosure.Ball;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.engine.trusted.regularity.Extent;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.evaluate.Unvalued;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.space.Equality;
import dev.fluxcheck.internal.show.words.Reason;
import dev.fluxcheck.internal.show.words.Why;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Words the failure of an equation: both sides, what is left over at the point, and the likely
 * slip.
 */
final class Residual {
  /** A formula with more characters than this is given by its value alone. */
  static final int LONGEST = 100;

  private static final int BITS = 320;
  private static final int POINTS = 12;
  private static final int FEWEST_RATIOS = 5;
  private static final double MATCH = 1e-8;

  private final Example example;
  private final Equality sides;
  private final List<String> names;
  private final List<String> shown;

  Residual(Example example, Equality sides) {
    this.example = example;
    this.sides = sides;
    this.names = example.reading().space().coordinates();
    this.shown =
        Stream.of(sides.left(), sides.right()).map(side -> text(Equality.sum(side))).toList();
  }

  List<String> sides() {
    return shown;
  }

  private String text(List<Expr> components) {
    return Printer.operand(
        sides.operand(components.stream().map(Simplifier::shorten).toList(), names), names);
  }

  /** The truths are conditions under which the equation was proved. */
  Result refutation(List<String> truths) {
    List<Expr> gaps = sides.gaps();
    List<Ball> values =
        example.at(Stream.concat(gaps.stream(), sides.both().stream()).toList(), BITS);
    int component =
        IntStream.range(0, gaps.size())
            .filter(i -> values.get(i).sign() != 0)
            .findFirst()
            .orElse(0);
    double residual = values.get(component).range().middle();
    String label = sides.kind().labels(names).get(component);
    double[] point = Arrays.copyOf(example.point(), names.size());
    Map<String, Object> with = new LinkedHashMap<>(example.texts());
    with.putAll(example.reading().constants().values(example.point()));
    boolean brief = shown.stream().allMatch(side -> side.length() <= LONGEST);
    boolean solution = example.components().isEmpty();
    Expr gap = Simplifier.shorten(gaps.get(component));
    Reason found =
        brief
            ? (sides.isConstant() && solution ? Why.TWO_NUMBERS : Why.LEFT_SIDE_RIGHT)
                .of(
                    names,
                    with,
                    shown.get(0),
                    shown.get(1),
                    gaps.stream().map(Simplifier::shorten).anyMatch(each -> each.variables() != 0)
                        ? Why.DIFFER.of(point)
                        : Reason.NONE)
            : Why.SIDES_DIFFER_AT.of(
                names,
                point,
                with,
                gaps.size() > 1 ? Why.IN_COMPONENT.of(label) : Reason.NONE,
                value(values.get(gaps.size() + component)),
                value(values.get(2 * gaps.size() + component)));
    Reason slip = solution && truths.isEmpty() ? slip().orElse(Reason.NONE) : Reason.NONE;
    String formula = Printer.scalar(gap, names);
    if (!brief && formula.length() <= LONGEST && !(gap instanceof Expr.Num)) {
      found = Why.RESIDUAL_FORMULA.of(found, formula, residual, slip);
    } else if (solution || !brief) {
      found = (sides.isConstant() ? Why.RESIDUAL : Why.RESIDUAL_THERE).of(found, residual, slip);
    }
    Result result =
        Result.of(
                Verdict.FAILS,
                Why.BOTH.of(
                    found,
                    truths.stream().map(truth -> "; " + truth).collect(Collectors.joining())))
            .with("residual", residual)
            .with("component", label);
    return slip.equals(Reason.NONE) ? result : result.with("slip", slip.toString());
  }

  private static double value(Ball value) {
    return value.sign() == 0 ? 0 : value.range().middle();
  }

  /** Seeks a term that some factor, the same throughout space, would put right. */
  private Optional<Reason> slip() {
    int left = sides.left().size();
    List<List<Expr>> terms = Stream.concat(sides.left().stream(), sides.right().stream()).toList();
    List<Expr> gaps = sides.gaps();
    for (int i = terms.size() - 1; i >= 0; i--) {
      List<Expr> term = terms.get(i);
      int sign = i < left ? -1 : 1;
      List<Expr> factors =
          IntStream.range(0, gaps.size())
              .filter(
                  j ->
                      !term.get(j).equals(Exprs.ZERO)
                          || !Simplifier.shorten(gaps.get(j)).equals(Exprs.ZERO))
              .mapToObj(
                  j -> Basic.DIV.of(Exprs.addSigned(term.get(j), sign, gaps.get(j)), term.get(j)))
              .toList();
      OptionalDouble first = common(factors, 0);
      OptionalDouble second = first.isPresent() ? common(factors, 1) : first;
      Reason side = (i < left ? Why.LEFT_SIDE : Why.RIGHT_SIDE).of();
      boolean alone = (i < left ? left : terms.size() - left) == 1;
      // A factor of 1 mends nothing, and any two numbers differ by some factor.
      if (second.isPresent()
          && !(alone && second.getAsDouble() == 0)
          && Math.abs(second.getAsDouble() - 1) > MATCH
          && (!sides.isConstant() || Math.abs(second.getAsDouble() + 1) < MATCH)) {
        return Optional.of(
            words(
                alone ? side : Why.TERM_OF_SIDE.of(1 + (i < left ? i : i - left), side),
                factors.get(0),
                first.orElseThrow(),
                second.getAsDouble()));
      }
    }
    return Optional.empty();
  }

  private Reason words(Reason term, Expr factor, double first, double second) {
    if (Math.abs(first - second) <= MATCH * Math.abs(first)) {
      return first == 0
          ? Why.TERM_TOO_MANY.of(term)
          : (Math.abs(first + 1) < MATCH
              ? Why.TERM_HAS_WRONG_SIGN.of(term)
              : Why.TERM_LACKS_FACTOR.of(term, Numbers.show(first, 6)));
    }
    Expr shortest = Simplifier.shorten(Exprs.substitute(factor, example.place()));
    String formula = Printer.scalar(shortest, names);
    return formula.length() <= LONGEST / 2
        ? Why.TERM_LACKS_FACTOR.of(term, formula)
        : Why.TERM_LACKS_SOME_FACTOR.of(term);
  }

  /** The one value that some formulas have at several points, for one choice of the constants. */
  private OptionalDouble common(List<Expr> formulas, int choice) {
    Unvalued constants = example.reading().constants();
    Enclosing values =
        Enclosing.of(
            formulas.stream()
                .map(
                    constants.at(
                        Extent.somewhere(
                            example.reading().space().whole().then(constants.constants()).box(),
                            choice)))
                .toList());
    double[] all =
        Cover.spread(example.reading().space().block(), POINTS).stream()
            .flatMap(point -> values.at(point, Enclosing.FIRST_BITS).stream())
            .mapToDouble(value -> value.isKnown() ? value(value) : Double.NaN)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return all.length >= Math.max(FEWEST_RATIOS, (formulas.size() - 1) * POINTS + 1)
            && all[all.length - 1] - all[0] <= MATCH * Math.abs(all[0])
        ? OptionalDouble.of(all[0])
        : OptionalDouble.empty();
  }
}
