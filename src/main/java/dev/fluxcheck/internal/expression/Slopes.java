package dev.fluxcheck.internal.expression;

import static dev.fluxcheck.internal.expression.Exprs.ONE;
import static dev.fluxcheck.internal.expression.Exprs.ZERO;
import static dev.fluxcheck.internal.expression.Exprs.add;
import static dev.fluxcheck.internal.expression.Exprs.div;
import static dev.fluxcheck.internal.expression.Exprs.integer;
import static dev.fluxcheck.internal.expression.Exprs.mul;
import static dev.fluxcheck.internal.expression.Exprs.neg;
import static dev.fluxcheck.internal.expression.Exprs.square;
import static dev.fluxcheck.internal.expression.Exprs.sub;

import dev.fluxcheck.internal.expression.Expr.Call;
import dev.fluxcheck.internal.expression.Expr.Num;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The chain rule, branch by branch, for the Jacobians of maps and the normals of seams. It is never
 * applied to a form's coefficients: that would make the numerical side a second symbolic one.
 */
public final class Slopes {
  private static final Expr TWO = integer(2);

  private final int axis;
  private final Map<Expr, Expr> done = new HashMap<>();

  private Slopes(int axis) {
    this.axis = axis;
  }

  /** The partial derivatives by the variables 0 to dimension − 1. */
  public static List<Expr> gradient(Expr expr, int dimension) {
    Expr core = Lowering.lower(expr);
    List<Expr> gradient = new ArrayList<>();
    for (int axis = 0; axis < dimension; axis++) {
      gradient.add(new Slopes(axis).of(core));
    }
    return gradient;
  }

  private Expr of(Expr expr) {
    if ((expr.variables() >>> axis & 1) == 0) {
      return ZERO;
    }
    if (!(expr instanceof Call call)) {
      return ONE;
    }
    Expr slope = done.get(call);
    if (slope == null) {
      slope = call.op().arity() == 1 ? mul(outer(call), of(call.argument(0))) : ofSeveral(call);
      done.put(call, slope);
    }
    return slope;
  }

  private Expr ofSeveral(Call call) {
    Expr a = call.argument(0);
    Expr b = call.argument(1);
    return switch (call.op()) {
      case ADD -> add(of(a), of(b));
      case SUB -> sub(of(a), of(b));
      case MUL -> add(mul(of(a), b), mul(a, of(b)));
      case DIV -> sub(div(of(a), b), div(mul(a, of(b)), square(b)));
      case POW -> add(mul(mul(b, lowerPower(a, b)), of(a)), mul(mul(call, Op.LOG.of(a)), of(b)));
      case ATAN2 -> div(sub(mul(b, of(a)), mul(a, of(b))), add(square(a), square(b)));
      case MIN -> choice(Op.LE.of(a, b), of(a), of(b));
      case MAX -> choice(Op.GE.of(a, b), of(a), of(b));
      case IF -> choice(a, of(b), of(call.argument(2)));
      default -> ZERO;
    };
  }

  private static Expr outer(Call call) {
    Expr u = call.argument(0);
    return switch (call.op()) {
      case NEG -> neg(ONE);
      case SIN -> Op.COS.of(u);
      case COS -> neg(Op.SIN.of(u));
      case TAN -> add(ONE, square(call));
      case ASIN -> div(ONE, Op.SQRT.of(sub(ONE, square(u))));
      case ACOS -> div(neg(ONE), Op.SQRT.of(sub(ONE, square(u))));
      case ATAN -> div(ONE, add(ONE, square(u)));
      case SINH -> Op.COSH.of(u);
      case COSH -> Op.SINH.of(u);
      case TANH -> div(ONE, square(Op.COSH.of(u)));
      case ASINH -> div(ONE, Op.SQRT.of(add(square(u), ONE)));
      case ACOSH -> div(ONE, Op.SQRT.of(sub(square(u), ONE)));
      case ATANH -> div(ONE, sub(ONE, square(u)));
      case EXP -> call;
      case LOG -> div(ONE, u);
      case SQRT -> div(ONE, mul(TWO, call));
      case CBRT -> div(ONE, mul(integer(3), square(call)));
      case ERF -> div(mul(TWO, Op.EXP.of(neg(square(u)))), Op.SQRT.of(Expr.Constant.PI));
      case ABS -> Op.SIGN.of(u);
      default -> ZERO;
    };
  }

  private static Expr lowerPower(Expr base, Expr exponent) {
    Expr less =
        exponent instanceof Num number ? Num.of(number.exact().subtract(1)) : sub(exponent, ONE);
    return less.equals(ONE) ? base : Op.POW.of(base, less);
  }

  private static Expr choice(Expr test, Expr then, Expr otherwise) {
    return then.equals(otherwise) ? then : Op.IF.of(test, then, otherwise);
  }
}
