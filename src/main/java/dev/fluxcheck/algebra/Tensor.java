package dev.fluxcheck.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * An alternating k-tensor on Rⁿ, stored by its components on increasing multi-indices. There is no
 * factor 1/k!: dx∧dy gives 1 on (e₁, e₂). Values are immutable, and NaN components propagate.
 */
public final class Tensor {
  private final int dimension;
  private final int degree;
  private final double[] components;

  private Tensor(int dimension, int degree, double[] components) {
    this.dimension = dimension;
    this.degree = degree;
    this.components = components;
  }

  /** The tensor with these components, in the order of {@link MultiIndex#all}. */
  public static Tensor of(int dimension, int degree, double... components) {
    int count = MultiIndex.count(dimension, degree);
    if (components.length != count) {
      throw new IllegalArgumentException(
          "a %d-form in R^%d has %d components, not %d"
              .formatted(degree, dimension, count, components.length));
    }
    return new Tensor(dimension, degree, components.clone());
  }

  /** The n of Rⁿ. */
  public int dimension() {
    return dimension;
  }

  /** The number of vectors it takes. */
  public int degree() {
    return degree;
  }

  /** A copy of the components, in the order of {@link MultiIndex#all}. */
  public double[] components() {
    return components.clone();
  }

  /** The coefficient of dxᴵ. */
  public double get(MultiIndex index) {
    if (index.degree() != degree) {
      throw new IllegalArgumentException("a " + degree + "-form has no component " + index);
    }
    return components[index.position(dimension)];
  }

  /** The largest absolute component. */
  public double norm() {
    double norm = 0;
    for (double component : components) {
      norm = Math.max(norm, Math.abs(component));
    }
    return norm;
  }

  /**
   * The full skew array of Algorithm 1, flattened: entry (i₁, …, iₖ) stands at i₁·nᵏ⁻¹ + … + iₖ.
   */
  public double[] skewArray() {
    if (Math.pow(dimension, degree) > 1 << 26) {
      throw new IllegalStateException(
          "the skew array would have " + dimension + "^" + degree + " entries");
    }
    double[] array = new double[(int) Math.pow(dimension, degree)];
    for (int entry = 0; entry < array.length; entry++) {
      MultiIndex index = MultiIndex.EMPTY;
      int sign = 1;
      for (int slot = 0, rest = entry; slot < degree; slot++, rest /= dimension) {
        MultiIndex factor = MultiIndex.of(rest % dimension);
        sign *= factor.wedgeSign(index);
        index = factor.union(index);
      }
      array[entry] = sign == 0 ? 0 : sign * get(index);
    }
    return array;
  }

  /** The value on k vectors of Rⁿ. */
  public double apply(double[]... vectors) {
    if (vectors.length != degree || Arrays.stream(vectors).anyMatch(v -> v.length != dimension)) {
      throw new IllegalArgumentException(
          "expected %d vectors of R^%d, not %s"
              .formatted(degree, dimension, Arrays.deepToString(vectors)));
    }
    double[][] matrix = new double[dimension][degree];
    for (int row = 0; row < dimension; row++) {
      for (int column = 0; column < degree; column++) {
        matrix[row][column] = vectors[column][row];
      }
    }
    return onColumns(matrix, IntStream.range(0, degree).toArray());
  }

  /** The sum with a tensor of the same dimension and degree. */
  public Tensor plus(Tensor other) {
    if (other.dimension != dimension || other.degree != degree) {
      throw new IllegalArgumentException("cannot add " + this + " and " + other);
    }
    double[] sum = new double[components.length];
    Arrays.setAll(sum, i -> components[i] + other.components[i]);
    return new Tensor(dimension, degree, sum);
  }

  /** The difference from a tensor of the same dimension and degree. */
  public Tensor minus(Tensor other) {
    return plus(other.times(-1));
  }

  /** The multiple by a number. */
  public Tensor times(double factor) {
    return new Tensor(dimension, degree, Arrays.stream(components).map(c -> c * factor).toArray());
  }

  /** The exterior product, with this tensor on the left. */
  public Tensor wedge(Tensor other) {
    if (other.dimension != dimension) {
      throw new IllegalArgumentException("cannot wedge " + this + " and " + other);
    }
    List<MultiIndex> left = MultiIndex.all(dimension, degree);
    List<MultiIndex> right = MultiIndex.all(dimension, other.degree);
    double[] product = new double[MultiIndex.count(dimension, degree + other.degree)];
    for (int i = 0; i < left.size(); i++) {
      for (int j = 0; j < right.size(); j++) {
        int sign = left.get(i).wedgeSign(right.get(j));
        if (sign != 0) {
          product[left.get(i).union(right.get(j)).position(dimension)] +=
              sign * components[i] * other.components[j];
        }
      }
    }
    return new Tensor(dimension, degree + other.degree, product);
  }

  /** The pullback by the linear map Rᵐ → Rⁿ whose matrix has n rows of m entries. */
  public Tensor pullback(double[][] matrix) {
    if (matrix.length != dimension) {
      throw new IllegalArgumentException(
          "the matrix needs " + dimension + " rows, not " + matrix.length);
    }
    int source = dimension == 0 ? 0 : matrix[0].length;
    return new Tensor(
        source,
        degree,
        MultiIndex.all(source, degree).stream()
            .mapToDouble(columns -> onColumns(matrix, columns.axes()))
            .toArray());
  }

  private double onColumns(double[][] matrix, int[] columns) {
    List<MultiIndex> indices = MultiIndex.all(dimension, degree);
    double sum = 0;
    for (int i = 0; i < components.length; i++) {
      double minor = components[i] == 0 ? 0 : minor(matrix, indices.get(i).axes(), columns);
      // A component that the vectors do not see may be undefined without harm.
      sum += minor == 0 ? 0 : components[i] * minor;
    }
    return sum;
  }

  private static double minor(double[][] matrix, int[] rows, int[] columns) {
    if (rows.length < 2) {
      return rows.length == 0 ? 1 : matrix[rows[0]][columns[0]];
    }
    return new LUDecomposition(
            new Array2DRowRealMatrix(matrix, false).getSubMatrix(rows, columns), Double.MIN_VALUE)
        .getDeterminant();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Tensor tensor
        && dimension == tensor.dimension
        && degree == tensor.degree
        && Arrays.equals(components, tensor.components);
  }

  @Override
  public int hashCode() {
    return Objects.hash(degree, Arrays.hashCode(components));
  }

  @Override
  public String toString() {
    return "the " + degree + "-tensor " + Arrays.toString(components) + " on R^" + dimension;
  }
}
