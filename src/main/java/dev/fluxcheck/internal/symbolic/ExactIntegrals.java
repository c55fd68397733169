package dev.fluxcheck.internal.symbolic;

import dev.fluxcheck.geometry.Chain;
import dev.fluxcheck.geometry.SingularBlock;
import dev.fluxcheck.internal.evaluate.Region;
import dev.fluxcheck.internal.evaluate.TypedForm;
import dev.fluxcheck.internal.evaluate.TypedMap;
import dev.fluxcheck.internal.expression.Basic;
import dev.fluxcheck.internal.expression.Expr;
import dev.fluxcheck.internal.expression.Expr.Call;
import dev.fluxcheck.internal.expression.Expr.Num;
import dev.fluxcheck.internal.expression.Expr.Var;
import dev.fluxcheck.internal.expression.Exprs;
import dev.fluxcheck.internal.expression.Lowering;
import dev.fluxcheck.internal.expression.Symbols;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Integrals of polynomial forms over polynomial chains with rational ends, in exact arithmetic.
 * Symja pulls back and expands, and the monomials are integrated by the power rule: its Integrate
 * takes over a second to load, and is not safe for anything but polynomials.
 */
public final class ExactIntegrals {
  /** Larger expansions take longer than the exactness is worth. */
  private static final double MOST_MONOMIALS = 5_000;

  private static final int HIGHEST_DEGREE = 200;

  /** The rational that each end of the region's blocks was rounded from. */
  private final Map<Double, BigFraction> ends;

  private ExactIntegrals(Map<Double, BigFraction> ends) {
    this.ends = ends;
  }

  /** Exact integration over a region and its faces, if it and the form are small polynomials. */
  public static Optional<ExactIntegrals> of(TypedForm form, Region region) {
    Map<Double, BigFraction> ends = new HashMap<>();
    double formDegree = degree(form.terms().values());
    for (Region.Cell cell : region.cells()) {
      int sides = cell.sides().size();
      double degree = (formDegree + sides) * Math.max(1, degree(cell.map().images())) - sides;
      double monomials = 1;
      for (int i = 1; i <= sides && !cell.map().isIdentity(); i++) {
        monomials *= (degree + i) / i;
      }
      if (!(degree <= HIGHEST_DEGREE && monomials <= MOST_MONOMIALS)) {
        return Optional.empty();
      }
      for (Region.Side side : cell.sides()) {
        for (Expr end : List.of(side.lower(), side.upper())) {
          if (!(Lowering.lower(end) instanceof Num number)
              || !ends.computeIfAbsent(number.value(), v -> number.exact())
                  .equals(number.exact())) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.of(new ExactIntegrals(ends));
  }

  /** The integral over the region's chain, its boundary, or another chain with the same ends. */
  public BigFraction over(TypedForm form, Chain chain) {
    return Symja.run(
        bridge -> {
          Partials partials = new Partials(bridge);
          BigFraction sum = BigFraction.ZERO;
          for (Map.Entry<SingularBlock, Long> term : chain.terms().entrySet()) {
            SingularBlock block = term.getKey();
            IExpr density =
                Symbolic.pullback(
                    bridge,
                    partials,
                    form.map(Symbols::valued),
                    ((TypedMap) block.map()).map(Symbols::valued),
                    block.freeAxes());
            IExpr expanded = bridge.evaluate(F.ExpandAll(density));
            IAST monomials = expanded.isPlus() ? (IAST) expanded : F.Plus(expanded);
            for (int i = 1; i < monomials.size(); i++) {
              sum = sum.add(monomial(bridge, monomials.get(i), block).multiply(term.getValue()));
            }
          }
          return sum;
        });
  }

  private BigFraction monomial(Bridge bridge, IExpr monomial, SingularBlock block) {
    double[] lower = block.lowerCorner();
    double[] upper = block.upperCorner();
    int[] powers = new int[lower.length];
    BigFraction product = BigFraction.ONE;
    IAST factors = monomial.isTimes() ? (IAST) monomial : F.Times(monomial);
    for (int i = 1; i < factors.size(); i++) {
      IExpr factor = factors.get(i);
      if (factor instanceof IRational number) {
        product = product.multiply(Bridge.rational(number));
      } else if (bridge.receive(factor.isPower() ? factor.base() : factor) instanceof Var t) {
        powers[t.index()] += factor.isPower() ? factor.exponent().toIntDefault() : 1;
      } else {
        throw new NoFormula("Symja did not expand a polynomial");
      }
    }
    for (int axis = 0; axis < powers.length; axis++) {
      BigFraction a = Objects.requireNonNull(ends.get(lower[axis]));
      BigFraction b = Objects.requireNonNull(ends.get(upper[axis]));
      int next = powers[axis] + 1;
      product =
          product.multiply(
              a.equals(b) ? a.pow(powers[axis]) : b.pow(next).subtract(a.pow(next)).divide(next));
    }
    return product;
  }

  /** The highest degree among polynomials with rational coefficients; NaN for anything else. */
  private static double degree(Collection<Expr> expressions) {
    List<Expr> lowered = expressions.stream().map(Lowering::lower).toList();
    Map<Expr, Double> degrees = new HashMap<>();
    double highest = 0;
    for (Expr expr : Exprs.subtrees(lowered)) {
      double degree = expr instanceof Num ? 0 : (expr instanceof Var ? 1 : Double.NaN);
      if (expr instanceof Call call) {
        degree = degree(call, call.arguments().stream().mapToDouble(degrees::get).toArray());
      }
      if (Double.isNaN(degree)) {
        return degree;
      }
      degrees.put(expr, degree);
      highest = Math.max(highest, degree);
    }
    return highest;
  }

  private static double degree(Call call, double[] arguments) {
    Expr last = call.argument(arguments.length - 1);
    if (!(call.op() instanceof Basic op)) {
      return Double.NaN;
    }
    return switch (op) {
      case ADD, SUB, NEG -> Arrays.stream(arguments).reduce(0, Math::max);
      case MUL -> arguments[0] + arguments[1];
      case DIV -> last instanceof Num number && number.value() != 0 ? arguments[0] : Double.NaN;
      case POW ->
          last instanceof Num n && n.value() >= 1 && n.exact().getDenominator().bitLength() == 1
              ? arguments[0] * n.value()
              : Double.NaN;
      case ATAN2, ABS, SIGN, FLOOR, MIN, MAX, H, CANTOR, LT, LE, GT, GE, EQ, NE, AND, OR, NOT, IF ->
          Double.NaN;
    };
  }
}
