package dev.fluxcheck.geometry;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A k-block: a product of k closed, bounded, non-degenerate intervals (Definition 3). */
public final class Block {
  private final double[] lower;
  private final double[] upper;

  private Block(double[] lower, double[] upper) {
    if (lower.length != upper.length) {
      throw new IllegalArgumentException(
          "the corners have " + lower.length + " and " + upper.length + " coordinates");
    }
    for (int i = 0; i < lower.length; i++) {
      if (!(lower[i] < upper[i]) || !Double.isFinite(upper[i] - lower[i])) {
        throw new IllegalArgumentException(
            "side %d of a block must run from a lower to a higher finite number, not %s..%s"
                .formatted(i + 1, lower[i], upper[i]));
      }
    }
    // Adding zero turns -0.0 into 0.0, so that equal blocks have equal bits.
    this.lower = Arrays.stream(lower).map(x -> x + 0.0).toArray();
    this.upper = Arrays.stream(upper).map(x -> x + 0.0).toArray();
  }

  /** The block [a₁, b₁] × … × [aₖ, bₖ] from its ends a₁, b₁, …, aₖ, bₖ. */
  public static Block of(double... ends) {
    if (ends.length % 2 != 0) {
      throw new IllegalArgumentException("each side needs two ends: " + Arrays.toString(ends));
    }
    return new Block(
        IntStream.range(0, ends.length / 2).mapToDouble(i -> ends[2 * i]).toArray(),
        IntStream.range(0, ends.length / 2).mapToDouble(i -> ends[2 * i + 1]).toArray());
  }

  /** The block with these opposite corners. */
  public static Block between(double[] lower, double[] upper) {
    return new Block(lower, upper);
  }

  /** The number of sides. */
  public int dimension() {
    return lower.length;
  }

  /** The lower end of a side. */
  public double lower(int axis) {
    return lower[axis];
  }

  /** The upper end of a side. */
  public double upper(int axis) {
    return upper[axis];
  }

  /** The length of a side. */
  public double side(int axis) {
    return upper[axis] - lower[axis];
  }

  /** The corner of all lower ends. */
  public double[] lowerCorner() {
    return lower.clone();
  }

  /** The corner of all upper ends. */
  public double[] upperCorner() {
    return upper.clone();
  }

  /** The midpoint. */
  public double[] centre() {
    return IntStream.range(0, dimension()).mapToDouble(i -> lower[i] + side(i) / 2).toArray();
  }

  /** The product of the sides. */
  public double volume() {
    return IntStream.range(0, dimension()).mapToDouble(this::side).reduce(1, (a, b) -> a * b);
  }

  /** This block as a chain in its own space, by the inclusion (Remark 2). */
  public Chain chain() {
    return Chain.of(SingularBlock.of(SmoothMap.identity(dimension()), this));
  }

  /** The 2k oriented faces. */
  public Chain boundary() {
    return chain().boundary();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Block block
        && Arrays.equals(lower, block.lower)
        && Arrays.equals(upper, block.upper);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(lower), Arrays.hashCode(upper));
  }

  @Override
  public String toString() {
    return IntStream.range(0, dimension())
        .mapToObj(i -> "[" + lower[i] + ", " + upper[i] + "]")
        .collect(Collectors.joining(" × "));
  }
}
