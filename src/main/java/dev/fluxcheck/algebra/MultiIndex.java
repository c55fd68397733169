package dev.fluxcheck.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An increasing multi-index I = {i₁ &lt; … &lt; iₖ}, which names the basis form dxᴵ. Axes count
 * from 0. Indices of one degree are ordered lexicographically, as the components of a form are.
 */
public final class MultiIndex implements Comparable<MultiIndex> {
  /** The index of a 0-form's only component. */
  public static final MultiIndex EMPTY = new MultiIndex(0);

  /** The binomial coefficients, which every position is a sum of. */
  private static final long[][] PASCAL = new long[Long.SIZE + 1][Long.SIZE + 1];

  static {
    for (int n = 0; n <= Long.SIZE; n++) {
      PASCAL[n][0] = 1;
      for (int k = 1; k <= n; k++) {
        PASCAL[n][k] = PASCAL[n - 1][k - 1] + PASCAL[n - 1][k];
      }
    }
  }

  private final long bits;

  private MultiIndex(long bits) {
    this.bits = bits;
  }

  /** The index with these axes, which must increase and lie in 0..63. */
  public static MultiIndex of(int... axes) {
    long bits = 0;
    int previous = -1;
    for (int axis : axes) {
      if (axis <= previous || axis >= Long.SIZE) {
        throw new IllegalArgumentException(
            "axes must increase within 0..63, but are " + Arrays.toString(axes));
      }
      bits |= 1L << axis;
      previous = axis;
    }
    return new MultiIndex(bits);
  }

  /** The index of the volume form of Rⁿ, which has every axis. */
  public static MultiIndex volume(int dimension) {
    return of(IntStream.range(0, dimension).toArray());
  }

  /** Every index of this degree, in order; none if the degree is above the dimension. */
  public static List<MultiIndex> all(int dimension, int degree) {
    List<MultiIndex> all = new ArrayList<>(count(dimension, degree));
    collect(0, 0, dimension, degree, all);
    return List.copyOf(all);
  }

  private static void collect(long bits, int from, int dimension, int left, List<MultiIndex> all) {
    if (left == 0) {
      all.add(new MultiIndex(bits));
      return;
    }
    for (int axis = from; axis + left <= dimension; axis++) {
      collect(bits | 1L << axis, axis + 1, dimension, left - 1, all);
    }
  }

  /** The number of components of a form of this degree. */
  public static int count(int dimension, int degree) {
    if (dimension < 0 || dimension > Long.SIZE || degree < 0) {
      throw new IllegalArgumentException("there is no " + degree + "-form in R^" + dimension);
    }
    long count = degree > dimension ? 0 : PASCAL[dimension][degree];
    if (count > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "a " + degree + "-form in R^" + dimension + " has too many components: " + count);
    }
    return (int) count;
  }

  /** The number of axes. */
  public int degree() {
    return Long.bitCount(bits);
  }

  /** The axes in increasing order. */
  public int[] axes() {
    int[] axes = new int[degree()];
    long rest = bits;
    for (int i = 0; i < axes.length; i++) {
      axes[i] = Long.numberOfTrailingZeros(rest);
      rest &= rest - 1;
    }
    return axes;
  }

  /** Whether dxᴵ has this axis as a factor. */
  public boolean contains(int axis) {
    return (bits >>> axis & 1) != 0;
  }

  /** This index with one axis left out. */
  public MultiIndex without(int axis) {
    return new MultiIndex(bits & ~(1L << axis));
  }

  /** The axes of both. */
  public MultiIndex union(MultiIndex other) {
    return new MultiIndex(bits | other.bits);
  }

  /** The s in dxᴵ ∧ dxᴶ = s·dx^(I∪J): 0 if they share an axis, else the sign of the shuffle. */
  public int wedgeSign(MultiIndex other) {
    if ((bits & other.bits) != 0) {
      return 0;
    }
    int swaps = 0;
    for (int axis : other.axes()) {
      swaps += Long.bitCount(bits >>> axis);
    }
    return swaps % 2 == 0 ? 1 : -1;
  }

  /** Where this index stands in {@link #all}. */
  public int position(int dimension) {
    int left = degree();
    if (Long.SIZE - Long.numberOfLeadingZeros(bits) > dimension) {
      throw new IllegalArgumentException("the index " + this + " is not in R^" + dimension);
    }
    int position = count(dimension, left) - 1;
    for (int axis : axes()) {
      position -= count(dimension - 1 - axis, left--);
    }
    return position;
  }

  /** The basis form in these coordinates, such as {@code dx^dz}; empty for a 0-form. */
  public String label(List<String> coordinates) {
    List<String> factors = new ArrayList<>();
    for (int axis : axes()) {
      factors.add("d" + coordinates.get(axis));
    }
    return String.join("^", factors);
  }

  @Override
  public int compareTo(MultiIndex other) {
    return Arrays.compare(axes(), other.axes());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof MultiIndex index && bits == index.bits;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(bits);
  }

  @Override
  public String toString() {
    return Arrays.toString(axes());
  }
}
