package dev.fluxcheck.geometry;

import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A C¹ map Rᵐ → Rⁿ together with its derivative. */
public interface SmoothMap {
  /** The m of the domain. */
  int sourceDimension();

  /** The n of the space it maps into. */
  int targetDimension();

  /** The image of a point. */
  double[] apply(double... point);

  /** The derivative at a point, as n rows of m partial derivatives. */
  double[][] jacobian(double... point);

  /** The identity of Rⁿ. Identities of one dimension are equal. */
  static SmoothMap identity(int dimension) {
    return new Identity(dimension);
  }

  /** A map given by Java code for its value and its Jacobian. It equals only itself. */
  static SmoothMap of(
      int sourceDimension,
      int targetDimension,
      UnaryOperator<double[]> value,
      Function<double[], double[][]> jacobian) {
    return new CodedMap(sourceDimension, targetDimension, value, jacobian);
  }
}
