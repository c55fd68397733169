package dev.fluxcheck.internal.engine.trusted.enclosure;

/**
 * Arithmetic on doubles that rounds down or up. A result that is exact stays exact: the error of a
 * sum is found by Knuth's two-sum, and that of a product or a quotient by a fused multiply-add.
 */
final class Directed {
  /** Below this the error of a product may itself underflow. */
  private static final double TINY = 0x1p-960;

  private Directed() {}

  static double addDown(double a, double b) {
    double sum = a + b;
    // After an overflow the error is NaN, and the step down from infinity is the largest double.

    double part = sum - a;
    return (a - (sum - part)) + (b - part) >= 0 ? sum : Math.nextDown(sum);
  }

  static double addUp(double a, double b) {
    return 0 - addDown(-a, -b);
  }

  /** Zero wins over an infinite end, which is never attained. */
  static double multiplyDown(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    double product = a * b;
    double size = Math.abs(product);
    if (size > TINY && size < Double.MAX_VALUE) {
      // Most products end here, and Math.nextDown would be a call.
      return Math.fma(a, b, -product) >= 0
          ? product
          : Double.longBitsToDouble(Double.doubleToRawLongBits(product) + (product > 0 ? -1 : 1));
    }
    return down(product, (a > 0) == (b > 0), size > TINY && Math.fma(a, b, -product) >= 0);
  }

  static double multiplyUp(double a, double b) {
    return 0 - multiplyDown(-a, b);
  }

  /** For a divisor that is not negative; 0 and infinity stand for their limits. */
  static double divideDown(double a, double b) {
    if (a == 0 || b == Double.POSITIVE_INFINITY) {
      return 0;
    }
    double quotient = a / Math.abs(b);
    return down(
        quotient,
        a > 0,
        Math.abs(a) > TINY && Math.abs(quotient) > TINY && Math.fma(-quotient, b, a) >= 0);
  }

  static double divideUp(double a, double b) {
    return 0 - divideDown(-a, b);
  }

  private static double down(double nearest, boolean positive, boolean isBelow) {
    return isBelow || (positive && nearest == 0) ? nearest : Math.nextDown(nearest);
  }

  /** A lower bound on a number that a library gave to within some units in the last place. */
  static double below(double value, double ulps) {
    double finite = value > Double.MAX_VALUE ? Double.MAX_VALUE : value;
    double unit = 0x1p-52 * Math.abs(finite);
    return Math.nextDown(finite - ulps * (unit == 0 ? Double.MIN_VALUE : unit));
  }

  static double above(double value, double ulps) {
    return 0 - below(-value, ulps);
  }
}
