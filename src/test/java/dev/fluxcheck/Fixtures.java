package dev.fluxcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluxcheck.form.Form;
import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.engine.trusted.regularity.End;
import dev.fluxcheck.internal.engine.trusted.regularity.Extent;
import dev.fluxcheck.internal.language.bind.Formulas;
import dev.fluxcheck.internal.language.bind.Scope;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.language.syntax.Macros;
import dev.fluxcheck.internal.language.syntax.Parser;
import dev.fluxcheck.internal.language.syntax.Source;
import dev.fluxcheck.internal.language.syntax.Syntax;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.evaluate.TypedMap;
import dev.fluxcheck.internal.model.expression.Expr;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Short ways to write inputs and expected values. The coordinates are x, y, z and w. */
public final class Fixtures {
  private static final List<String> NAMES = List.of("x", "y", "z", "w");

  private Fixtures() {}

  public static Expr expr(String text) {
    return Formulas.scalar(text, NAMES);
  }

  public static String text(Expr expr) {
    return Printer.scalar(expr, NAMES);
  }

  public static TypedForm typed(String text, int dimension) {
    return Formulas.form(text, NAMES.subList(0, dimension));
  }

  /** The same samples with the tree hidden. */
  public static Form asLambda(String text, int dimension) {
    Form form = typed(text, dimension);
    return Form.of(dimension, form.degree(), x -> form.at(x).components());
  }

  /** A block such as "0..1, 0..2". */
  public static Block sides(String text) {
    return Region.block(ends(text));
  }

  /** The image of a block under a map in x, y and z, such as "x cos(y), x sin(y)". */
  public static Region mapped(String images, String sides) {
    List<Region.Side> ends = ends(sides);
    TypedMap map =
        new TypedMap(NAMES.subList(0, ends.size()), Formulas.scalars(images, Scope.of(NAMES)));
    return new Region(List.of(new Region.Cell(1, map, ends)));
  }

  public static List<Region.Side> ends(String text) {
    return Fixtures.items(text).stream()
        .map(side -> side.split("\\.\\."))
        .map(ends -> new Region.Side(Formulas.constant(ends[0]), Formulas.constant(ends[1])))
        .toList();
  }

  /** A constant expression, in which u is half a unit in the last place of 1; or inf or -inf. */
  public static double number(String text) {
    if (text.strip().endsWith("inf")) {
      return text.contains("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Program.valueOf(Formulas.scalar(text, List.of("u")), 0x1p-53);
  }

  public static void assertNear(double actual, double expected) {
    assertNear(actual, expected, 1e-12);
  }

  /** Within a share of the expected value, so exactly if that is zero or infinite. */
  public static void assertNear(double actual, double expected, double share) {
    assertThat(actual)
        .isCloseTo(expected, within(Double.isFinite(expected) ? share * Math.abs(expected) : 0));
  }

  /** The parts of a list, as they were typed. */
  public static List<String> items(String text) {
    return Parser.parse(Source.of(text), Parser.Dialect.RANGES, new Macros())
        .split(Syntax.Level.LIST)
        .stream()
        .map(item -> item.span().shown())
        .toList();
  }

  /** A box with exact ends, any of which may be inf or -inf. */
  public static Extent extent(String text) {
    Function<String, End> end =
        typed ->
            typed.strip().endsWith("inf")
                ? End.of(number(typed))
                : End.of(Formulas.constant(typed));
    List<String[]> sides =
        Arrays.stream(text.split(",")).map(side -> side.split("\\.\\.")).toList();
    return new Extent(
        sides.stream().map(side -> end.apply(side[0])).toArray(End[]::new),
        sides.stream().map(side -> end.apply(side[1])).toArray(End[]::new));
  }

  /** Formulas with semicolons between them. */
  public static List<Expr> exprs(String text) {
    return Arrays.stream(text.split(";")).map(Fixtures::expr).toList();
  }
}
