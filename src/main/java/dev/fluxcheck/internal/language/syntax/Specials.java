package dev.fluxcheck.internal.language.syntax;

import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.expression.Complex;
import dev.fluxcheck.internal.model.expression.Derived;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Higher;
import dev.fluxcheck.internal.model.expression.Lowering;
import dev.fluxcheck.internal.model.expression.Polynomials;
import dev.fluxcheck.internal.model.expression.Smooth;
import dev.fluxcheck.internal.model.expression.Special;
import dev.fluxcheck.internal.model.expression.Symbols;
import dev.fluxcheck.internal.support.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The special functions under all their names. Each is one only right before its bracket, since Si
 * or kv may be a product.
 */
public final class Specials {
  /** The highest order; a derivative may need a few more. */
  public static final int HIGHEST = 100;

  /** What each call means, by its name and its number of arguments. */
  private static final Map<String, Function<List<Expr>, Expr>> SHORTHANDS = new HashMap<>();

  private static final Set<String> COMPLEX =
      Set.of("hankel1", "HankelH1", "hankel2", "HankelH2", "Ynm", "SphericalHarmonicY");

  /** What a letter with a subscript is. */
  private static final Map<Character, String> LETTERS =
      Map.of(
          'J',
          "besselj",
          'Y',
          "bessely",
          'I',
          "besseli",
          'K',
          "besselk",
          'P',
          "legendre",
          'j',
          "jn",
          'y',
          "yn");

  static {
    Higher.all()
        .forEach(
            function ->
                function
                    .names()
                    .forEach(
                        name ->
                            SHORTHANDS.put(
                                name + "/" + function.arity(),
                                arguments -> call(function, arguments))));
    define("hankel1 HankelH1", 2, arguments -> hankel(arguments, 1));
    define("hankel2 HankelH2", 2, arguments -> hankel(arguments, -1));
    define("Ynm SphericalHarmonicY", 4, Specials::harmonic);
    define("digamma PolyGamma", 1, arguments -> Special.POLYGAMMA.of(Exprs.ZERO, arguments.get(0)));
    define(
        "factorial Factorial",
        1,
        arguments -> Special.GAMMA.of(Exprs.add(arguments.get(0), Exprs.ONE)));
    define(
        "sincpi", 1, arguments -> Derived.SINC.of(Exprs.mul(Expr.Constant.PI, arguments.get(0))));
    define(
        "lpmv",
        3,
        arguments ->
            call(
                Derived.ASSOCIATED_LEGENDRE,
                List.of(arguments.get(1), arguments.get(0), arguments.get(2))));
  }

  private static final Map<String, List<Integer>> ARITIES =
      SHORTHANDS.keySet().stream()
          .sorted()
          .map(key -> key.split("/"))
          .collect(
              Collectors.groupingBy(
                  key -> key[0],
                  Collectors.mapping(
                      key -> Integer.valueOf(key[1]), Collectors.toUnmodifiableList())));

  private Specials() {}

  private static void define(String names, int arity, Function<List<Expr>, Expr> meaning) {
    List.of(names.split(" ")).forEach(name -> SHORTHANDS.put(name + "/" + arity, meaning));
  }

  /** Whether a name before so many arguments is one. A short name is only if it takes that many. */
  public static boolean has(String name, int arguments) {
    return arities(name).contains(arguments) || (name.length() > 2 && !arities(name).isEmpty());
  }

  public static List<Integer> arities(String name) {
    return ARITIES.getOrDefault(name, List.of());
  }

  public static boolean isComplex(String name) {
    return COMPLEX.contains(name);
  }

  public static Optional<String> ofLetter(char letter) {
    return Optional.ofNullable(LETTERS.get(letter));
  }

  /**
   * The call, for one of the name's numbers of arguments. It throws {@link BadInput} for an order
   * that it cannot have.
   */
  public static Expr call(String name, List<Expr> arguments) {
    if (Complex.isIn(arguments)) {
      throw new BadInput(name + " takes real arguments");
    }
    return Objects.requireNonNull(SHORTHANDS.get(name + "/" + arguments.size())).apply(arguments);
  }

  private static Expr call(Higher function, List<Expr> typed) {
    List<Expr> arguments = new ArrayList<>(typed);
    for (int i = 0; i + 1 < arguments.size(); i++) {
      arguments.set(i, order(function, typed.get(i), i));
    }
    return new Expr.Call(function, arguments);
  }

  /** An order that has a value is that number from here on. */
  private static Expr order(Higher function, Expr typed, int place) {
    String name = function.names().get(0);
    if (typed.variables() != 0) {
      throw new BadInput("the order of " + name + " comes first, and is a number or a constant");
    }
    List<Expr.Named> free = Symbols.free(List.of(typed));
    Expr order = free.isEmpty() ? Lowering.lower(typed) : typed;
    if (free.isEmpty() && !(Math.abs(Program.valueOf(order)) <= HIGHEST)) {
      throw new BadInput("the order of " + name + " is beyond the limit of " + HIGHEST);
    }
    if (function == Special.POLYGAMMA && Polynomials.whole(order).orElse(-1) < 0) {
      throw new BadInput("the order of polygamma is a whole number from 0");
    }
    if (function instanceof Derived family
        && family.isPolynomial()
        && (place == 0 || family == Derived.ASSOCIATED_LEGENDRE)
        && (free.isEmpty() || !free.stream().allMatch(Expr.Named::isWhole))) {
      return Exprs.integer(family.order(order));
    }
    return order;
  }

  private static Expr hankel(List<Expr> arguments, int sign) {
    return Exprs.addSigned(
        call(Derived.BESSEL_J, arguments),
        sign,
        Exprs.mul(Complex.UNIT, call(Special.BESSEL_Y, arguments)));
  }

  /** Of the polar angle and then the azimuth, with Condon and Shortley's sign. */
  private static Expr harmonic(List<Expr> arguments) {
    Expr cosine = Smooth.COS.of(arguments.get(2));
    Expr.Call legendre =
        (Expr.Call)
            call(Derived.ASSOCIATED_LEGENDRE, List.of(arguments.get(0), arguments.get(1), cosine));
    Expr n = legendre.argument(0);
    Expr m = legendre.argument(1);
    Expr ratio =
        Exprs.div(
            Special.GAMMA.of(Exprs.add(Exprs.sub(n, m), Exprs.ONE)),
            Special.GAMMA.of(Exprs.add(Exprs.add(n, m), Exprs.ONE)));
    Expr square = Exprs.mul(Exprs.add(Exprs.mul(Exprs.integer(2), n), Exprs.ONE), ratio);
    Expr polar = legendre;
    if (n instanceof Expr.Num degree && m instanceof Expr.Num order) {
      if (Math.abs(order.value()) > degree.value()) {
        if (degree.value() < 0) {
          throw new BadInput("the degree of Ynm is a whole number from 0");
        }
        return Exprs.ZERO;
      }
      square = Lowering.lower(square);
      polar =
          Polynomials.legendre(
              (int) degree.value(), (int) order.value(), cosine, Smooth.SIN.of(arguments.get(2)));
    }
    Expr size =
        Exprs.mul(
            Smooth.SQRT.of(Exprs.div(square, Exprs.mul(Exprs.integer(4), Expr.Constant.PI))),
            polar);
    return m.equals(Exprs.ZERO)
        ? size
        : Exprs.mul(size, Smooth.EXP.of(Exprs.mul(Complex.UNIT, Exprs.mul(m, arguments.get(3)))));
  }
}
