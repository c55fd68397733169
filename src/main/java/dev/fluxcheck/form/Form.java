package dev.fluxcheck.form;

import dev.fluxcheck.algebra.MultiIndex;
import dev.fluxcheck.algebra.Tensor;
import dev.fluxcheck.geometry.SmoothMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A differential form on Rⁿ, known only by its samples (Algorithm 1). No regularity is assumed. A
 * sampler returns NaN where the form is not defined.
 */
public interface Form {
  /** The n of Rⁿ. */
  int dimension();

  /** The k of a k-form. */
  int degree();

  /** Writes the components at a point into an array, in the order of {@link MultiIndex#all}. */
  void sample(double[] point, double[] components);

  /** A form from Java code that returns its components in the order of {@link MultiIndex#all}. */
  static Form of(int dimension, int degree, UnaryOperator<double[]> sampler) {
    return new CodedForm(dimension, degree, sampler, List.of());
  }

  /** The value at a point. */
  default Tensor at(double... point) {
    if (point.length != dimension()) {
      throw new IllegalArgumentException(
          Arrays.toString(point) + " is not a point of R^" + dimension());
    }
    double[] components = new double[MultiIndex.count(dimension(), degree())];
    sample(point, components);
    return Tensor.of(dimension(), degree(), components);
  }

  /** The functions named by {@link #withSeam}. */
  default List<ToDoubleFunction<double[]>> seams() {
    return List.of();
  }

  /**
   * The same form, with the hint that it may jump or kink where a continuous function changes sign.
   * Quadrature cuts there, and so finds features too thin for its nodes.
   */
  default Form withSeam(ToDoubleFunction<double[]> seam) {
    List<ToDoubleFunction<double[]>> seams = new ArrayList<>(seams());
    seams.add(seam);
    return new CodedForm(dimension(), degree(), x -> at(x).components(), List.copyOf(seams));
  }

  /** The sum with a form of the same dimension and degree. */
  default Form plus(Form other) {
    if (other.dimension() != dimension() || other.degree() != degree()) {
      throw new IllegalArgumentException(
          "cannot add a %d-form in R^%d and a %d-form in R^%d"
              .formatted(degree(), dimension(), other.degree(), other.dimension()));
    }
    return new CodedForm(
        dimension(), degree(), x -> at(x).plus(other.at(x)).components(), seamsWith(other));
  }

  /** The multiple by a number. */
  default Form times(double factor) {
    return new CodedForm(dimension(), degree(), x -> at(x).times(factor).components(), seams());
  }

  /** The exterior product, with this form on the left. */
  default Form wedge(Form other) {
    if (other.dimension() != dimension()) {
      throw new IllegalArgumentException(
          "cannot wedge forms in R^" + dimension() + " and R^" + other.dimension());
    }
    return new CodedForm(
        dimension(),
        degree() + other.degree(),
        x -> at(x).wedge(other.at(x)).components(),
        seamsWith(other));
  }

  /** φ*ω, whose value on vectors v at t is that of ω on φ′(t)v at φ(t). */
  default Form pullback(SmoothMap map) {
    if (map.targetDimension() != dimension()) {
      throw new IllegalArgumentException(
          "cannot pull a form in R^%d back by a map into R^%d"
              .formatted(dimension(), map.targetDimension()));
    }
    if (map.equals(SmoothMap.identity(dimension()))) {
      return this;
    }
    return new CodedForm(
        map.sourceDimension(),
        degree(),
        t -> at(map.apply(t)).pullback(map.jacobian(t)).components(),
        seams().stream()
            .<ToDoubleFunction<double[]>>map(seam -> t -> seam.applyAsDouble(map.apply(t)))
            .toList());
  }

  private List<ToDoubleFunction<double[]>> seamsWith(Form other) {
    return Stream.concat(seams().stream(), other.seams().stream()).distinct().toList();
  }
}
