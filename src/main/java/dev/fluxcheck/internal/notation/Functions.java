package dev.fluxcheck.internal.notation;

import static dev.fluxcheck.internal.expression.Exprs.ONE;
import static dev.fluxcheck.internal.expression.Exprs.ZERO;
import static dev.fluxcheck.internal.expression.Exprs.integer;
import static dev.fluxcheck.internal.expression.Exprs.square;

import dev.fluxcheck.internal.expression.Expr;
import dev.fluxcheck.internal.expression.Expr.Call;
import dev.fluxcheck.internal.expression.Expr.Constant;
import dev.fluxcheck.internal.expression.Op;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The functions and constants of the language, under all their names. */
final class Functions {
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

  /** Functions that are written out in terms of others. */
  private static final Set<String> DERIVED =
      Set.of("log10", "log2", "log1p", "expm1", "erfc", "ceil", "ceiling", "hypot", "rational");

  static {
    for (Op op : EnumSet.range(Op.SIN, Op.CANTOR)) {
      OPS.put(lower(op.name()), op);
      if (op.name().startsWith("A") && op != Op.ABS) {
        OPS.put("arc" + lower(op.name()).substring(1), op);
        if (op.name().endsWith("H")) {
          OPS.put("ar" + lower(op.name()).substring(1), op);
        }
      }
    }
    OPS.remove("h");
    name(Op.H, "heaviside", "heavisidetheta", "unitstep");
    name(Op.POW, "pow", "power");
    name(Op.IF, "if", "where");
    name(Op.LOG, "ln");
    name(Op.CBRT, "cuberoot");
    name(Op.ABS, "fabs", "realabs", "absolute");
    name(Op.SIGN, "sgn", "signum");
    name(Op.MIN, "minimum");
    name(Op.MAX, "maximum");
    name(Op.CANTOR, "cantorstaircase");
  }

  private Functions() {}

  private static void name(Op op, String... names) {
    for (String name : names) {
      OPS.put(name, op);
    }
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** The name under which an operation is printed. */
  static String printed(Op op) {
    return op == Op.H ? "H" : lower(op.name());
  }

  static @Nullable Constant constant(String name) {
    return CONSTANTS.get(name);
  }

  static boolean isFunction(String name) {
    return op(name) != null || DERIVED.contains(lower(name));
  }

  static @Nullable Op op(String name) {
    return name.equals("H") ? Op.H : OPS.get(lower(name));
  }

  /** Every name, for suggesting one. */
  static Set<String> names() {
    Set<String> names = new TreeSet<>(OPS.keySet());
    names.addAll(DERIVED);
    names.addAll(List.of("H", "pi", "e"));
    return names;
  }

  /**
   * The call of a function, or null if it does not take that many arguments. Wolfram's ArcTan[x, y]
   * and Log[base, x] are told from Python's by their capital letter.
   */
  static @Nullable Expr call(String name, List<Expr> arguments) {
    Op op = op(name);
    Expr a = arguments.get(0);
    Expr b = arguments.get(arguments.size() - 1);
    boolean wolfram = Character.isUpperCase(name.charAt(0));
    if (op == null) {
      return arguments.size() == arity(name) ? derived(lower(name), a, b) : null;
    }
    if (arguments.size() == op.arity()) {
      return new Call(op, arguments);
    }
    if ((op == Op.MIN || op == Op.MAX) && arguments.size() > 2) {
      return arguments.stream().reduce(op::of).orElseThrow();
    }
    if (arguments.size() != 2) {
      return null;
    }
    return switch (op) {
      case ATAN -> wolfram ? Op.ATAN2.of(b, a) : Op.ATAN2.of(a, b);
      case LOG -> wolfram ? logarithm(b, a) : logarithm(a, b);
      case H -> Op.IF.of(Op.EQ.of(a, ZERO), b, Op.H.of(a));
      default -> null;
    };
  }

  /** The usual number of arguments. */
  static int arity(String name) {
    Op op = op(name);
    if (op != null) {
      return op.arity();
    }
    return Set.of("hypot", "rational").contains(lower(name)) ? 2 : 1;
  }

  private static Expr derived(String name, Expr a, Expr b) {
    return switch (name) {
      case "log10" -> logarithm(a, integer(10));
      case "rational" -> Op.DIV.of(a, b);
      case "log2" -> logarithm(a, integer(2));
      case "log1p" -> Op.LOG.of(Op.ADD.of(ONE, a));
      case "expm1" -> Op.SUB.of(Op.EXP.of(a), ONE);
      case "erfc" -> Op.SUB.of(ONE, Op.ERF.of(a));
      case "hypot" -> Op.SQRT.of(Op.ADD.of(square(a), square(b)));
      default -> Op.NEG.of(Op.FLOOR.of(Op.NEG.of(a)));
    };
  }

  private static Expr logarithm(Expr x, Expr base) {
    return Op.DIV.of(Op.LOG.of(x), Op.LOG.of(base));
  }
}
