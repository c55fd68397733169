package dev.fluxcheck.internal.symbolic;

import java.util.Comparator;
import java.util.LinkedHashMap;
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

  private Fractions() {}

  /** The sum as one fraction, unless it has no denominator or one of very many terms. */
  static IExpr combined(Bridge bridge, IAST sum) {
    Map<IExpr, IRational> common = new LinkedHashMap<>();
    for (IExpr term : sum) {
      split(term, F.TimesAlloc(4))
          .forEach(
              (base, power) ->
                  common.merge(
                      base, power, BinaryOperator.maxBy(Comparator.comparingDouble(IExpr::evalf))));
    }
    if (common.isEmpty() || terms(common) > MOST_DENOMINATOR_TERMS) {
      return sum;
    }
    IASTAppendable numerator = F.PlusAlloc(sum.size());
    for (IExpr term : sum) {
      IASTAppendable product = F.TimesAlloc(4);
      Map<IExpr, IRational> own = split(term, product);
      common.forEach(
          (base, power) ->
              product.append(F.Power(base, power.subtract(own.getOrDefault(base, F.C0)))));
      numerator.append(product);
    }
    IExpr above = bridge.evaluate(F.Expand(numerator));
    IASTAppendable fraction = F.TimesAlloc(4);
    fraction.append(above.isPlus() ? F.FactorTerms(above) : above);
    common.forEach((base, power) -> fraction.append(F.Power(base, power.negate())));
    return bridge.evaluate(fraction);
  }

  /**
   * The bases that a term is divided by, with their powers; its other factors go to the product.
   */
  private static Map<IExpr, IRational> split(IExpr term, IASTAppendable product) {
    Map<IExpr, IRational> powers = new LinkedHashMap<>();
    for (IExpr factor : term.isTimes() ? (IAST) term : F.Times(term)) {
      if (factor.isPower() && factor.exponent() instanceof IRational power && power.isNegative()) {
        powers.merge(factor.base(), power.negate(), IRational::add);
      } else {
        product.append(factor);
      }
    }
    return powers;
  }

  /** How many terms a product of powers has when it is multiplied out. */
  private static double terms(Map<IExpr, IRational> powers) {
    double terms = 1;
    for (Map.Entry<IExpr, IRational> factor : powers.entrySet()) {
      for (int i = 1; factor.getKey().isPlus() && i < factor.getKey().argSize(); i++) {
        terms *= (factor.getValue().evalf() + i) / i;
      }
    }
    return terms;
  }
}
