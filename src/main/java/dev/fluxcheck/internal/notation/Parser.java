package dev.fluxcheck.internal.notation;

import dev.fluxcheck.internal.expression.Expr;
import dev.fluxcheck.internal.expression.Expr.Num;
import dev.fluxcheck.internal.expression.Exprs;
import dev.fluxcheck.internal.expression.Op;
import dev.fluxcheck.internal.expression.TypedForm;
import dev.fluxcheck.internal.limits.Limits;
import dev.fluxcheck.internal.notation.Operand.Scalar;
import dev.fluxcheck.internal.notation.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A recursive-descent parser for forms. From loosest to tightest: a if b else c, or, and, not,
 * comparisons, sums, products (written or by juxtaposition) and wedges, signs, powers.
 */
public final class Parser {
  private static final Map<String, Op> COMPARISONS =
      Map.of("<", Op.LT, "<=", Op.LE, ">", Op.GT, ">=", Op.GE, "==", Op.EQ, "!=", Op.NE);
  private static final Map<String, String> CLOSERS =
      Map.of("(", ")", "[", "]", "{", "}", "|", "|", "⌊", "⌋");

  private final List<String> coordinates;
  private final List<String> plain;
  private final List<Token> tokens;
  private final Semantics rules;
  private int at;
  private int nesting;
  private boolean insideBars;

  private Parser(String text, List<String> coordinates) {
    this.coordinates = List.copyOf(coordinates);
    this.plain = Coordinates.checked(coordinates);
    this.tokens = new ArrayList<>(new Words(plain::contains).read(Scanner.scan(text)));
    this.rules = new Semantics(text, this.coordinates);
  }

  /** A form of any degree in these coordinates. */
  public static TypedForm form(String text, List<String> coordinates) {
    Parser parser = new Parser(text, coordinates);
    Token first = parser.peek();
    Operand form = parser.conditional();
    parser.finish();
    parser.rules.fits(form.degree(), first);
    return form.asForm(parser.coordinates);
  }

  /** One function of these variables. */
  public static Expr scalar(String text, List<String> variables) {
    Parser parser = new Parser(text, variables);
    Token first = parser.peek();
    Operand scalar = parser.conditional();
    parser.finish();
    return parser.rules.scalar(scalar, first);
  }

  /** Functions separated by commas, with or without brackets round the whole list. */
  public static List<Expr> scalars(String text, List<String> variables) {
    Parser parser = new Parser(text, variables);
    List<Expr> list = parser.isBracketedList() ? parser.bracketedList() : parser.list();
    parser.finish();
    return list;
  }

  /** An expression without variables whose value is a finite number. */
  public static Expr constant(String text) {
    Expr constant = scalar(text, List.of());
    if (!Double.isFinite(Exprs.evaluate(constant))) {
      throw new SyntaxError("this is not a finite number", text, 0, text.length());
    }
    return constant;
  }

  private boolean isBracketedList() {
    int depth = 0;
    for (int i = 0; i + 2 < tokens.size(); i++) {
      Token token = tokens.get(i);
      depth += token.opens() ? 1 : 0;
      depth -= token.is(")") || token.is("]") || token.is("}") ? 1 : 0;
      if (depth <= 0) {
        return false;
      }
    }
    return peek().opens();
  }

  private void finish() {
    if (peek().kind() != Kind.END) {
      throw unexpected(peek());
    }
  }

  private Operand conditional() {
    Operand value = disjunction();
    if (!isPythonIf()) {
      return value;
    }
    Token word = take();
    Expr test = rules.test(disjunction(), word);
    if (!accept("else")) {
      throw rules.error("this 'if' needs an 'else', or brackets as in if(test, a, b)", word);
    }
    enter(word);
    Expr otherwise = rules.scalar(conditional(), word);
    nesting--;
    return rules.call(Op.IF.of(test, rules.scalar(value, word), otherwise), word);
  }

  /** Python's "a if b else c" has a space after the word, where the function has a bracket. */
  private boolean isPythonIf() {
    return peek().kind() == Kind.FUNCTION
        && peek().text().equals("if")
        && tokens.get(at + 1).start() > peek().end();
  }

  private Operand disjunction() {
    Operand left = conjunction();
    while (peek().is("or") || isDoubleBar()) {
      Token word = take();
      at += word.is("|") ? 1 : 0;
      left = rules.call(Op.OR.of(rules.test(left, word), rules.test(conjunction(), word)), word);
    }
    return left;
  }

  private boolean isDoubleBar() {
    return !insideBars && peek().is("|") && tokens.get(at + 1).is("|");
  }

  private Operand conjunction() {
    Operand left = negation();
    while (peek().is("and")) {
      Token word = take();
      left = rules.call(Op.AND.of(rules.test(left, word), rules.test(negation(), word)), word);
    }
    return left;
  }

  private Operand negation() {
    if (!peek().is("not")) {
      return comparison();
    }
    Token word = take();
    enter(word);
    Expr test = rules.test(negation(), word);
    nesting--;
    return new Scalar(Op.NOT.of(test));
  }

  /** A chain such as 0 < x < 1 means each of its links. */
  private Operand comparison() {
    Operand left = sum();
    Operand chain = left;
    for (boolean first = true; COMPARISONS.containsKey(peek().text()); first = false) {
      Token sign = take();
      Operand right = sum();
      Op op = Objects.requireNonNull(COMPARISONS.get(sign.text()));
      Expr link = op.of(rules.scalar(left, sign), rules.scalar(right, sign));
      chain = rules.call(first ? link : Op.AND.of(rules.scalar(chain, sign), link), sign);
      left = right;
    }
    return chain;
  }

  private Operand sum() {
    Operand left = product();
    while (peek().is("+") || peek().is("-")) {
      Token sign = take();
      left = rules.add(left, product(), sign);
    }
    return left;
  }

  private Operand product() {
    Operand left = signed();
    while (true) {
      Token next = peek();
      if (accept("*") || accept("∧")) {
        left = rules.multiply(left, signed(), next);
      } else if (accept("/")) {
        Operand divisor = signed();
        rejectAmbiguousDivisor(left, divisor);
        left = rules.divide(left, divisor, next);
      } else if (startsFactor()) {
        if (next.kind() == Kind.NUMBER && tokens.get(at - 1).kind() == Kind.NUMBER) {
          throw rules.error("two numbers in a row need an operator between them", next);
        }
        left = rules.multiply(left, power(), next);
      } else {
        return left;
      }
    }
  }

  /** People mean 1/(xy) by 1/xy and machines read y/x. Only 1/2x, for x/2, is let through. */
  private void rejectAmbiguousDivisor(Operand dividend, Operand divisor) {
    Token last = tokens.get(at - 1);
    boolean coordinate = peek().kind() == Kind.COORDINATE;
    if ((coordinate || peek().kind() == Kind.CONSTANT)
        && last.end() >= peek().start()
        && last.kind() != Kind.SYMBOL
        && !(coordinate && isNumber(dividend) && isNumber(divisor))) {
      throw rules.error("it is unclear whether this is part of the divisor; add brackets", peek());
    }
  }

  private static boolean isNumber(Operand operand) {
    return operand instanceof Scalar scalar && scalar.expr() instanceof Num;
  }

  private boolean startsFactor() {
    Token next = peek();
    if (next.kind() != Kind.SYMBOL) {
      return next.kind() != Kind.END && !isPythonIf();
    }
    return next.is("|")
        ? !insideBars && !isDoubleBar()
        : CLOSERS.containsKey(next.text()) || next.is("√") || next.is("∛") || next.is("frac");
  }

  private Operand signed() {
    Token sign = peek();
    if (!accept("-") && !accept("+")) {
      return power();
    }
    enter(sign);
    Operand operand = signed();
    nesting--;
    return sign.is("-") ? rules.negate(operand) : operand;
  }

  private Operand power() {
    enter(peek());
    Operand result = primary();
    Token caret = peek();
    if (accept("^") || accept("**")) {
      result = rules.power(result, signed(), caret);
    }
    nesting--;
    return result;
  }

  private Operand primary() {
    Token token = take();
    return switch (token.kind()) {
      case NUMBER -> rules.number(token);
      case COORDINATE -> new Scalar(Exprs.variable(plain.indexOf(token.text())));
      case DIFFERENTIAL -> Operand.basis(coordinates, plain.indexOf(token.text().substring(1)));
      case CONSTANT -> new Scalar(Objects.requireNonNull(Functions.constant(token.text())));
      case FUNCTION -> function(token);
      case SYMBOL -> construct(token);
      case WORD, END -> throw unexpected(token);
    };
  }

  private Operand construct(Token token) {
    if (token.is("frac")) {
      return rules.divide(fractionPart(), fractionPart(), token);
    }
    if (token.is("√") || token.is("∛")) {
      enter(token);
      Expr radicand = rules.scalar(primary(), token);
      nesting--;
      return new Scalar((token.is("√") ? Op.SQRT : Op.CBRT).of(radicand));
    }
    if (!CLOSERS.containsKey(token.text())) {
      throw unexpected(token);
    }
    boolean outer = insideBars;
    insideBars = token.is("|");
    Operand inner = conditional();
    insideBars = outer;
    close(token);
    return token.opens()
        ? inner
        : rules.call((token.is("|") ? Op.ABS : Op.FLOOR).of(rules.scalar(inner, token)), token);
  }

  /** LaTeX takes one digit at a time after \frac, so \frac12 is a half. */
  private Operand fractionPart() {
    Token next = peek();
    if (next.kind() == Kind.NUMBER && next.text().matches("\\d{2,}")) {
      tokens.set(at, new Token(Kind.NUMBER, next.text().substring(1), next.start(), next.end()));
      return rules.number(
          new Token(Kind.NUMBER, next.text().substring(0, 1), next.start(), next.end()));
    }
    enter(next);
    Operand part = primary();
    nesting--;
    return part;
  }

  private Operand function(Token name) {
    Token caret = peek();
    Operand exponent = null;
    if (accept("^") || accept("**")) {
      enter(caret);
      exponent = accept("-") ? rules.negate(primary()) : primary();
      nesting--;
    }
    boolean indexed = name.text().equals("sqrt") && peek().is("[");
    List<Expr> arguments = peek().opens() ? bracketedList() : List.of(bareArgument(name));
    if (indexed && peek().is("{") && arguments.size() == 1) {
      return root(arguments.get(0), rules.scalar(primary(), name), name);
    }
    boolean inverse = new Scalar(Exprs.integer(-1)).equals(exponent);
    String called = inverse ? "a" + name.text() : name.text();
    if (!Functions.isFunction(called)) {
      throw rules.error("write 1/" + name.text() + "(...) for the reciprocal", caret);
    }
    Expr call = Functions.call(called, arguments);
    if (call == null) {
      int arity = Functions.arity(called);
      throw rules.error(
          "%s takes %d argument%s, not %d"
              .formatted(name.text(), arity, arity == 1 ? "" : "s", arguments.size()),
          name);
    }
    Operand result = rules.call(call, name);
    return exponent == null || inverse ? result : rules.power(result, exponent, caret);
  }

  private Operand root(Expr index, Expr radicand, Token name) {
    return rules.call(
        index.equals(Exprs.integer(3))
            ? Op.CBRT.of(radicand)
            : Op.POW.of(radicand, Op.DIV.of(Exprs.ONE, index)),
        name);
  }

  /** The argument in sin 2x dy runs over numbers, constants and coordinates. */
  private Expr bareArgument(Token name) {
    if (!startsFactor() && !peek().is("-") && !peek().is("|")) {
      throw rules.error(name.text() + " needs an argument", name);
    }
    Operand argument = signed();
    while (peek().kind() == Kind.COORDINATE || peek().text().equals("pi")) {
      Token next = peek();
      if (rules.scalar(argument, name).variables() != 0
          && tokens.get(at - 1).end() < next.start()) {
        throw rules.error(
            "it is unclear whether this is inside the " + name.text() + "; add brackets", next);
      }
      argument = rules.multiply(argument, power(), next);
    }
    return rules.scalar(argument, name);
  }

  private List<Expr> bracketedList() {
    Token open = take();
    boolean outer = insideBars;
    insideBars = false;
    List<Expr> list = list();
    insideBars = outer;
    close(open);
    return list;
  }

  private List<Expr> list() {
    List<Expr> list = new ArrayList<>();
    do {
      Token first = peek();
      list.add(rules.scalar(conditional(), first));
    } while (accept(","));
    return list;
  }

  private void close(Token open) {
    if (!accept(Objects.requireNonNull(CLOSERS.get(open.text())))) {
      throw peek().kind() == Kind.END
          ? rules.error("this '" + open.text() + "' is never closed", open)
          : unexpected(peek());
    }
  }

  private void enter(Token token) {
    if (++nesting > Limits.NESTING) {
      throw rules.error("this is nested more than " + Limits.NESTING + " deep", token);
    }
  }

  private SyntaxError unexpected(Token token) {
    if (token.kind() == Kind.END) {
      return rules.error(
          tokens.size() == 1 ? "the text is empty" : "the text ends too soon", token);
    }
    if (token.kind() != Kind.WORD) {
      String advice = token.is(",") ? "; the decimal mark is a point" : "";
      return rules.error(
          Suggestions.quote(rules.typed(token)) + " is not expected here" + advice, token);
    }
    List<String> known = new ArrayList<>(plain);
    plain.forEach(name -> known.add("d" + name));
    boolean called = tokens.get(tokens.indexOf(token) + 1).opens();
    known.addAll(called ? 0 : known.size(), Functions.names());
    String listed =
        called || plain.isEmpty() ? "" : " in the coordinates " + String.join(", ", coordinates);
    return rules.error(
        "unknown name "
            + Suggestions.quote(token.text())
            + listed
            + Suggestions.hint(token.text(), known),
        token);
  }

  private Token peek() {
    return tokens.get(at);
  }

  private Token take() {
    Token token = peek();
    at += token.kind() == Kind.END ? 0 : 1;
    return token;
  }

  private boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    at += found ? 1 : 0;
    return found;
  }
}
