package dev.fluxcheck.internal.model.expression;

import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A scalar expression. Trees are immutable, compare by structure, and may share subtrees. */
public sealed interface Expr {
  /** The variables that occur, as a bit for each. */
  default long variables() {
    return 0;
  }

  /** The number of operations on the longest path from the root to a leaf. */
  default int depth() {
    return 0;
  }

  /** An exact rational number, with the double nearest to it. */
  record Num(BigFraction exact, double value) implements Expr {
    private static final int EXACT_BITS = 53;

    public static Num of(BigFraction exact) {
      // The fraction of the double 0 has a denominator other than 1, and would equal no other zero.
      if (exact.getNumerator().signum() == 0) {
        return new Num(BigFraction.ZERO, 0);
      }
      boolean small =
          exact.getNumerator().bitLength() <= EXACT_BITS
              && exact.getDenominator().bitLength() <= EXACT_BITS;
      return new Num(
          exact,
          small
              ? exact.getNumerator().doubleValue() / exact.getDenominator().doubleValue()
              : new BigDecimal(exact.getNumerator())
                  .divide(new BigDecimal(exact.getDenominator()), MathContext.DECIMAL128)
                  .doubleValue());
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Num number
          && exact.getNumerator().equals(number.exact.getNumerator())
          && exact.getDenominator().equals(number.exact.getDenominator());
    }

    @Override
    public int hashCode() {
      return Double.hashCode(value);
    }
  }

  /** A coordinate or a parameter, by its position from 0. Names belong to the form or the map. */
  record Var(int index) implements Expr {
    @Override
    public long variables() {
      return 1L << index;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Var variable && index == variable.index;
    }

    @Override
    public int hashCode() {
      return index + 1;
    }
  }

  /** The named constants. */
  enum Constant implements Expr {
    PI(Math.PI),
    E(Math.E);

    private final double value;

    Constant(double value) {
      this.value = value;
    }

    public double value() {
      return value;
    }
  }

  /**
   * A constant that is known only to lie in an interval, such as a root with no closed form. Proofs
   * make these; no text spells one. It equals only itself.
   */
  final class Enclosed implements Expr {
    private final Interval value;

    public Enclosed(Interval value) {
      this.value = value;
    }

    public Interval value() {
      return value;
    }

    @Override
    public boolean equals(Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return value.hashCode();
    }
  }

  /**
   * A constant with a name of the user's. It is printed by name, and evaluated only if it has a
   * value.
   *
   * @param upper the same as the lower end for a value, and null if it is any positive number
   */
  record Named(String name, Expr lower, @Nullable Expr upper) implements Expr {
    public static Named positive(String name) {
      return new Named(name, Exprs.ZERO, null);
    }

    /** Any positive whole number. What holds for every positive number holds for these. */
    public static Named whole(String name) {
      return new Named(name, Exprs.ONE, null);
    }

    public boolean isWhole() {
      return upper == null && lower.equals(Exprs.ONE);
    }

    public boolean hasValue() {
      return lower.equals(upper);
    }

    public Named with(Expr value) {
      return new Named(name, value, value);
    }

    /** What to tell someone who needs it to be a number. */
    public String lacksValue() {
      return "the constant '" + name + "' needs a value here, as in constants " + name + "=2";
    }
  }

  /** An operation on arguments. It is a class so that it can keep its hash, depth and variables. */
  final class Call implements Expr {
    private final Op op;
    private final List<Expr> arguments;
    private final long variables;
    private final int depth;
    private final int hash;

    /**
     * A token that it shares with calls found equal to it. Without one, two copies of a tree with
     * shared parts would be compared along every path. Threads may overwrite it freely.
     */
    private @Nullable Object kin;

    /** What {@link Lowering} made of it, once it has been asked. */
    @Nullable Expr lowered;

    public Call(Op op, List<Expr> arguments) {
      if (arguments.size() != op.arity()) {
        throw new IllegalArgumentException(
            op + " takes " + op.arity() + " arguments, not " + arguments.size());
      }
      this.op = op;
      this.arguments = List.copyOf(arguments);
      long used = 0;
      int deepest = 0;
      int mixed = op.name().hashCode();
      for (Expr argument : arguments) {
        used |= argument.variables();
        deepest = Math.max(deepest, argument.depth());
        mixed = Integer.rotateLeft(mixed, 13) * 0x9E3779B1 + argument.hashCode();
      }
      this.variables = used;
      this.depth = deepest + 1;
      this.hash = mixed;
    }

    public Op op() {
      return op;
    }

    public List<Expr> arguments() {
      return arguments;
    }

    public Expr argument(int index) {
      return arguments.get(index);
    }

    @Override
    public long variables() {
      return variables;
    }

    @Override
    public int depth() {
      return depth;
    }

    @Override
    public boolean equals(Object other) {
      if (this == other) {
        return true;
      }
      if (!(other instanceof Call call) || hash != call.hash) {
        return false;
      }
      Object own = kin;
      Object theirs = call.kin;
      if (own != null && own == theirs) {
        return true;
      }
      if (!op.equals(call.op) || !arguments.equals(call.arguments)) {
        return false;
      }
      Object shared = theirs != null ? theirs : (own != null ? own : new Object());
      kin = shared;
      call.kin = shared;
      return true;
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public String toString() {
      return op + arguments.toString();
    }
  }
}
