package dev.fluxcheck.internal.engine.symbolic;

import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Complex;
import dev.fluxcheck.internal.model.expression.Derived;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Expr.Call;
import dev.fluxcheck.internal.model.expression.Expr.Constant;
import dev.fluxcheck.internal.model.expression.Expr.Num;
import dev.fluxcheck.internal.model.expression.Expr.Var;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Higher;
import dev.fluxcheck.internal.model.expression.Jet;
import dev.fluxcheck.internal.model.expression.Lowering;
import dev.fluxcheck.internal.model.expression.Op;
import dev.fluxcheck.internal.model.expression.Reciprocal;
import dev.fluxcheck.internal.model.expression.Smooth;
import dev.fluxcheck.internal.model.expression.Symbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Carries expressions to Symja and back, as trees over dummy symbols: no text reaches its parser.
 * Symja sees only smooth operations. A call that is not smooth, or not real in Symja, crosses as a
 * symbol of its own, its stand-in, and comes back unchanged.
 */
final class Bridge {
  private static final Set<Reciprocal> INVERSES =
      EnumSet.of(
          Reciprocal.ACOT,
          Reciprocal.ASEC,
          Reciprocal.ACSC,
          Reciprocal.ACOTH,
          Reciprocal.ASECH,
          Reciprocal.ACSCH);

  private static final IdentityHashMap<IExpr, Op> OPS = new IdentityHashMap<>();

  static {
    for (Smooth function : Smooth.values()) {
      IExpr call = smooth(function, S.Null);
      if (call.isAST1() && call.first() == S.Null) {
        OPS.put(call.head(), function);
      }
    }
    for (Reciprocal function : Reciprocal.values()) {
      OPS.put(head(function), function);
    }
    OPS.put(S.Abs, Basic.ABS);
  }

  private final EvalEngine engine;
  private final Map<Expr, IExpr> sent = new HashMap<>();
  private final IdentityHashMap<IExpr, Expr> symbols = new IdentityHashMap<>();
  private final Map<IExpr, IExpr> masks = new HashMap<>();
  private final List<Call> standIns = new ArrayList<>();

  Bridge(EvalEngine engine) {
    this.engine = engine;
  }

  IExpr evaluate(IExpr expr) {
    return engine.evaluate(expr);
  }

  /** The calls and undefined functions that have crossed as symbols so far. */
  List<Call> standIns() {
    return List.copyOf(standIns);
  }

  IExpr send(Expr expr) {
    IExpr known = sent.get(expr);
    if (known == null) {
      known = translate(expr);
      sent.put(expr, known);
    }
    return known;
  }

  private IExpr translate(Expr expr) {
    if (expr instanceof Num number) {
      BigFraction exact = number.exact();
      return F.QQ(F.ZZ(exact.getNumerator()), F.ZZ(exact.getDenominator())).normalize();
    }
    if (expr instanceof Constant constant) {
      return constant == Constant.PI ? S.Pi : S.E;
    }
    if (expr.equals(Complex.UNIT)) {
      return F.CI;
    }
    if (expr instanceof Expr.Named named) {
      return symbol("u" + named.name().replace("_", ""), expr);
    }
    if (expr instanceof Call call && call.op() instanceof Jet jet) {
      standIns.add(call);
      return symbol(
          "w0"
              + jet.function().replaceAll("\\W|_", "")
              + "o"
              + jet.order()
              + "n"
              + (100_000 + standIns.size()),
          expr);
    }
    if (expr instanceof Var variable) {
      // Symja orders terms by name, so the index is padded.
      return symbol("v" + (100 + variable.index()), expr);
    }
    Call call = (Call) expr;

    Expr a = call.argument(0);
    Expr b = call.argument(call.op().arity() - 1);
    if (call.op() instanceof Higher function) {
      List<Expr> orders = call.arguments().subList(0, function.arity() - 1);
      return function instanceof Derived family
              && family.isPolynomial()
              && Symbols.free(orders).isEmpty()
          ? send(
              family.meaning(
                  Stream.concat(orders.stream().map(Lowering::lower), Stream.of(b)).toList()))
          : standIn(call);
    }
    if (call.op() instanceof Reciprocal function) {
      // Symja has other branches for the inverses: its Sin(ArcCot(x)) is positive for x < 0.
      return INVERSES.contains(function)
          ? send(function.meaning(a))
          : F.unaryAST1(head(function), operand(a));
    }
    if (call.op() instanceof Smooth function) {
      // To learn the sign of erf of a large constant, Symja sums a series that nothing can stop.
      return function == Smooth.CBRT || (function == Smooth.ERF && call.variables() == 0)
          ? standIn(call)
          : (function == Smooth.LOG1P
              ? F.Log(operand(Exprs.add(Exprs.ONE, a)))
              : smooth(function, operand(a)));
    }
    return switch ((Basic) call.op()) {
      case ADD -> F.Plus(send(a), send(b));
      case SUB -> F.Plus(send(a), F.Times(F.CN1, send(b)));
      case MUL -> F.Times(send(a), send(b));
      case DIV -> F.Times(send(a), F.Power(send(b), F.CN1));
      case POW -> {
        IExpr exponent = operand(b);
        yield F.Power(exponent.isInteger() ? send(a) : operand(a), exponent);
      }
      case NEG -> F.Times(F.CN1, send(a));
      case ATAN2, ABS, SIGN, FLOOR, MIN, MAX, H, CANTOR, LT, LE, GT, GE, EQ, NE, AND, OR, NOT, IF ->
          standIn(call);
    };
  }

  /**
   * An argument of a function, or of a power that is not whole. Symja would go by the signs and
   * sizes of the constants in it, which it finds in doubles. So once terms have cancelled, each
   * constant that is not plain crosses as a symbol.
   */
  private IExpr operand(Expr expr) {
    return masked(evaluate(send(expr)));
  }

  private IExpr masked(IExpr expr) {
    if (!(expr instanceof IAST call) || isPlain(expr)) {
      return expr;
    }
    if (!expr.isFree(symbols::containsKey, false)) {
      return expr.isTimes() || expr.isPower() ? call.map(this::masked, 1) : expr;
    }
    return masks.computeIfAbsent(
        expr, constant -> symbol("c" + (100_000 + masks.size()), receive(constant)));
  }

  /** A product of powers of numbers, π and e has the sign that it is written with. */
  private static boolean isPlain(IExpr expr) {
    return expr.isTimes()
        ? ((IAST) expr).forAll(Bridge::isPlain)
        : (expr.isPower()
            ? isPlain(expr.base()) && expr.exponent().isRational()
            : expr.isAtom() || expr.isDirectedInfinity());
  }

  private static IExpr smooth(Smooth function, IExpr argument) {
    return switch (function) {
      case EXP -> F.Power(S.E, argument);
      case EXPM1 -> F.Plus(F.Power(S.E, argument), F.CN1);
      case LOG1P -> F.Log(F.Plus(F.C1, argument));
      case SQRT -> F.Power(argument, F.C1D2);
      case SIN -> F.Sin(argument);
      case COS -> F.Cos(argument);
      case TAN -> F.Tan(argument);
      case ASIN -> F.ArcSin(argument);
      case ACOS -> F.ArcCos(argument);
      case ATAN -> F.ArcTan(argument);
      case SINH -> F.Sinh(argument);
      case COSH -> F.Cosh(argument);
      case TANH -> F.Tanh(argument);
      case ASINH -> F.ArcSinh(argument);
      case ACOSH -> F.ArcCosh(argument);
      case ATANH -> F.ArcTanh(argument);
      case LOG -> F.Log(argument);
      case CBRT -> F.CubeRoot(argument);
      case ERF -> F.Erf(argument);
    };
  }

  private static ISymbol head(Reciprocal function) {
    return switch (function) {
      case COT -> S.Cot;
      case SEC -> S.Sec;
      case CSC -> S.Csc;
      case COTH -> S.Coth;
      case SECH -> S.Sech;
      case CSCH -> S.Csch;
      case ACOT -> S.ArcCot;
      case ASEC -> S.ArcSec;
      case ACSC -> S.ArcCsc;
      case ACOTH -> S.ArcCoth;
      case ASECH -> S.ArcSech;
      case ACSCH -> S.ArcCsch;
    };
  }

  /** Makes a call cross as a stand-in from now on, though Symja knows its function. */
  void hide(Call call) {
    sent.computeIfAbsent(call, key -> standIn(call));
  }

  private IExpr standIn(Call call) {
    standIns.add(call);
    return symbol("w" + (100_000 + standIns.size()), call);
  }

  private IExpr symbol(String name, Expr meaning) {
    IExpr symbol = F.Dummy(name);
    symbols.put(symbol, meaning);
    return symbol;
  }

  /** Symja's result as a tree, with quotients and differences as people write them. */
  Expr receive(IExpr expr) {
    if (expr instanceof IRational number) {
      return Num.of(rational(number));
    }
    if (expr instanceof IComplex number && sent.containsKey(Complex.UNIT)) {
      Expr size = Exprs.mul(receive(number.getImaginaryPart().abs()), Complex.UNIT);
      return Exprs.addSigned(
          receive(number.getRealPart()), number.getImaginaryPart().isNegative() ? -1 : 1, size);
    }
    if (expr.isSymbol()) {
      Expr meaning = expr.isPi() ? Constant.PI : (expr.isE() ? Constant.E : symbols.get(expr));
      if (meaning != null) {
        return meaning;
      }
    } else if (expr.isPlus()) {
      return sum((IAST) expr);
    } else if (expr.isTimes()) {
      return product((IAST) expr);
    } else if (expr.isPower()) {
      return isReciprocal(expr) ? product(F.Times(expr)) : power(expr.base(), expr.exponent());
    } else if (expr instanceof IAST call && SpecialRules.function(call).isPresent()) {
      List<Expr> arguments = new ArrayList<>();
      call.forEach(argument -> arguments.add(receive(argument)));
      return new Call(SpecialRules.function(call).orElseThrow(), arguments);
    } else if (expr.isAST1()) {
      Op op = OPS.get(expr.head());
      if (op != null) {
        return op.of(receive(expr.first()));
      }
    }
    throw new NoFormula("Symja's result is not a real formula");
  }

  private static BigFraction rational(IRational number) {
    return new BigFraction(number.toBigNumerator(), number.toBigDenominator());
  }

  /** Symja lists the constant first; people put it last, and start with a positive term. */
  private Expr sum(IAST plus) {
    List<IExpr> terms = new ArrayList<>();
    for (int i = 1; i < plus.size(); i++) {
      terms.add(plus.get(i));
    }
    terms.sort(Comparator.comparing(IExpr::isNumber));
    for (int i = 0; i < terms.size(); i++) {
      if (!isNegative(terms.get(i))) {
        Collections.rotate(terms.subList(0, i + 1), 1);
        break;
      }
    }
    Expr sum = Exprs.ZERO;
    for (IExpr term : terms) {
      sum = Exprs.add(sum, receive(term));
    }
    return sum;
  }

  private static boolean isNegative(IExpr term) {
    IExpr lead = term.isTimes() ? term.first() : term;
    return lead.isRational() && lead.isNegative();
  }

  private static boolean isReciprocal(IExpr factor) {
    return factor.isPower()
        && !factor.base().isE()
        && factor.exponent().isRational()
        && factor.exponent().isNegative();
  }

  private Expr product(IAST times) {
    Expr above = Exprs.ONE;
    Expr below = Exprs.ONE;
    boolean negative = false;
    for (int i = 1; i < times.size(); i++) {
      IExpr factor = times.get(i);
      if (factor instanceof IRational number) {
        negative ^= number.isNegative();
        above = Exprs.mul(above, receive(number.numerator().abs()));
        below = Exprs.mul(below, receive(number.denominator()));
      } else if (isReciprocal(factor)) {
        below = Exprs.mul(below, power(factor.base(), factor.exponent().negate()));
      } else {
        above = Exprs.mul(above, receive(factor));
      }
    }
    Expr quotient = Exprs.div(above, below);
    return negative ? Exprs.neg(quotient) : quotient;
  }

  private Expr power(IExpr base, IExpr exponent) {
    if (base.isE()) {
      return exponent.isOne() ? Constant.E : Smooth.EXP.of(receive(exponent));
    }
    if (exponent.isOne()) {
      return receive(base);
    }
    return exponent.equals(F.C1D2)
        ? Smooth.SQRT.of(receive(base))
        : Basic.POW.of(receive(base), receive(exponent));
  }
}
