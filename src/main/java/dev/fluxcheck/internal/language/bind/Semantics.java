package dev.fluxcheck.internal.language.bind;

import dev.fluxcheck.algebra.MultiIndex;
import dev.fluxcheck.internal.language.syntax.Span;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Expr.Call;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.expression.Symbols;
import dev.fluxcheck.internal.model.space.Operand;
import dev.fluxcheck.internal.model.space.Operand.Differential;
import dev.fluxcheck.internal.model.space.Operand.Scalar;
import dev.fluxcheck.internal.support.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What the operators mean on scalars and on forms, and which uses of them are errors. */
final class Semantics {

  private final List<String> coordinates;
  private long products;

  /** Whether some form has had a degree above the dimension, and so is zero. */
  boolean overflowed;

  Semantics(List<String> coordinates) {
    this.coordinates = coordinates;
  }

  Expr scalar(Operand operand, Span at) {
    if (operand instanceof Scalar scalar) {
      return scalar.expr();
    }
    if (operand instanceof Differential differential && operand.degree() == 0) {
      return differential.form().coefficient(MultiIndex.EMPTY);
    }
    throw at.error("a function is needed here, not " + operand.kind());
  }

  Expr test(Operand operand, Span at) {
    Expr test = scalar(operand, at);
    if (test instanceof Call call && call.op().isTest()) {
      return test;
    }
    throw at.error("a test such as x > 0 is needed here");
  }

  /**
   * A sum of signed terms, each at its place. Forms are gathered at once, so that the work is
   * linear.
   */
  Operand sum(List<Operand> terms, IntFunction<Span> places) {
    Operand total = terms.get(0);
    if (terms.size() > 1
        && terms.stream()
            .allMatch(
                term -> term instanceof Differential && term.degree() == terms.get(0).degree())) {
      Map<MultiIndex, Expr> gathered = new HashMap<>();
      terms.forEach(
          term ->
              term.asForm(coordinates)
                  .terms()
                  .forEach((index, each) -> gathered.merge(index, each, Exprs::add)));
      return bounded(
          new Differential(new TypedForm(coordinates, total.degree(), gathered)), places.apply(1));
    }
    for (int i = 1; i < terms.size(); i++) {
      total = add(total, terms.get(i), true, places.apply(i));
    }
    return total;
  }

  Operand add(Operand left, Operand right, boolean plus, Span sign) {
    if (left instanceof Scalar a && right instanceof Scalar b) {
      return bounded(new Scalar((plus ? Basic.ADD : Basic.SUB).of(a.expr(), b.expr())), sign);
    }
    Operand signed = plus ? right : right.map(Exprs::neg);
    if (left.isZero() || right.isZero()) {
      return left.isZero() ? signed : left;
    }
    if (left instanceof Operand.Vector a && signed instanceof Operand.Vector b) {
      if (a.components().size() != b.components().size()) {
        throw sign.error(
            "vectors of "
                + a.components().size()
                + " and "
                + b.components().size()
                + " components cannot be added");
      }
      return bounded(
          new Operand.Vector(
              IntStream.range(0, a.components().size())
                  .mapToObj(i -> Exprs.add(a.components().get(i), b.components().get(i)))
                  .toList()),
          sign);
    }
    if (left instanceof Operand.Matrix a
        && signed instanceof Operand.Matrix b
        && a.rows().size() == b.rows().size()) {
      return bounded(
          Operand.Matrix.of(a.rows().size(), (i, j) -> Exprs.add(a.at(i, j), b.at(i, j))), sign);
    }
    if (left.isArray() || right.isArray()) {
      throw sign.error(left.kind() + " and " + right.kind() + " cannot be added");
    }
    if (left.degree() != right.degree()) {
      throw sign.error(
          "a %d-form and a %d-form cannot be added; a coefficient that is a sum needs brackets"
              .formatted(left.degree(), right.degree()));
    }
    return bounded(
        new Differential(left.asForm(coordinates).add(signed.asForm(coordinates))), sign);
  }

  Operand multiply(Operand left, Operand right, Span at) {
    if (left instanceof Scalar a && right instanceof Scalar b) {
      return bounded(new Scalar(Basic.MUL.of(a.expr(), b.expr())), at);
    }
    if (left.isArray() || right.isArray()) {
      Operand factor = left.isArray() ? right : left;
      if (factor.isArray() || factor.degree() != 0) {
        throw at.error(
            left.kind()
                + " and "
                + right.kind()
                + " have no plain product; write dot, cross, interior or flat");
      }
      Expr by = scalar(factor, at);
      return bounded(
          (left.isArray() ? left : right)
              .map(each -> left.isArray() ? Exprs.mul(each, by) : Exprs.mul(by, each)),
          at);
    }
    TypedForm a = left.asForm(coordinates);
    TypedForm b = right.asForm(coordinates);

    products += (long) a.terms().size() * b.terms().size();
    if (products > 10L * Limits.COMPONENTS) {
      throw at.error("multiplying this out gives too many terms");
    }
    return bounded(new Differential(a.multiply(b)), at);
  }

  /** A form of this degree and its derivative must both have few enough components. */
  void fits(int degree, Span at) {
    int n = coordinates.size();
    if (Math.max(MultiIndex.count(n, degree), MultiIndex.count(n, degree + 1))
        > Limits.COMPONENTS) {
      throw at.error(
          "a form of degree %d in R^%d, or its derivative, has more than %d components"
              .formatted(degree, n, Limits.COMPONENTS));
    }
  }

  Operand divide(Operand left, Operand right, Span at) {
    if (right.isArray() || right.degree() != 0) {
      throw at.error("nothing can be divided by " + right.kind());
    }
    Expr divisor = scalar(right, at);
    if (right.isZero()) {
      throw at.error("this divides by zero");
    }
    return bounded(
        left.map(
            each -> left.isArray() && each.equals(Exprs.ZERO) ? each : Basic.DIV.of(each, divisor)),
        at);
  }

  /**
   * The caret is the wedge after a form, and the power between scalars. Where an operand holds an
   * unknown, its kind decides, and never the value that the unknown has in one try.
   */
  Operand power(
      Operand left,
      Operand right,
      boolean caret,
      Span at,
      boolean leftUnknown,
      boolean rightUnknown) {
    boolean number =
        right instanceof Scalar scalar && scalar.expr().variables() == 0 && !rightUnknown;
    boolean fixed = left instanceof Scalar scalar && scalar.expr().variables() == 0 && !leftUnknown;
    if ((number || fixed || !caret)
        && !left.isArray()
        && left.degree() == 0
        && right.degree() == 0) {
      return power(new Scalar(scalar(left, at)), new Scalar(scalar(right, at)), caret, at);
    }
    boolean wedge =
        (left instanceof Differential || right instanceof Differential)
            && (rightUnknown
                || (right instanceof Differential
                    && (leftUnknown || left instanceof Differential)));
    return wedge && caret ? multiply(left, right, at) : power(left, right, caret, at);
  }

  private Operand power(Operand left, Operand right, boolean caret, Span at) {
    if (left.isArray() || right.isArray()) {
      throw at.error(
          "a vector or a tensor has no powers and no wedge; write dot(X, X) or cross(X, Y)");
    }
    if (left instanceof Scalar base && right instanceof Scalar exponent) {
      return call(Basic.POW.of(base.expr(), exponent.expr()), at);
    }
    if (left instanceof Scalar) {
      throw at.error("an exponent cannot be a form; write a space or * before a differential");
    }
    if (!caret || (right instanceof Scalar factor && factor.expr().variables() == 0)) {
      throw at.error("a form has no powers; write dx^dy for a wedge, and dx1 for an index");
    }
    return multiply(left, right, at);
  }

  /** A finished call, once its test, its exponent and its size have been checked. */
  Operand call(Expr expr, Span at) {
    if (expr instanceof Call call && call.op() == Basic.IF) {
      test(new Scalar(call.argument(0)), at);
    }
    Operand result = bounded(new Scalar(expr), at);
    if (expr instanceof Call call
        && call.op() == Basic.POW
        && call.argument(1).variables() == 0
        && Symbols.free(List.of(call)).isEmpty()) {
      double exponent = Program.valueOf(call.argument(1));
      if (Math.abs(exponent) > Limits.EXPONENT) {
        throw at.error(
            "the exponent %s is beyond the limit of %d"
                .formatted(Numbers.show(exponent), Limits.EXPONENT));
      }
      double base = call.variables() == 0 ? Program.valueOf(call.argument(0)) : 1;
      double power = Math.pow(base, exponent);
      if (base != 0 && (power == 0 || Double.isInfinite(power))) {
        throw at.error("this power is outside the range of a double");
      }
    }
    return result;
  }

  Operand bounded(Operand operand, Span at) {
    overflowed |= operand.degree() > coordinates.size();
    if (operand.depth() > Limits.DEPTH) {
      throw at.error("more than " + Limits.DEPTH + " operations follow one another");
    }
    return operand;
  }
}
