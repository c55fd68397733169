package dev.fluxcheck.internal.engine.symbolic;

import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Expr.Call;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Op;
import dev.fluxcheck.internal.model.expression.Reciprocal;
import dev.fluxcheck.internal.model.expression.Smooth;
import dev.fluxcheck.internal.model.expression.Symbols;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Shortens formulas for people, and proves that some are zero. What is tried depends on the size of
 * a formula, never on the clock, so results repeat. Cancelling may extend a formula's domain.
 */
public final class Simplifier {
  /** Expanding and cancelling are tried up to this many leaves; beyond it they can take minutes. */
  private static final long MOST_LEAVES = 400;

  /** Symja goes through a shared part each time that it occurs, so it gets no formula with more. */
  private static final double MOST_PATHS = 20_000;

  private static final int HIGHEST_POWER = 12;
  private static final int MOST_CANCELLED_LEAVES = 32;

  /** The square of one function of each Pythagorean pair, in terms of the other. */
  private static final Map<Op, UnaryOperator<Expr>> SQUARES =
      Map.of(
          Smooth.COS, u -> Basic.SUB.of(Exprs.ONE, Exprs.square(Smooth.SIN.of(u))),
          Reciprocal.SEC, u -> Basic.ADD.of(Exprs.ONE, Exprs.square(Smooth.TAN.of(u))),
          Reciprocal.CSC, u -> Basic.ADD.of(Exprs.ONE, Exprs.square(Reciprocal.COT.of(u))),
          Smooth.COSH, u -> Basic.ADD.of(Exprs.ONE, Exprs.square(Smooth.SINH.of(u))),
          Reciprocal.SECH, u -> Basic.SUB.of(Exprs.ONE, Exprs.square(Smooth.TANH.of(u))));

  private Simplifier() {}

  public static TypedForm shorten(TypedForm form) {
    return form.map(Simplifier::shorten);
  }

  /** The shortest of the collected, the expanded and the cancelled formula. */
  public static Expr shorten(Expr expr) {
    if (expr instanceof Call call && call.op() == Basic.IF) {
      Expr then = shorten(call.argument(1));
      Expr otherwise = shorten(call.argument(2));
      return then.equals(otherwise) ? then : Basic.IF.of(call.argument(0), then, otherwise);
    }
    if (paths(expr, new HashMap<>()) > MOST_PATHS) {
      return expr;
    }
    try {
      return Symja.run(bridge -> bridge.receive(shortest(bridge, bridge.send(expr))));
    } catch (NoFormula e) {
      return expr;
    }
  }

  /** A rational function as a product, if Symja finds one. */
  public static Expr factored(Expr rational) {
    try {
      return Symja.run(
          bridge -> bridge.receive(bridge.evaluate(F.Factor(F.Together(bridge.send(rational))))));
    } catch (NoFormula e) {
      return rational;
    }
  }

  /** Whether Symja reduces the expression to zero. False proves nothing. */
  public static boolean isZero(Expr expr) {
    return shorten(expr).equals(Exprs.ZERO) || shorten(bySines(expr)).equals(Exprs.ZERO);
  }

  /**
   * The coefficients of a formula as a polynomial in its undefined functions. It is zero for all
   * such functions if each of these is.
   */
  public static List<Expr> coefficients(Expr expr) {
    return Symja.run(
        bridge -> {
          IExpr expanded = bridge.evaluate(F.Expand(bridge.evaluate(bridge.send(expr))));
          Set<IExpr> undefined =
              Symbols.undefined(List.of(expr)).stream()
                  .map(bridge::send)
                  .collect(Collectors.toSet());
          Map<IExpr, IASTAppendable> groups = new LinkedHashMap<>();
          for (IExpr term : expanded.isPlus() ? (IAST) expanded : F.Plus(expanded)) {
            IASTAppendable key = F.TimesAlloc(4);
            IASTAppendable rest = F.TimesAlloc(4);
            for (IExpr factor : term.isTimes() ? (IAST) term : F.Times(term)) {
              (undefined.contains(
                          factor.isPower() && factor.exponent().isInteger()
                              ? factor.base()
                              : factor)
                      ? key
                      : rest)
                  .append(factor);
            }
            groups.computeIfAbsent(key, each -> F.PlusAlloc(4)).append(rest);
          }
          return groups.values().stream()
              .map(sum -> bridge.receive(bridge.evaluate(sum)))
              .distinct()
              .toList();
        });
  }

  private static IExpr shortest(Bridge bridge, IExpr expr) {
    IExpr best = bridge.evaluate(expr);
    if (best.leafCount() > MOST_LEAVES
        || best.isFree(IExpr::isPlus, false)
        || Fractions.terms(best) > Fractions.MOST_TERMS
        || !best.isFree(e -> e.isPower() && isHigh(e.exponent()), false)) {
      return best;
    }
    IExpr expanded = bridge.evaluate(F.Expand(best));
    best = shorter(best, expanded);
    if (expanded.isPlus() && expanded.leafCount() <= 4 * MOST_LEAVES) {
      best = shorter(best, Fractions.combined(bridge, (IAST) expanded));
    }
    // Together can spend minutes on a gcd in three variables, so it gets only small formulas.
    return best.leafCount() <= MOST_CANCELLED_LEAVES
        ? shorter(best, bridge.evaluate(F.Together(best)))
        : best;
  }

  private static IExpr shorter(IExpr first, IExpr second) {
    return second.leafCount() < first.leafCount() ? second : first;
  }

  private static boolean isHigh(IExpr exponent) {
    return exponent.isRational() && Math.abs(exponent.evalf()) > HIGHEST_POWER;
  }

  /** Uses the Pythagorean identities to leave one function of each pair squared. */
  private static Expr bySines(Expr expr) {
    return Exprs.rewrite(
        expr,
        e -> {
          if (!(e instanceof Call power
              && power.op() == Basic.POW
              && power.argument(1).equals(Exprs.integer(2))
              && power.argument(0) instanceof Call base)) {
            return e;
          }
          return SQUARES.getOrDefault(base.op(), u -> e).apply(base.argument(0));
        });
  }

  private static double paths(Expr expr, Map<Expr, Double> known) {
    Double paths = known.get(expr);
    if (paths == null) {
      paths =
          expr instanceof Call call
              ? call.arguments().stream().mapToDouble(part -> paths(part, known)).sum()
              : 1.0;
      known.put(expr, paths);
    }
    return paths;
  }
}
