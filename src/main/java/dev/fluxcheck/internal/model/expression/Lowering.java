package dev.fluxcheck.internal.model.expression;

import static dev.fluxcheck.internal.model.expression.Exprs.ZERO;

import dev.fluxcheck.internal.model.expression.Expr.Call;
import dev.fluxcheck.internal.model.expression.Expr.Constant;
import dev.fluxcheck.internal.model.expression.Expr.Num;
import dev.fluxcheck.internal.support.BadInput;
import java.util.List;
import java.util.function.BinaryOperator;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Rewrites an expression into the fewer operations that {@link Steps} are made of. Named constants
 * become their values, reciprocal and derived functions their meanings, every comparison is with
 * zero, and small rational constants are worked out. Nothing that involves a variable is
 * simplified: x/x stays undefined at 0. Lowering twice changes nothing, so a seam is the same tree
 * as the argument it came from.
 */
public final class Lowering {
  private static final int FOLDED_BITS = 2048;

  private Lowering() {}

  public static Expr lower(Expr expr) {
    if (!(expr instanceof Call call)) {
      return leaf(expr);
    }
    Expr lowered = call.lowered;
    if (lowered == null) {
      Expr[] arguments = new Expr[call.op().arity()];
      boolean same = true;
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = lower(call.argument(i));
        same &= arguments[i] == call.argument(i);
      }
      lowered = step(same ? call : new Call(call.op(), List.of(arguments)));
      call.lowered = lowered;
    }
    return lowered;
  }

  private static Expr leaf(Expr leaf) {

    if (!(leaf instanceof Expr.Named constant)) {
      return leaf;
    }
    if (!constant.hasValue()) {
      throw new BadInput(constant.lacksValue());
    }
    return lower(constant.lower());
  }

  private static Expr step(Call call) {
    Expr a = call.argument(0);
    Expr b = call.argument(call.op().arity() - 1);
    if (call.op() instanceof Reciprocal function) {
      return lower(function.meaning(a));
    }
    if (call.op() instanceof Jet jet) {
      throw new BadInput("'" + jet.function() + "' is not a known function, so it has no values");
    }
    if (call.op() instanceof Derived function) {
      return lower(function.meaning(call.arguments()));
    }
    if (call.op() instanceof Special function) {
      return function.known(call.arguments()).map(Lowering::lower).orElse(call);
    }
    if (!(call.op() instanceof Basic op)) {
      return call;
    }
    return switch (op) {
      case LT, LE, GT, GE, EQ, NE -> op.of(folded(Exprs.sub(a, b)), ZERO);
      case POW -> a.equals(Constant.E) ? Smooth.EXP.of(b) : call;
      case NEG -> Exprs.neg(a);
      case MUL -> a.equals(b) ? lower(Exprs.square(a)) : fold(call, BigFraction::multiply);
      case ADD -> fold(call, BigFraction::add);
      case SUB -> fold(call, BigFraction::subtract);
      case DIV -> b.equals(ZERO) ? call : fold(call, BigFraction::divide);
      case ATAN2, ABS, SIGN, FLOOR, MIN, MAX, H, CANTOR, AND, OR, NOT, IF -> call;
    };
  }

  private static Expr folded(Expr built) {
    return built instanceof Call call && call.op() == Basic.SUB ? step(call) : built;
  }

  private static Expr fold(Call call, BinaryOperator<BigFraction> arithmetic) {
    return call.argument(0) instanceof Num a
            && call.argument(1) instanceof Num b
            && bits(a.exact()) + bits(b.exact()) <= FOLDED_BITS
        ? Num.of(arithmetic.apply(a.exact(), b.exact()))
        : call;
  }

  private static int bits(BigFraction number) {
    return number.getNumerator().bitLength() + number.getDenominator().bitLength();
  }
}
