package dev.fluxcheck.internal.engine.trusted.enclosure;

import org.apache.commons.math3.fraction.BigFraction;

/**
 * The real numbers between two doubles, with ends rounded outwards. An infinite end is never
 * attained, and both ends are NaN if there are no values at all. The functions are in {@link
 * IntervalFunctions}.
 *
 * @param nonzero whether an end at 0 is left out, as for an open cell or exp(−900)
 * @param partial whether the value may be undefined somewhere; the ends enclose it where it is not
 */
public record Interval(double lo, double hi, boolean nonzero, boolean partial)
    implements Enclosure<Interval> {
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Interval EMPTY = new Interval(Double.NaN, Double.NaN);
  public static final Interval ZERO = of(0);
  public static final Interval ONE = of(1);
  public static final Interval PI = new Interval(Math.PI, Math.nextUp(Math.PI));

  public Interval {
    boolean empty = !(lo <= hi) || (nonzero && lo == 0 && hi == 0);
    nonzero = nonzero && !empty && (lo == 0 || hi == 0);
    partial |= empty;
    // Adding zero turns −0.0 into 0.0.
    lo = empty ? Double.NaN : (lo > Double.MAX_VALUE ? Double.MAX_VALUE : lo + 0.0);
    hi = empty ? Double.NaN : (hi < -Double.MAX_VALUE ? -Double.MAX_VALUE : hi + 0.0);
  }

  public Interval(double lo, double hi) {
    this(lo, hi, false, false);
  }

  public static Interval of(double point) {
    return new Interval(point, point);
  }

  /** The box that is one point. */
  public static Interval[] box(double... point) {
    Interval[] box = new Interval[point.length];
    for (int axis = 0; axis < box.length; axis++) {
      box[axis] = of(point[axis]);
    }
    return box;
  }

  public static Interval of(BigFraction value) {
    if (value.getNumerator().bitLength() < Ball.MANTISSA_BITS
        && value.getDenominator().bitLength() < Ball.MANTISSA_BITS) {
      return of(value.getNumerator().doubleValue()).over(of(value.getDenominator().doubleValue()));
    }
    return Ball.of(value, Ball.DOUBLE_BITS).range();
  }

  /** The interval between two numbers in either order; everything, if one is NaN. */
  public static Interval between(double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? ALL : new Interval(Math.min(a, b), Math.max(a, b));
  }

  /** The positive numbers, the negative ones, or 0. */
  public static Interval withSign(int sign) {
    return new Interval(0, Double.POSITIVE_INFINITY, true, false).times(sign);
  }

  /** The numbers no larger than a radius in size. */
  public static Interval within(double radius) {
    return new Interval(-radius, radius);
  }

  public boolean isEmpty() {
    return !(lo <= hi);
  }

  /** Whether the value is defined throughout, and bounded. */
  public boolean isFinite() {
    return !partial && magnitude() < Double.POSITIVE_INFINITY;
  }

  public boolean isZero() {
    return lo == 0 && hi == 0;
  }

  public boolean contains(double x) {
    return lo <= x && x <= hi && !(nonzero && x == 0);
  }

  public boolean excludesZero() {
    return lo > 0 || hi < 0 || nonzero;
  }

  @Override
  public int sign() {
    return !excludesZero() ? 0 : (hi > 0 ? 1 : -1);
  }

  /** Rounded up. */
  public double width() {
    return Directed.addUp(hi, -lo);
  }

  public double middle() {
    return lo == hi ? lo : lo / 2 + hi / 2;
  }

  /** A distance from {@link #middle} that reaches both ends. */
  public double radius() {
    return Math.max(Directed.addUp(hi, -middle()), Directed.addUp(middle(), -lo));
  }

  /** The largest absolute value. */
  public double magnitude() {
    return -lo > hi ? -lo : hi;
  }

  /** The smallest absolute value. */
  public double clearance() {
    return hi < 0 ? -hi : (lo < 0 ? 0 : lo);
  }

  public Interval withoutZero() {
    return new Interval(lo, hi, true, partial);
  }

  public Interval partialIf(boolean doubt) {
    return doubt && !partial ? new Interval(lo, hi, nonzero, true) : this;
  }

  public Interval hull(Interval other) {
    if (isEmpty() || other.isEmpty()) {
      return (isEmpty() ? other : this).partialIf(true);
    }
    return new Interval(
        Math.min(lo, other.lo),
        Math.max(hi, other.hi),
        excludesZero() && other.excludesZero(),
        partial || other.partial);
  }

  /** What two enclosures of one value have in common. */
  public Interval intersect(Interval other) {
    return new Interval(
        Math.max(lo, other.lo),
        Math.min(hi, other.hi),
        nonzero || other.nonzero,
        partial && other.partial);
  }

  /** The part inside a closed domain, marked if anything was outside. */
  Interval inside(double from, double to) {
    return new Interval(
        Math.max(lo, from), Math.min(hi, to), nonzero, partial || lo < from || hi > to);
  }

  @Override
  public Interval negate() {
    return new Interval(-hi, -lo, nonzero, partial);
  }

  public Interval abs() {
    return new Interval(clearance(), magnitude(), nonzero, partial);
  }

  public Interval min(Interval other) {
    return new Interval(
        Math.min(lo, other.lo),
        Math.min(hi, other.hi),
        excludesZero() && other.excludesZero(),
        partial || other.partial);
  }

  public Interval max(Interval other) {
    return negate().min(other.negate()).negate();
  }

  @Override
  public Interval plus(Interval other) {
    boolean apart =
        (nonzero || other.nonzero) && ((lo >= 0 && other.lo >= 0) || (hi <= 0 && other.hi <= 0));
    return new Interval(
        Directed.addDown(lo, other.lo),
        Directed.addUp(hi, other.hi),
        apart,
        partial || other.partial);
  }

  @Override
  public Interval times(Interval other) {
    if (!(lo <= hi && other.lo <= other.hi)) {
      return EMPTY;
    }
    double low;
    double high;
    if (lo >= 0) {
      low = Directed.multiplyDown(other.lo >= 0 ? lo : hi, other.lo);
      high = Directed.multiplyUp(other.hi >= 0 ? hi : lo, other.hi);
    } else if (hi <= 0) {
      low = Directed.multiplyDown(other.hi >= 0 ? lo : hi, other.hi);
      high = Directed.multiplyUp(other.lo >= 0 ? hi : lo, other.lo);
    } else {
      low = Math.min(Directed.multiplyDown(lo, other.hi), Directed.multiplyDown(hi, other.lo));
      high = Math.max(Directed.multiplyUp(lo, other.lo), Directed.multiplyUp(hi, other.hi));
    }
    return new Interval(
        low,
        high,
        (low == 0 || high == 0) && excludesZero() && other.excludesZero(),
        partial || other.partial);
  }

  @Override
  public Interval minus(Interval other) {
    return nonzero || other.nonzero
        ? plus(other.negate())
        : new Interval(
            Directed.addDown(lo, -other.hi),
            Directed.addUp(hi, -other.lo),
            false,
            partial || other.partial);
  }

  public Interval times(double factor) {
    return times(of(factor));
  }

  @Override
  public Interval over(Interval other) {
    if (isEmpty() || other.isEmpty() || other.isZero()) {
      return EMPTY;
    }
    if (other.lo < 0) {
      return other.hi > 0 ? (isZero() ? ZERO : ALL).partialIf(true) : negate().over(other.negate());
    }
    return new Interval(
        Directed.divideDown(lo, lo >= 0 ? other.hi : other.lo),
        Directed.divideUp(hi, hi >= 0 ? other.lo : other.hi),
        excludesZero(),
        partial || other.partial || other.contains(0));
  }

  public Interval reciprocal() {
    return ONE.over(this);
  }

  @Override
  public Interval half() {
    return times(0.5);
  }

  @Override
  public Interval power(long whole) {
    return IntervalFunctions.power(this, whole);
  }

  @Override
  public Interval power(Interval exponent) {
    return IntervalFunctions.power(this, exponent);
  }

  @Override
  public Interval sqrt() {
    return IntervalFunctions.sqrt(this);
  }

  @Override
  public Interval cbrt() {
    return IntervalFunctions.cbrt(this);
  }

  @Override
  public Interval exp() {
    return IntervalFunctions.exp(this);
  }

  @Override
  public Interval expm1() {
    return IntervalFunctions.expm1(this);
  }

  @Override
  public Interval log() {
    return IntervalFunctions.log(this);
  }

  @Override
  public Interval log1p() {
    return IntervalFunctions.log1p(this);
  }

  @Override
  public Interval sin() {
    return IntervalFunctions.sin(this);
  }

  @Override
  public Interval cos() {
    return IntervalFunctions.cos(this);
  }

  @Override
  public Interval tan() {
    return IntervalFunctions.tan(this);
  }

  @Override
  public Interval asin() {
    return IntervalFunctions.asin(this);
  }

  @Override
  public Interval acos() {
    return IntervalFunctions.acos(this);
  }

  @Override
  public Interval atan() {
    return IntervalFunctions.atan(this);
  }

  @Override
  public Interval sinh() {
    return IntervalFunctions.sinh(this);
  }

  @Override
  public Interval cosh() {
    return IntervalFunctions.cosh(this);
  }

  @Override
  public Interval tanh() {
    return IntervalFunctions.tanh(this);
  }

  @Override
  public Interval asinh() {
    return IntervalFunctions.asinh(this);
  }

  @Override
  public Interval acosh() {
    return IntervalFunctions.acosh(this);
  }

  @Override
  public Interval atanh() {
    return IntervalFunctions.atanh(this);
  }

  @Override
  public Interval erf() {
    return IntervalFunctions.erf(this);
  }

  /** The angle of the points (x, this), which is π on the negative x axis and 0 at the origin. */
  public Interval atan2(Interval x) {
    return IntervalFunctions.atan2(this, x);
  }

  @Override
  public Interval number(BigFraction value) {
    return of(value);
  }

  @Override
  public Interval number(int value) {
    return of(value);
  }

  @Override
  public Interval pi() {
    return PI;
  }

  @Override
  public Interval self() {
    return this;
  }

  @Override
  public Interval range() {
    return this;
  }

  @Override
  public Interval covering(Interval values) {
    return values;
  }

  /** A product of bounds, in which zero wins over an infinite bound that is never attained. */
  public static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  @Override
  public Interval special(Kernel function, Order order) {
    return function.interval(order, this);
  }
}
