package dev.fluxcheck.internal.testing.laws;

import dev.fluxcheck.internal.engine.hunt.Draw;
import dev.fluxcheck.internal.engine.sampled.estimate.Agreement;
import dev.fluxcheck.internal.engine.sampled.estimate.Approx;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.language.bind.Coordinates;
import dev.fluxcheck.internal.language.bind.Formulas;
import dev.fluxcheck.internal.language.bind.Scope;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.support.BadInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Laws that write one region in several ways: by relations, and with infinite ranges. */
final class RegionVerdicts {
  private static final List<String> EDGES =
      List.of(
          "a x + b y + c",
          "c + 2 - (x - a)^2 - (y - b)^2",
          "a x^2 + b y + c",
          "a x y + c",
          "abs(x - a) + b y + c",
          "a x^2 + b x y + y^2 + c",
          "y - a sin(x)",
          "sqrt(x^2 + y^2) + a x + c",
          "exp(a x) - y",
          "x^3 + a y",
          "sqrt(x + 3) + a y + c");
  private static final List<String> SOLIDS =
      List.of(
          "a x + b y + z + c", "x^2 + y^2 + a z + c", "3 + c - x^2 - y^2 - z^2", "a x^2 + z + c");
  private static final List<String> AMPLITUDES =
      List.of(
          "1",
          "1/x",
          "1/x^2",
          "1/sqrt(x)",
          "x/(1 + x^2)",
          "1/(x + abs(a))",
          "log(x)/x",
          "exp(-abs(a) x)",
          "exp(x)/(1 + exp(x))^2",
          "x/cosh(x)",
          "cosh(x) exp(-x)/x^2",
          "atan(x)/x");
  private static final List<String> WAVES =
      List.of(
          "1",
          "sin(a x)",
          "cos(a x + b)",
          "sin(x)^2",
          "sin(a x) cos(b x)",
          "sin(a x^2)",
          "cos(x + 1/x)",
          "sin(x)^3",
          "(sin(x) + cos(b x))");
  private static final List<String> BELLS =
      List.of(
          "exp(-x^2 - y^2)",
          "exp(-abs(a) x - y)",
          "(1 + b x) exp(-x^2 - x y - y^2)",
          "1/(1 + x^2 + y^2)^2",
          "exp(-x - y) cos(a x)",
          "1/(1 + x + y)^3");

  private RegionVerdicts() {}

  private static Expr drawn(Draw draw, String pattern, int dimension) {
    return Formulas.scalars(
            pattern,
            Scope.of(Coordinates.standard(dimension))
                .with(
                    Map.of(
                        "a",
                        Exprs.decimal(draw.factor()),
                        "b",
                        Exprs.decimal(draw.factor()),
                        "c",
                        Exprs.decimal(draw.factor() / 2))))
        .get(0);
  }

  /** The second form is positive on a part of the block. */
  static Trial cut(Draw draw, int dimension, int degree) {
    List<String> names = Coordinates.standard(dimension);
    Expr edge = drawn(draw, draw.among(dimension == 2 ? EDGES : SOLIDS), dimension);
    return Trial.of(TypedForm.scalar(names, Exprs.add(Exprs.ONE, draw.polynomial(dimension))))
        .withSecond(
            TypedForm.scalar(
                names,
                dimension == 2 && draw.oneIn(2)
                    ? Basic.MIN.of(edge, drawn(draw, draw.among(EDGES), 2))
                    : edge))
        .withRegion(
            Trials.plain(
                dimension == 2
                    ? Wild.sides(draw, 2)
                    : Collections.nCopies(
                        3, draw.among(List.of(Region.Side.of(0, 1), Region.Side.of(-2, 2))))));
  }

  /**
   * The parts of a block where a function is positive and negative add up to it, and in the plane
   * each is the integral of a test.
   */
  static Outcome relations(Trial trial) {
    List<String> names = trial.form().coordinates();
    String form = "(" + Printer.form(trial.form()) + ")";
    String edge = Printer.form(trial.eta());
    List<Region.Side> sides = trial.cell().sides();
    String block =
        IntStream.range(0, sides.size())
            .mapToObj(
                axis ->
                    Asked.number(sides.get(axis).lower())
                        + " <= "
                        + names.get(axis)
                        + " <= "
                        + Asked.number(sides.get(axis).upper()))
            .collect(Collectors.joining(", "));
    Asked whole = integral(form, names, "block", block);
    List<Asked> parts = new ArrayList<>();
    for (String sign : List.of(" >= 0", " <= 0")) {
      try {
        parts.add(integral(form, names, "over", block + ", " + edge + sign));
      } catch (BadInput empty) {
        parts.add(whole.with("form", "0"));
      }
    }
    Outcome sum = added(whole, parts);
    return names.size() > 2
        ? sum
        : sum.and(
            IntegralVerdicts.compare(
                parts.get(0), whole.with("form", "if(" + edge + " >= 0, " + form + ", 0)")));
  }

  private static Outcome added(Asked whole, List<Asked> parts) {
    if (whole.value().isEmpty() || parts.stream().anyMatch(part -> part.value().isEmpty())) {
      return (whole.holds() && parts.stream().anyMatch(Asked::fails))
              || (whole.fails() && parts.stream().allMatch(Asked::holds))
          ? whole.against(parts)
          : parts.stream().map(Asked::stands).reduce(whole.stands(), Outcome::and);
    }
    Interval sum =
        parts.stream()
            .map(part -> part.value().orElseThrow())
            .map(part -> Interval.of(part.value()).plus(Interval.within(part.error())))
            .reduce(Interval.ZERO, Interval::plus);
    return Agreement.between(whole.value().get(), new Approx(sum.middle(), sum.radius())).differs()
        ? whole.against(parts)
        : whole.stands();
  }

  /** The block is where an infinite range starts, and where it is cut. */
  static Trial tail(Draw draw, int dimension, int degree) {
    return Trial.of(
            TypedForm.scalar(
                Coordinates.standard(dimension),
                dimension == 1
                    ? Exprs.mul(
                        drawn(draw, draw.among(AMPLITUDES), 1), drawn(draw, draw.among(WAVES), 1))
                    : drawn(draw, draw.among(BELLS), 2)))
        .withRegion(
            Trials.plain(
                Collections.nCopies(
                    dimension,
                    Region.Side.of(dimension == 1 ? draw.between(1, 3) : 0, draw.decimal(4, 40)))));
  }

  /** An integral to infinity is the same in two parts, and in another variable or by relations. */
  static Outcome tails(Trial trial) {
    List<String> names = trial.form().coordinates();
    String from = Asked.number(trial.cell().sides().get(0).lower());
    String cut = Asked.number(trial.cell().sides().get(0).upper());
    String others = (", " + from + "..inf").repeat(names.size() - 1);
    String form = Printer.form(trial.form());
    Asked whole = integral(form, names, "block", from + "..inf" + others);
    Asked other =
        names.size() == 1
            ? Asked.of(
                "integral",
                "form",
                "(" + form + ") dx",
                "coordinates",
                "x",
                "parameters",
                "u",
                "map",
                "1/u",
                "block",
                "1/(" + from + ")..0")
            : integral(
                form,
                names,
                "over",
                names.stream().map(name -> name + " >= " + from).collect(Collectors.joining(", "))
                    + ", x^2 + y^2 >= 0");
    return added(
            whole,
            List.of(
                whole.with("block", from + ".." + cut + others),
                whole.with("block", cut + "..inf" + others)))
        .and(IntegralVerdicts.compare(whole, other));
  }

  /** The integral over a block, or over what some relations leave. */
  private static Asked integral(String form, List<String> names, String key, String region) {
    return Asked.of("integral", "form", form, "coordinates", String.join(", ", names), key, region);
  }
}
