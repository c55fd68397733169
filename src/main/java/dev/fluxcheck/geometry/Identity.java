package dev.fluxcheck.geometry;

/** The identity of Rⁿ. */
record Identity(int sourceDimension) implements SmoothMap {
  @Override
  public int targetDimension() {
    return sourceDimension;
  }

  @Override
  public double[] apply(double... point) {
    return point.clone();
  }

  @Override
  public double[][] jacobian(double... point) {
    double[][] matrix = new double[sourceDimension][sourceDimension];
    for (int i = 0; i < sourceDimension; i++) {
      matrix[i][i] = 1;
    }
    return matrix;
  }
}
