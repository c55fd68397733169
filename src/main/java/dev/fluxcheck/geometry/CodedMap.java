package dev.fluxcheck.geometry;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A map from two lambdas, whose results are checked for shape. */
record CodedMap(
    int sourceDimension,
    int targetDimension,
    UnaryOperator<double[]> value,
    Function<double[], double[][]> derivative)
    implements SmoothMap {
  @Override
  public double[] apply(double... point) {
    double[] image = value.apply(point.clone());
    if (image.length != targetDimension) {
      throw new IllegalArgumentException(
          "a map into R^" + targetDimension + " returned " + Arrays.toString(image));
    }
    return image;
  }

  @Override
  public double[][] jacobian(double... point) {
    double[][] matrix = derivative.apply(point.clone());
    if (matrix.length != targetDimension
        || Arrays.stream(matrix).anyMatch(row -> row.length != sourceDimension)) {
      throw new IllegalArgumentException(
          "the Jacobian needs %d rows of %d entries, but is %s"
              .formatted(targetDimension, sourceDimension, Arrays.deepToString(matrix)));
    }
    return matrix;
  }
}
