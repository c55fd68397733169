package dev.fluxcheck.geometry;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A singular k-block: a C¹ map on a k-block (Definition 3).
 *
 * <p>A face keeps its parent's map and pins one more parameter, so a face reached in two ways is
 * the same value, and cancels in a chain. Singular 0-blocks are equal when their points are.
 */
public final class SingularBlock {
  private final SmoothMap map;
  private final double[] lower;
  private final double[] upper;

  private SingularBlock(SmoothMap map, double[] lower, double[] upper) {
    this.map = map;
    this.lower = lower;
    this.upper = upper;
  }

  /** The map restricted to the block. */
  public static SingularBlock of(SmoothMap map, Block block) {
    if (map.sourceDimension() != block.dimension()) {
      throw new IllegalArgumentException(
          "a map of " + map.sourceDimension() + " parameters cannot act on " + block);
    }
    return new SingularBlock(map, block.lowerCorner(), block.upperCorner());
  }

  /** The singular 0-block at a point. */
  public static SingularBlock point(double... point) {
    return new SingularBlock(SmoothMap.identity(point.length), point.clone(), point.clone());
  }

  /** The map, as a function of all its parameters, pinned ones included. */
  public SmoothMap map() {
    return map;
  }

  /** The lower end of each parameter of the map. */
  public double[] lowerCorner() {
    return lower.clone();
  }

  /** The upper end of each parameter of the map; for a pinned one, its lower end again. */
  public double[] upperCorner() {
    return upper.clone();
  }

  /** The midpoint of the parameters. */
  public double[] centre() {
    return IntStream.range(0, lower.length)
        .mapToDouble(i -> lower[i] + (upper[i] - lower[i]) / 2)
        .toArray();
  }

  /** The parameters that are not pinned, in increasing order. */
  public int[] freeAxes() {
    return IntStream.range(0, lower.length).filter(i -> lower[i] < upper[i]).toArray();
  }

  /** The k of a k-block. */
  public int dimension() {
    return freeAxes().length;
  }

  /** The face cᵢⱼ of Definition 4, with i in 1..k and j either 0 (lower) or 1 (upper). */
  public SingularBlock face(int i, int j) {
    if (i < 1 || i > dimension() || j < 0 || j > 1) {
      throw new IllegalArgumentException(
          "a " + dimension() + "-block has no face (" + i + ", " + j + ")");
    }
    int axis = freeAxes()[i - 1];
    double[] from = lower.clone();
    double[] to = upper.clone();
    from[axis] = j == 0 ? lower[axis] : upper[axis];
    to[axis] = from[axis];
    return new SingularBlock(map, from, to);
  }

  /** The sign (−1)^(i+j) with which the face cᵢⱼ enters the boundary. */
  public static int faceSign(int i, int j) {
    return (i + j) % 2 == 0 ? 1 : -1;
  }

  private double[] image() {
    return Arrays.stream(map.apply(lower)).map(x -> x + 0.0).toArray();
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof SingularBlock block) || dimension() != block.dimension()) {
      return false;
    }
    return dimension() == 0
        ? Arrays.equals(image(), block.image())
        : map.equals(block.map)
            && Arrays.equals(lower, block.lower)
            && Arrays.equals(upper, block.upper);
  }

  @Override
  public int hashCode() {
    return dimension() == 0
        ? Arrays.hashCode(image())
        : Objects.hash(Arrays.hashCode(lower), Arrays.hashCode(upper));
  }

  @Override
  public String toString() {
    return dimension() == 0
        ? "the point " + Arrays.toString(image())
        : map + " from " + Arrays.toString(lower) + " to " + Arrays.toString(upper);
  }
}
