package dev.fluxcheck.internal.testing.laws;

import dev.fluxcheck.algebra.MultiIndex;
import dev.fluxcheck.internal.language.bind.Coordinates;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.evaluate.TypedMap;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Takes a coordinate or a parameter out of a whole trial, which lowers its dimension or degree. */
final class Projections {
  private Projections() {}

  /** Every way to do so. Some results fit no law; the shrinker discards those. */
  static List<Trial> of(Trial trial) {
    List<Trial> smaller = new ArrayList<>();
    int n = trial.form().dimension();
    int parameters =
        trial.has(Trial.Part.MAP)
            ? trial.phi().sourceDimension()
            : (trial.has(Trial.Part.REGION) ? trial.cell().sides().size() : 0);
    boolean plain = trial.has(Trial.Part.REGION) && trial.cell().map().isIdentity();
    for (int axis = n - 1; axis >= 0 && n > 1; axis--) {
      for (Expr value : values(trial, axis)) {
        for (int contracted = 0;
            contracted < (trial.has(Trial.Part.SECOND) ? 4 : 2);
            contracted++) {
          Trial flatter = withoutCoordinate(trial, axis, value, contracted);
          smaller.add(plain ? withoutSide(flatter, axis) : flatter);
          for (int parameter = 0; parameter < parameters && !plain && contracted > 0; parameter++) {
            smaller.add(withoutParameter(flatter, parameter));
          }
        }
      }
    }
    // A wrong sign may show only in every other degree, so two differentials must go at once.
    for (int axis = n - 1; axis > 0 && n > 2 && parameters == 0; axis--) {
      for (int other = axis - 1; other >= 0; other--) {
        smaller.add(
            withoutCoordinate(withoutCoordinate(trial, axis, Exprs.ONE, 1), other, Exprs.ONE, 1));
      }
    }
    for (int parameter = parameters - 1; parameter >= 0 && !plain; parameter--) {
      smaller.add(withoutParameter(trial, parameter));
    }
    for (int axis = 0; axis < n && trial.form().degree() > 0; axis++) {
      Trial lower = trial.withForm(contract(trial.form(), axis));
      smaller.add(lower);
      for (int parameter = 0; parameter < parameters && !plain; parameter++) {
        smaller.add(withoutParameter(lower, parameter));
      }
    }
    return smaller;
  }

  /** What a dropped coordinate becomes: its value at the point, 1, or another coordinate. */
  private static List<Expr> values(Trial trial, int axis) {
    List<Expr> values = new ArrayList<>(List.of(Exprs.ONE));
    if (trial.has(Trial.Part.POINTS) && !trial.has(Trial.Part.MAP)) {
      values.add(Exprs.decimal(trial.points().get(0)[axis]));
    }
    values.addAll(Exprs.variables(trial.form().dimension() - 1));
    return values;
  }

  /** The bits of the last argument say which of the two forms lose a degree as well. */
  private static Trial withoutCoordinate(Trial trial, int axis, Expr value, int contracted) {
    Trial result =
        trial.withForm(
            restrict(
                contracted % 2 == 1 ? contract(trial.form(), axis) : trial.form(), axis, value));
    if (trial.has(Trial.Part.SECOND)) {
      result =
          result.withSecond(
              restrict(contracted >= 2 ? contract(trial.eta(), axis) : trial.eta(), axis, value));
    }
    if (trial.has(Trial.Part.MAP)) {
      return result.withMap(
          new TypedMap(trial.phi().parameters(), without(trial.phi().images(), axis)));
    }
    if (trial.has(Trial.Part.REGION)) {
      result =
          result.withRegion(
              each(
                  trial,
                  c ->
                      new Region.Cell(
                          c.times(),
                          new TypedMap(c.map().parameters(), without(c.map().images(), axis)),
                          c.sides())));
    }
    return result.withPoints(trial.points().stream().map(point -> without(point, axis)).toList());
  }

  private static Trial withoutSide(Trial trial, int axis) {
    List<Region.Side> sides = without(trial.cell().sides(), axis);
    return trial.withRegion(Trials.plain(sides)).withCuts(without(trial.cuts(), axis));
  }

  private static Trial withoutParameter(Trial trial, int parameter) {
    if (trial.has(Trial.Part.MAP)) {
      return trial
          .withMap(pin(trial.phi(), parameter, Exprs.decimal(trial.points().get(0)[parameter])))
          .withPoints(trial.points().stream().map(point -> without(point, parameter)).toList());
    }
    return trial.withRegion(
        each(
            trial,
            c ->
                new Region.Cell(
                    c.times(),
                    pin(c.map(), parameter, Exprs.ZERO),
                    without(c.sides(), parameter))));
  }

  private static TypedMap pin(TypedMap map, int parameter, Expr value) {
    List<Expr> images = replacements(map.sourceDimension(), parameter, value);
    return new TypedMap(
        Coordinates.parameters(map.sourceDimension() - 1),
        map.images().stream().map(image -> Exprs.substitute(image, images)).toList());
  }

  /** The terms with a differential, with it taken out. A form that has none stays as it is. */
  private static TypedForm contract(TypedForm form, int axis) {
    Map<MultiIndex, Expr> terms = new HashMap<>();
    form.terms().forEach((index, c) -> terms.put(index.without(axis), c));
    terms.keySet().removeIf(index -> index.degree() == form.degree());
    return terms.isEmpty() ? form : new TypedForm(form.coordinates(), form.degree() - 1, terms);
  }

  /** The terms without a differential, in the space without its coordinate. */
  private static TypedForm restrict(TypedForm form, int axis, Expr value) {
    List<Expr> images = replacements(form.dimension(), axis, value);
    Map<MultiIndex, Expr> terms = new HashMap<>();
    form.terms()
        .forEach(
            (index, c) -> {
              if (!index.contains(axis)) {
                int[] axes = Arrays.stream(index.axes()).map(a -> a > axis ? a - 1 : a).toArray();
                terms.put(MultiIndex.of(axes), Exprs.substitute(c, images));
              }
            });
    return new TypedForm(Coordinates.standard(form.dimension() - 1), form.degree(), terms);
  }

  private static List<Expr> replacements(int count, int dropped, Expr value) {
    List<Expr> images = Exprs.variables(count - 1);
    images.add(dropped, value);
    return images;
  }

  static <T> List<T> without(List<T> list, int position) {
    return IntStream.range(0, list.size()).filter(i -> i != position).mapToObj(list::get).toList();
  }

  private static double[] without(double[] point, int position) {
    return IntStream.range(0, point.length)
        .filter(i -> i != position)
        .mapToDouble(i -> point[i])
        .toArray();
  }

  private static Region each(Trial trial, UnaryOperator<Region.Cell> change) {
    return new Region(trial.chain().cells().stream().map(change).toList());
  }
}
