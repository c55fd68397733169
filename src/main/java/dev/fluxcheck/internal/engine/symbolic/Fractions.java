package dev.fluxcheck.internal.engine.symbolic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Puts a sum over one denominator by multiplying out, which needs no gcd. */
final class Fractions {
  private static final int MOST_DENOMINATOR_TERMS = 300;

  /** Symja multiplies out so many terms in about a second. */
  static final int MOST_TERMS = 5_000;

  private Fractions() {}

  /** The sum as one fraction, unless it has no denominator or one of very many terms. */
  static IExpr combined(Bridge bridge, IAST sum) {
    Map<IExpr, IRational> common = new LinkedHashMap<>();
    List<Split> splits = new ArrayList<>();
    for (IExpr term : sum) {
      Split split = Split.of(term);
      splits.add(split);
      split.below.forEach(
          (base, power) ->
              common.merge(
                  base, power, BinaryOperator.maxBy(Comparator.comparingDouble(IExpr::evalf))));
    }
    IASTAppendable below = F.TimesAlloc(common.size());
    common.forEach((base, power) -> below.append(F.Power(base, power)));
    if (common.isEmpty() || terms(below) > MOST_DENOMINATOR_TERMS) {
      return sum;
    }
    IASTAppendable numerator = F.PlusAlloc(sum.size());
    for (Split split : splits) {
      common.forEach(
          (base, power) ->
              split.above.append(
                  F.Power(base, power.subtract(split.below.getOrDefault(base, F.C0)))));
      numerator.append(split.above);
    }
    if (terms(numerator) > MOST_TERMS) {
      return sum;
    }
    IExpr above = bridge.evaluate(F.Expand(numerator));
    IASTAppendable fraction = F.TimesAlloc(4);
    fraction.append(above.isPlus() ? F.FactorTerms(above) : above);
    common.forEach((base, power) -> fraction.append(F.Power(base, power.negate())));
    return bridge.evaluate(fraction);
  }

  /** A term as a product, over some bases with their powers. */
  private record Split(IASTAppendable above, Map<IExpr, IRational> below) {
    static Split of(IExpr term) {
      IASTAppendable product = F.TimesAlloc(4);
      Map<IExpr, IRational> powers = new LinkedHashMap<>();
      for (IExpr factor : term.isTimes() ? (IAST) term : F.Times(term)) {
        if (factor.isPower()
            && factor.exponent() instanceof IRational power
            && power.isNegative()) {
          powers.merge(factor.base(), power.negate(), IRational::add);
        } else {
          product.append(factor);
        }
      }
      return new Split(product, powers);
    }
  }

  /** About how many terms multiplying out makes, above the line or below it. */
  static double terms(IExpr expr) {
    double terms = expr.isPlus() ? 0 : 1;
    if (expr.isPlus() || expr.isTimes()) {
      for (IExpr part : (IAST) expr) {
        terms = expr.isPlus() ? terms + terms(part) : terms * terms(part);
      }
    } else if (expr.isPower() && expr.exponent().isRational()) {
      double base = terms(expr.base());
      double power = Math.floor(Math.abs(expr.exponent().evalf()));
      for (int i = 1; i <= Math.min(base - 1, power); i++) {
        terms *= (Math.max(base - 1, power) + i) / i;
      }
    }
    return terms;
  }
}
