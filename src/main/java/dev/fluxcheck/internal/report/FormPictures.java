package dev.fluxcheck.internal.report;

import dev.fluxcheck.algebra.MultiIndex;
import dev.fluxcheck.form.Estimate;
import dev.fluxcheck.form.Status;
import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.geometry.Chain;
import dev.fluxcheck.geometry.SingularBlock;
import dev.fluxcheck.internal.expression.Expr;
import dev.fluxcheck.internal.expression.Exprs;
import dev.fluxcheck.internal.expression.Numbers;
import dev.fluxcheck.internal.expression.Program;
import dev.fluxcheck.internal.expression.TypedForm;
import dev.fluxcheck.internal.numeric.Effort;
import dev.fluxcheck.internal.numeric.Integrator;
import dev.fluxcheck.internal.numeric.Neighbourhood;
import dev.fluxcheck.internal.symbolic.Symbolic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Pictures of a form itself: on a plane with a block and its fluxes, or as a graph along a line.
 */
final class FormPictures {
  static final Effort EFFORT = new Effort(1e-9, 200_000);

  private static final int EDGE_POINTS = 40;
  private static final int GRAPH_POINTS = 1_200;

  private FormPictures() {}

  /** The form round a singular block, with the flux through each face if it has faces to cross. */
  static String withBlock(TypedForm form, SingularBlock block, List<double[]> marked, String what) {
    double[] middle = block.map().apply(block.centre());
    List<double[]> outline = new ArrayList<>(marked);
    outline.add(middle);
    Map<SingularBlock, Long> faces = Chain.of(block).boundary().terms();
    faces.keySet().forEach(face -> outline.addAll(edge(face)));
    if (form.dimension() == 1) {
      return onLine(form, outline.subList(marked.size() + 1, outline.size()), marked, what);
    }
    double[] centre = marked.isEmpty() ? middle : marked.get(0).clone();
    double radius = 0;
    for (int axis = 0; axis < 2; axis++) {
      int which = axis;
      double[] values = outline.stream().mapToDouble(point -> point[which]).sorted().toArray();
      centre[axis] = (values[0] + values[values.length - 1]) / 2;
      radius = Math.max(radius, 0.86 * (values[values.length - 1] - values[0]));
    }
    Slice slice = new Slice(form, centre, radius > 0 ? radius : 1);
    Plot plot = slice.plot();
    String fluxes = drawFaces(plot, form, block, faces);
    marked.forEach(point -> plot.dot(point[0], point[1], Plot.ACCENT));
    return plot.figure(
        what
            + fluxes
            + slice.where()
            + (form.dimension() > 2 ? " The block is projected onto it." : ""));
  }

  private static String drawFaces(
      Plot plot, TypedForm form, SingularBlock block, Map<SingularBlock, Long> faces) {
    String stroke =
        "fill=\"none\" stroke=\"" + Plot.INK + "\" stroke-width=\"2.4\" stroke-linejoin=\"round\"";
    boolean crossed = block.dimension() == form.degree() + 1;
    Integrator integrator = new Integrator(form, EFFORT);
    double[] inside = block.map().apply(block.centre());
    List<String> hidden = new ArrayList<>();
    plot.draw(
        block.dimension() == 1
            ? "<path d=\"" + plot.path(edge(block)) + "\" " + stroke + "/>"
            : "");
    faces.forEach(
        (face, sign) -> {
          List<double[]> edge = edge(face);
          double[] at = face.map().apply(face.centre());
          double dx = plot.x(at[0]) - plot.x(inside[0]);
          double dy = plot.y(at[1]) - plot.y(inside[1]);
          double reach = Math.hypot(dx, dy);
          String flux = crossed ? signed(integrator.over(Chain.of(face).times(sign))) : "";
          if (reach < 1 && face.dimension() > 1) {
            hidden.add(flux);
            return;
          }
          plot.draw(
              "<path d=\""
                  + plot.path(edge)
                  + (face.dimension() == 1 ? direction(plot, edge, sign) : "")
                  + "\" "
                  + stroke
                  + "/>");
          if (reach < 1) {
            hidden.add(flux);
          } else {
            plot.label(
                plot.x(at[0]) + dx / reach * (12 + 3.9 * flux.length()),
                plot.y(at[1]) + dy / reach * 17,
                flux);
          }
        });
    if (!crossed) {
      return "";
    }
    plot.key(
        "<path d=\"M0 0h30\" " + stroke + "/>",
        "the oriented boundary, with the flux through each face");
    String others =
        hidden.isEmpty() ? "" : " The faces seen head-on add " + String.join(" and ", hidden) + ".";
    return others
        + " The flux out of the block is "
        + signed(integrator.over(Chain.of(block).boundary()))
        + ".";
  }

  /** An arrowhead a third of the way along an edge, pointing the way that it is oriented. */
  private static String direction(Plot plot, List<double[]> edge, long sign) {
    double[] at = edge.get(EDGE_POINTS / 3);
    double[] next = edge.get(EDGE_POINTS / 3 + (sign > 0 ? 1 : -1));
    double dx = plot.x(next[0]) - plot.x(at[0]);
    double dy = plot.y(next[1]) - plot.y(at[1]);
    double scale = 7 / Math.hypot(dx, dy);
    return Double.isFinite(scale)
        ? Plot.format(
            "M%.1f %.1fm%.1f %.1fL%.1f %.1fl%.1f %.1f",
            plot.x(at[0]),
            plot.y(at[1]),
            scale * (-dx + dy * 0.7),
            scale * (-dy - dx * 0.7),
            plot.x(at[0]),
            plot.y(at[1]),
            scale * (-dx - dy * 0.7),
            scale * (-dy + dx * 0.7))
        : "";
  }

  private static String signed(Estimate flux) {
    if (flux.status() != Status.ESTIMATED) {
      return "undefined";
    }
    return Math.abs(flux.value()) <= flux.error()
        ? "0"
        : (flux.value() > 0 ? "+" : "") + Numbers.show(flux.value(), 4);
  }

  /** Points along a block's first free side, through its middle; for a point, the point. */
  private static List<double[]> edge(SingularBlock block) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i <= (block.dimension() == 0 ? 0 : EDGE_POINTS); i++) {
      double[] parameters = block.centre();
      if (block.dimension() > 0) {
        int axis = block.freeAxes()[0];
        parameters[axis] =
            block.lowerCorner()[axis]
                + (block.upperCorner()[axis] - block.lowerCorner()[axis]) * i / EDGE_POINTS;
      }
      points.add(block.map().apply(parameters));
    }
    return points;
  }

  /** The graph of a form on the line, with the chord between a block's ends. */
  private static String onLine(
      TypedForm form, List<double[]> ends, List<double[]> marked, String what) {
    Program function = form.program();
    Axis along = Axis.linear(form.coordinates().get(0), ends.stream().mapToDouble(end -> end[0]));
    List<double[]> graph = graph(along, x -> function.at(x)[0]);
    Plot plot =
        new Plot(along, clipped(form.degree() == 0 ? "f" : "the coefficient", graph), false);
    plot.series(form.degree() == 0 ? "the function" : "the coefficient", graph, false);
    if (form.degree() == 0) {
      plot.series(
          "the chord; its slope is the flux density",
          ends.stream().map(end -> new double[] {end[0], function.at(end)[0]}).toList(),
          true);
    }
    marked.forEach(point -> plot.dot(point[0], function.at(point)[0], Plot.ACCENT));
    return plot.figure(what);
  }

  /** For a form with one term in one variable: the coefficient and its slope, as graphs. */
  static List<String> profiles(TypedForm form, Block block) {
    Expr coefficient =
        form.terms().size() == 1 ? form.coefficient(form.terms().firstKey()) : Exprs.ZERO;
    int axis = Long.numberOfTrailingZeros(coefficient.variables());
    if (Long.bitCount(coefficient.variables()) != 1 || form.terms().firstKey().contains(axis)) {
      return List.of();
    }
    String name = form.coordinates().get(axis);
    Expr slope =
        Symbolic.d(TypedForm.scalar(form.coordinates(), coefficient))
            .form()
            .coefficient(MultiIndex.of(axis));
    Program both = Program.of(List.of(coefficient, slope));
    Axis along = new Axis(name, block.lower(axis), block.upper(axis), false);
    DoubleFunction<double[]> at =
        x -> IntStream.range(0, form.dimension()).mapToDouble(i -> x).toArray();
    List<List<double[]>> graphs =
        List.of(
            graph(along, x -> both.at(at.apply(x))[0]),
            graph(
                along,
                x ->
                    new Neighbourhood(form, at.apply(x)).seams().isEmpty()
                        ? both.at(at.apply(x))[1]
                        : Double.NaN));
    Plot values =
        new Plot(
            Axis.linear(name, Arrays.stream(new double[] {along.from(), along.to()})),
            clipped("the coefficient", graphs.get(0)),
            false);
    values.series("the coefficient", graphs.get(0), false);
    Plot slopes = new Plot(values.horizontal, clipped("its slope", graphs.get(1)), false);
    slopes.series("its slope along " + name + ", where it has one", graphs.get(1), false);
    String second = slopes.figure("The slope of the coefficient, which is what dω integrates.");
    return form.dimension() == 1
        ? List.of(second)
        : List.of(values.figure("The coefficient depends on " + name + " alone."), second);
  }

  /** A graph that breaks at jumps, so that no line suggests values in between. */
  static List<double[]> graph(Axis along, DoubleUnaryOperator function) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i <= GRAPH_POINTS; i++) {
      double x = along.at((double) i / GRAPH_POINTS);
      points.add(new double[] {x, function.applyAsDouble(x)});
    }
    return broken(points);
  }

  static List<double[]> broken(List<double[]> points) {
    List<double[]> pieces = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      double around = Math.max(rise(points, i - 2), rise(points, i + 2));
      if (rise(points, i) > 30 * around + 1e-7
          && rise(points, i - 3) + rise(points, i + 3) < rise(points, i) / 15) {
        pieces.add(new double[] {Double.NaN, Double.NaN});
      }
      pieces.add(points.get(i));
    }
    return pieces;
  }

  private static double rise(List<double[]> points, int i) {
    return i < 1 || i >= points.size() ? 0 : Math.abs(points.get(i)[1] - points.get(i - 1)[1]);
  }

  /** A vertical axis for a graph; if a pole dwarfs the rest, it is let run off the top. */
  static Axis clipped(String label, List<double[]> graph) {
    double[] sorted =
        graph.stream().mapToDouble(point -> point[1]).filter(Double::isFinite).sorted().toArray();
    int cut = sorted.length / 50;
    boolean spiked =
        cut > 0
            && sorted[sorted.length - 1 - cut] > sorted[cut]
            && sorted[sorted.length - 1] - sorted[0]
                > 4 * (sorted[sorted.length - 1 - cut] - sorted[cut]);
    return Axis.linear(
        label, spiked ? Arrays.stream(sorted, cut, sorted.length - cut) : Arrays.stream(sorted));
  }
}
