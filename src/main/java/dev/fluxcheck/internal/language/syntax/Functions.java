package dev.fluxcheck.internal.language.syntax;

import static dev.fluxcheck.internal.model.expression.Exprs.ONE;
import static dev.fluxcheck.internal.model.expression.Exprs.ZERO;
import static dev.fluxcheck.internal.model.expression.Exprs.integer;
import static dev.fluxcheck.internal.model.expression.Exprs.square;

import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Complex;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Expr.Call;
import dev.fluxcheck.internal.model.expression.Expr.Constant;
import dev.fluxcheck.internal.model.expression.Op;
import dev.fluxcheck.internal.model.expression.Smooth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The functions and constants of the language, under all their names. */
public final class Functions {
  private static final Map<String, Op> OPS = new HashMap<>();
  private static final Map<String, Constant> CONSTANTS =
      Map.of(
          "pi",
          Constant.PI,
          "Pi",
          Constant.PI,
          "PI",
          Constant.PI,
          "e",
          Constant.E,
          "E",
          Constant.E);

  public static final Expr TRUE = Basic.EQ.of(ZERO, ZERO);

  /** A function that is written out in terms of others as it is read. */
  private record Shorthand(int arity, BinaryOperator<Expr> meaning) {}

  private static final Shorthand CEILING =
      new Shorthand(1, (a, b) -> Basic.NEG.of(Basic.FLOOR.of(Basic.NEG.of(a))));

  /**
   * The functions that take a complex value apart. They are functions only before a bracket, as re
   * may be r e.
   */
  public static final Set<String> PARTS =
      Set.of("re", "im", "real", "imag", "conj", "conjugate", "arg");

  private static final Map<String, Shorthand> DERIVED =
      Map.of(
          "log10",
          new Shorthand(1, (a, b) -> logarithm(a, integer(10))),
          "log2",
          new Shorthand(1, (a, b) -> logarithm(a, integer(2))),
          "erfc",
          new Shorthand(1, (a, b) -> Basic.SUB.of(ONE, Smooth.ERF.of(a))),
          "ceil",
          CEILING,
          "ceiling",
          CEILING,
          "hypot",
          new Shorthand(2, (a, b) -> Smooth.SQRT.of(Basic.ADD.of(square(a), square(b)))),
          "eq",
          new Shorthand(2, Basic.EQ::of),
          "ne",
          new Shorthand(2, Basic.NE::of),
          "rational",
          new Shorthand(2, Basic.DIV::of));

  static {
    for (Op op : Op.all()) {
      op.names().forEach(name -> OPS.put(name, op));
    }
    Map.of("cosec", "csc", "cosech", "csch", "cotan", "cot", "arctg", "atan")
        .forEach((other, name) -> OPS.put(other, Objects.requireNonNull(OPS.get(name))));
  }

  /** Names that are functions only as commands or before a bracket, since they may be products. */
  private static final Map<String, String> SHORT =
      Map.of("lg", "log10", "tg", "tan", "ctg", "cot", "sh", "sinh", "ch", "cosh", "th", "tanh");

  public static final List<String> OPERATORS =
      List.of(
          "d",
          "star",
          "codifferential",
          "laplacian",
          "interior",
          "lie",
          "flat",
          "sharp",
          "deg",
          "dim",
          "grad",
          "curl",
          "div",
          "dot",
          "cross",
          "bracket",
          "wedge",
          "pullback",
          "transpose",
          "trace",
          "outer",
          "eye");

  private static final Map<String, String> OTHER_OPERATORS =
      Map.of(
          "hodge",
          "star",
          "rot",
          "curl",
          "gradient",
          "grad",
          "divergence",
          "div",
          "codiff",
          "codifferential",
          "iota",
          "interior",
          "tr",
          "trace");

  private Functions() {}

  /** The plain name of an operator; empty for another word. */
  public static String operator(String word) {
    String lower =
        word.length() > 1 && Character.isUpperCase(word.charAt(0))
            ? Character.toLowerCase(word.charAt(0)) + word.substring(1)
            : word;
    return OPERATORS.contains(lower) ? lower : OTHER_OPERATORS.getOrDefault(lower, "");
  }

  public static boolean isShort(String name) {
    return SHORT.containsKey(name) || PARTS.contains(lower(name));
  }

  /** The usual name for a short one. */
  public static String usual(String name) {
    return SHORT.getOrDefault(name, name);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  public static @Nullable Constant constant(String name) {
    return CONSTANTS.get(name);
  }

  public static boolean isFunction(String name) {
    return op(name) != null
        || (DERIVED.containsKey(lower(name)) && !name.equals("eq") && !name.equals("ne"));
  }

  public static @Nullable Op op(String name) {
    Op op = OPS.get(name);
    return op != null ? op : OPS.get(lower(name));
  }

  /** Every name, for suggesting one. */
  public static Set<String> names() {
    Set<String> names = new TreeSet<>(OPS.keySet());
    names.addAll(DERIVED.keySet());
    names.addAll(List.of("pi", "e"));
    names.removeAll(List.of("eq", "ne"));
    return names;
  }

  /**
   * The call of a function, or null if it does not take that many arguments. Wolfram's ArcTan[x, y]
   * and Log[base, x] are told from Python's by their capital letter.
   */
  public static @Nullable Expr call(String name, List<Expr> arguments) {
    if (PARTS.contains(lower(name))) {
      return arguments.size() == 1 ? part(lower(name), Complex.of(arguments.get(0))) : null;
    }
    Op op = op(name);
    Expr a = arguments.get(0);
    Expr b = arguments.get(arguments.size() - 1);
    boolean wolfram = Character.isUpperCase(name.charAt(0));
    if (op == null) {
      return arguments.size() == arity(name) ? shorthand(name).meaning.apply(a, b) : null;
    }
    if (arguments.size() == op.arity()) {
      return new Call(op, arguments);
    }
    if ((op == Basic.MIN || op == Basic.MAX) && arguments.size() > 2) {
      return arguments.stream().reduce(op::of).orElseThrow();
    }
    if (arguments.size() != 2) {
      return null;
    }
    if (op == Smooth.ATAN) {
      return wolfram ? Basic.ATAN2.of(b, a) : Basic.ATAN2.of(a, b);
    }
    if (op == Smooth.LOG) {
      return wolfram ? logarithm(b, a) : logarithm(a, b);
    }
    return op == Basic.H ? Basic.IF.of(Basic.EQ.of(a, ZERO), b, Basic.H.of(a)) : null;
  }

  /** The usual number of arguments. */
  public static int arity(String name) {
    Op op = op(name);
    return op != null ? op.arity() : (PARTS.contains(lower(name)) ? 1 : shorthand(name).arity);
  }

  private static Expr part(String name, Complex value) {
    return switch (name) {
      case "re", "real" -> value.re();
      case "im", "imag" -> value.im();
      case "arg" -> value.arg();
      default -> value.conjugate().whole();
    };
  }

  private static Shorthand shorthand(String name) {
    return Objects.requireNonNull(DERIVED.get(lower(name)));
  }

  private static Expr logarithm(Expr x, Expr base) {
    return Basic.DIV.of(Smooth.LOG.of(x), Smooth.LOG.of(base));
  }
}
