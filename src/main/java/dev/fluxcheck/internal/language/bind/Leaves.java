package dev.fluxcheck.internal.language.bind;

import dev.fluxcheck.internal.language.bind.Term.Kind;
import dev.fluxcheck.internal.language.syntax.Doubt;
import dev.fluxcheck.internal.language.syntax.Functions;
import dev.fluxcheck.internal.language.syntax.Names;
import dev.fluxcheck.internal.language.syntax.SyntaxError;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Complex;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Jet;
import dev.fluxcheck.internal.model.space.Algebraist;
import dev.fluxcheck.internal.model.space.Operand;
import dev.fluxcheck.internal.model.space.Operand.Scalar;
import dev.fluxcheck.internal.support.Limits;
import dev.fluxcheck.internal.support.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The part of the evaluator that looks names up, and reads numbers. */
final class Leaves {
  private static final Set<String> NEVER_CONSTANT = Set.of("x", "y", "z", "inf", "nan");

  private final Scope scope;
  private final List<String> plain;

  /** How many arguments each undefined function has, and which they are where they are plain. */
  private final Map<String, List<Expr>> arguments = new HashMap<>();

  Leaves(Scope scope) {
    this.scope = scope;
    this.plain = Coordinates.checked(scope.coordinates());
  }

  int axis(String name) {
    return plain.indexOf(name);
  }

  static Expr number(Term term) {
    String digits = term.name();
    if (digits.length() < 10 && Names.stem(digits).isEmpty()) {
      return Exprs.integer(Long.parseLong(digits));
    }
    int power = Math.max(digits.indexOf('e'), digits.indexOf('E'));
    if (digits.length() > Limits.DIGITS || (power >= 0 && digits.length() - power > 8)) {
      throw term.span().error("this number has too many digits; the limit is " + Limits.DIGITS);
    }
    BigDecimal value = new BigDecimal(digits);
    double rounded = value.doubleValue();
    if (Double.isInfinite(rounded) || (rounded == 0 && value.signum() != 0)) {
      throw term.span().error("this number is outside the range of a double");
    }
    return rounded == 0 ? Exprs.ZERO : Exprs.decimal(value);
  }

  Operand name(Term term) {
    String key = term.key();
    Operand value = scope.values().get(key);
    if (value != null) {
      return value;
    }
    int axis = axis(key);
    boolean declared = scope.constants().declared().contains(key);
    Expr own = key.equals("True") ? Functions.TRUE : Functions.constant(key);
    if (own != null && !declared) {
      return new Scalar(own);
    }
    if (!declared
        && (axis < 0 || (scope.inferred() && !NEVER_CONSTANT.contains(key)))
        && isApplied(term)) {
      throw Applications.unknown(term.name(), term.span(), false);
    }
    if (axis >= 0) {
      return new Scalar(Exprs.variable(axis));
    }
    if (!declared
        && (NEVER_CONSTANT.contains(key) || !scope.constants().isOpen() || !Names.isPlain(key))) {
      throw unknown(term, term.name());
    }
    return new Scalar(
        scope
            .constants()
            .meet(term.name())
            .orElseThrow(
                () ->
                    term.span()
                        .error(
                            Doubt.NO_VALUE,
                            "the constant '" + term.name() + "' " + needsValue(term))));
  }

  /**
   * Whether it stands on bare coordinates, as a function would. The t of a line t(a, b) is a
   * factor.
   */
  private boolean isApplied(Term term) {
    List<String> bracket = term.bracket();
    return bracket.size() == 1
        ? axis(bracket.get(0)) >= 0
        : !bracket.isEmpty()
            && !term.name().equals("t")
            && bracket.stream().allMatch(Names::isPlain);
  }

  private static String needsValue(Term term) {
    return "needs a value here, as in "
        + term.span().source().voice().example("constants", term.name() + "=2");
  }

  private SyntaxError unknown(Term term, String name) {
    List<String> known = new ArrayList<>(plain);
    plain.forEach(each -> known.add("d" + each));
    known.addAll(Functions.names());
    String hint = name.length() == 1 ? "" : Suggestions.hint(name, known);
    String problem =
        "unknown name "
            + Suggestions.quote(name)
            + (plain.isEmpty()
                ? ""
                : " in the coordinates " + String.join(", ", scope.coordinates()))
            + hint;
    return hint.isEmpty() && term.is(Kind.NAME) && !NEVER_CONSTANT.contains(name)
        ? term.span()
            .error(Doubt.NO_VALUE, problem + "; if it is a constant, it " + needsValue(term))
        : term.span()
            .error(
                problem
                    + (hint.isEmpty()
                            && term.is(Kind.NAME)
                            && name.length() == 1
                            && !plain.isEmpty()
                        ? "; if it is a constant, declare it"
                        : ""));
  }

  Operand differential(Term term) {
    if (axis(term.name()) < 0) {
      throw unknown(term, "d" + term.name());
    }
    return Operand.basis(scope.coordinates(), axis(term.name()));
  }

  /**
   * A partial derivative is printed without its arguments, so plain ones must be the same each
   * time.
   */
  Expr undefined(Term term, List<Expr> given) {
    Operand unknown = scope.values().get(term.name());
    List<Expr> earlier = arguments.computeIfAbsent(term.name(), any -> given);
    boolean plain =
        Stream.concat(earlier.stream(), given.stream()).allMatch(Expr.Var.class::isInstance);
    if (earlier.size() != given.size()
        || (unknown == null && plain && given.size() > 1 && !earlier.equals(given))) {
      throw term.span().error("a function of several coordinates takes the same ones each time");
    }
    if (unknown == null && plain && Set.copyOf(given).size() < given.size()) {
      throw term.span().error("the arguments of an undefined function are different coordinates");
    }
    if (Complex.isIn(given)) {
      throw term.span().error("an unknown function takes real arguments");
    }
    Expr function =
        unknown == null
            ? Jet.of(term.name(), Exprs.variables(given.size()))
            : unknown.entries().get(0);
    for (int i = 0; i < term.bracket().size(); i++) {
      function = Algebraist.symbolic().partial(function, Exprs.variable(0), List.of("s"));
    }
    return Exprs.substitute(
        function,
        given.stream()
            .map(
                each ->
                    each instanceof Expr.Call
                            && Exprs.subtrees(List.of(each)).stream()
                                .noneMatch(
                                    part ->
                                        part instanceof Expr.Call call
                                            && call.op() == Basic.DIV
                                            && call.argument(1).variables() != 0)
                        ? Algebraist.symbolic().shorten(each)
                        : each)
            .toList());
  }
}
