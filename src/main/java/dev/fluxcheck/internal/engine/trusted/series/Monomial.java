package dev.fluxcheck.internal.engine.trusted.series;

import dev.fluxcheck.internal.model.expression.Expr;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;

/** A product of atoms, each to a rational power that is not 0. The order of the atoms repeats. */
final class Monomial {
  private static final int MIX = 0x9E3779B9;
  static final Monomial ONE = new Monomial(new LinkedHashMap<>());

  final Map<Expr, BigFraction> powers;
  private final int hash;

  private Monomial(Map<Expr, BigFraction> powers) {
    this.powers = powers;
    int sum = 0;
    for (Map.Entry<Expr, BigFraction> power : powers.entrySet()) {
      // A map's own hash is nearly the same for all the monomials of one degree.
      int mixed = (power.getKey().hashCode() * MIX + power.getValue().hashCode()) * MIX;
      sum += (mixed ^ (mixed >>> Short.SIZE)) * MIX;
    }
    this.hash = sum;
  }

  static Monomial of(Expr atom) {
    return of(atom, BigFraction.ONE);
  }

  static Monomial of(Expr atom, BigFraction power) {
    return Rationals.sign(power) == 0 ? ONE : new Monomial(Map.of(atom, power));
  }

  boolean isOne() {
    return powers.isEmpty();
  }

  BigFraction power(Expr atom) {
    return powers.getOrDefault(atom, BigFraction.ZERO);
  }

  /** The variables that its atoms depend on, a bit for each. */
  long variables() {
    long variables = 0;
    for (Expr atom : powers.keySet()) {
      variables |= atom.variables();
    }
    return variables;
  }

  Monomial times(Monomial other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    Map<Expr, BigFraction> product = new LinkedHashMap<>(powers);
    other.powers.forEach((atom, power) -> Rationals.add(product, atom, power));
    return new Monomial(product);
  }

  Monomial over(Monomial other) {
    return times(other.to(BigFraction.MINUS_ONE));
  }

  Monomial to(BigFraction exponent) {
    Map<Expr, BigFraction> raised = new LinkedHashMap<>();
    powers.forEach((atom, power) -> Rationals.add(raised, atom, power.multiply(exponent)));
    return new Monomial(raised);
  }

  /** The factor made of some of the atoms. */
  Monomial only(Predicate<Expr> kept) {
    Map<Expr, BigFraction> part = new LinkedHashMap<>(powers);
    part.keySet().removeIf(kept.negate());
    return new Monomial(part);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Monomial monomial
        && hash == monomial.hash
        && powers.equals(monomial.powers);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
