package dev.fluxcheck.internal.show.explore;

import static dev.fluxcheck.internal.model.expression.Exprs.add;
import static dev.fluxcheck.internal.model.expression.Exprs.decimal;
import static dev.fluxcheck.internal.model.expression.Exprs.mul;
import static dev.fluxcheck.internal.model.expression.Exprs.variable;

import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.geometry.SingularBlock;
import dev.fluxcheck.internal.check.Exhibit;
import dev.fluxcheck.internal.engine.symbolic.Formula;
import dev.fluxcheck.internal.language.bind.Coordinates;
import dev.fluxcheck.internal.language.pose.Inputs;
import dev.fluxcheck.internal.language.pose.Sketch;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.language.syntax.SyntaxError;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.evaluate.TypedMap;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.expression.Smooth;
import dev.fluxcheck.internal.support.BadInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the page shows: a form, and a block that is turned in the plane of the first two
 * coordinates. The block has one side more than the form's degree: the width, and then the height
 * for each other.
 *
 * @param constants each with the value that its slider has
 * @param angle in degrees, anticlockwise
 */
record Scene(
    TypedForm form,
    boolean field,
    List<Expr.Named> constants,
    double[] centre,
    double width,
    double height,
    double angle,
    Supplier<Formula> derivative) {
  private static final int HIGHEST_DIMENSION = 6;

  /** Reads the state as the page and its URL hold it. */
  static Scene of(Map<String, String> state, LastForm last) {
    LastForm.Read read = last.of(state);
    Sketch sketch = read.sketch();
    TypedForm form = sketch.form();
    if (form.degree() >= form.dimension() || form.dimension() > HIGHEST_DIMENSION) {
      throw new BadInput(
          "the page needs a form whose degree is below its dimension, in at most "
              + HIGHEST_DIMENSION
              + " coordinates");
    }
    double[] centre = new double[form.dimension()];
    centre[0] = number(state, "x", 0);
    centre[1] = number(state, "y", 0);
    String rest = state.getOrDefault("rest", "");
    double[] others =
        rest.isBlank() ? new double[0] : field("the other coordinates", () -> Inputs.point(rest));
    System.arraycopy(others, 0, centre, 2, Math.min(others.length, centre.length - 2));
    return new Scene(
        form,
        sketch.field(),
        sketch.constants(),
        centre,
        length(state, "width"),
        length(state, "height"),
        number(state, "angle", 0),
        read::derivative);
  }

  static double length(Map<String, String> state, String key) {
    double length = number(state, key, 1);
    if (!(length >= 1e-9 && length <= 1e15)) {
      throw new BadInput("the " + key + " must be between 1e-9 and 1e15");
    }
    return length;
  }

  static double number(Map<String, String> state, String key, double otherwise) {
    String text = state.getOrDefault(key, "");
    return text.isBlank() ? otherwise : field(key, () -> Inputs.number(text));
  }

  private static <T> T field(String name, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (SyntaxError e) {
      throw new BadInput(name + ": " + e.problem());
    }
  }

  /** The state that shows a case. A curved block is shown as the upright one about its middle. */
  static Map<String, String> stateOf(Exhibit exhibit) {
    SingularBlock block = exhibit.block();
    double[] lower = block.lowerCorner();
    double[] upper = block.upperCorner();

    double[] centre =
        Arrays.copyOf(block.map().apply(block.centre()), Math.max(2, exhibit.form().dimension()));
    double width = lower.length == 0 ? 1 : upper[0] - lower[0];
    double height = lower.length < 2 ? width : upper[1] - lower[1];
    Map<String, String> state = new LinkedHashMap<>();
    state.put("form", Printer.form(exhibit.form()));
    state.put(
        "constants",
        Exprs.subtrees(exhibit.form().terms().values()).stream()
            .flatMap(
                node ->
                    node instanceof Expr.Named named
                        ? Stream.of(named.name() + "=" + Numbers.show(Program.valueOf(named)))
                        : Stream.empty())
            .collect(Collectors.joining(", ")));
    state.put("coordinates", String.join(", ", exhibit.form().coordinates()));
    state.put("x", Numbers.show(centre[0]));
    state.put("y", Numbers.show(centre[1]));
    state.put(
        "rest", String.join(", ", Arrays.stream(centre).skip(2).mapToObj(Numbers::show).toList()));
    state.put("width", Numbers.show(width));
    state.put("height", Numbers.show(height));
    state.put("angle", "0");
    state.put("viewX", Numbers.show(centre[0]));
    state.put("viewY", Numbers.show(centre[1]));
    state.put("view", Numbers.show(Math.max(width, height), 2));
    return state;
  }

  int sides() {
    return form.degree() + 1;
  }

  Block parameters() {
    double[] ends = new double[2 * sides()];
    Arrays.setAll(ends, i -> (i < 2 ? width : height) / (i % 2 == 0 ? -2 : 2));
    return Block.of(ends);
  }

  TypedMap map() {
    Expr turn = Basic.DIV.of(mul(decimal(angle), Expr.Constant.PI), Exprs.integer(180));
    boolean square = angle % 90 == 0;
    Expr cos = square ? decimal(Math.rint(Math.cos(Math.toRadians(angle)))) : Smooth.COS.of(turn);
    Expr sin = square ? decimal(Math.rint(Math.sin(Math.toRadians(angle)))) : Smooth.SIN.of(turn);
    List<Expr> images = new ArrayList<>();
    for (int axis = 0; axis < centre.length; axis++) {
      Expr across = sides() > 1 ? variable(1) : Exprs.ZERO;
      Expr offset = axis < sides() ? variable(axis) : Exprs.ZERO;
      if (axis < 2) {
        offset =
            axis == 0
                ? Exprs.sub(mul(cos, variable(0)), mul(sin, across))
                : add(mul(sin, variable(0)), mul(cos, across));
      }
      images.add(add(decimal(centre[axis]), offset));
    }
    return new TypedMap(Coordinates.parameters(sides()), images);
  }

  SingularBlock block() {
    return SingularBlock.of(map(), parameters());
  }

  Region region() {
    return new Region(List.of(new Region.Cell(1, map(), Region.sides(parameters()))));
  }
}
