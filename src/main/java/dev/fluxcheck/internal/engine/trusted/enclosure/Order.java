package dev.fluxcheck.internal.engine.trusted.enclosure;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The order of a special function, which can be had at any precision.
 *
 * @param blur a power of 2 that its distance from the middle does not exceed
 */
public record Order(BigFraction middle, long blur) {
  /** No function is worked out for an order beyond this. */
  public static final int HIGHEST = 128;

  private static final long EXACT = Long.MIN_VALUE;
  private static final int FINEST = 1 << 14;

  /** Nor for one that is known less closely than this power of 2. */
  private static final int VAGUE = -20;

  public static final Order ZERO = of(BigFraction.ZERO);
  private static final Order ANY = new Order(BigFraction.ZERO, 0);

  public static Order of(BigFraction exact) {
    return new Order(exact, EXACT);
  }

  static Order of(int above, int below) {
    return of(new BigFraction(above, below));
  }

  public static Order of(Enclosure<?> value) {
    Ball ball =
        value instanceof Ball own ? own : Ball.of(1.0, Ball.DOUBLE_BITS).covering(value.range());
    boolean real = !(value instanceof ComplexBox box) || box.im().isZero();
    return real && ball.isKnown() && (ball.isZero() || Math.abs(ball.top()) < FINEST)
        ? new Order(ball.middleFraction(), ball.isExact() ? EXACT : ball.blur())
        : ANY;
  }

  boolean isUsable() {
    return blur <= VAGUE && Math.abs(middle.doubleValue()) <= HIGHEST;
  }

  boolean isWhole() {
    return blur == EXACT && middle.getDenominator().equals(BigInteger.ONE);
  }

  boolean isHalf() {
    return blur == EXACT && middle.getDenominator().equals(BigInteger.TWO);
  }

  Ball ball(int bits) {
    Ball centre = Ball.of(middle, bits);
    return blur == EXACT ? centre : centre.plus(centre.tiny(blur));
  }

  Interval range() {
    return ball(Ball.DOUBLE_BITS).range();
  }

  Order plus(int whole) {
    return new Order(middle.add(whole), blur);
  }

  Order negate() {
    return new Order(middle.negate(), blur);
  }

  Order abs() {
    return new Order(middle.abs(), blur);
  }
}
