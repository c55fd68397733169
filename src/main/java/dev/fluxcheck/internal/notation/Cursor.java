package dev.fluxcheck.internal.notation;

import dev.fluxcheck.internal.limits.Limits;
import dev.fluxcheck.internal.notation.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The parser's place in the tokens of a text, and the errors for a token that is out of place. */
final class Cursor {
  private static final Map<String, String> CLOSERS =
      Map.of("(", ")", "[", "]", "{", "}", "|", "|", "⌊", "⌋");

  private final List<String> coordinates;
  private final List<String> plain;
  private final List<Token> tokens;
  private final Semantics rules;
  private int at;
  private int nesting;

  Cursor(String text, List<String> coordinates, Semantics rules) {
    this.coordinates = coordinates;
    this.plain = Coordinates.checked(coordinates);
    this.tokens = new ArrayList<>(new Words(plain::contains).read(Scanner.scan(text)));
    this.rules = rules;
  }

  static boolean needsClosing(Token token) {
    return CLOSERS.containsKey(token.text());
  }

  /** The position of a coordinate, by its plain spelling. */
  int axis(String name) {
    return plain.indexOf(name);
  }

  void finish() {
    if (peek().kind() != Kind.END) {
      throw unexpected(peek());
    }
  }

  boolean isBracketedList() {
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

  void close(Token open) {
    if (!accept(Objects.requireNonNull(CLOSERS.get(open.text())))) {
      throw peek().kind() == Kind.END
          ? rules.error("this '" + open.text() + "' is never closed", open)
          : unexpected(peek());
    }
  }

  /** Parses something inside a token's construct, within the limit on nesting. */
  <T> T nested(Token token, Supplier<T> inner) {
    if (++nesting > Limits.NESTING) {
      throw rules.error("this is nested more than " + Limits.NESTING + " deep", token);
    }
    T result = inner.get();
    nesting--;
    return result;
  }

  SyntaxError unexpected(Token token) {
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

  Token peek() {
    return tokens.get(at);
  }

  Token take() {
    Token token = peek();
    at += token.kind() == Kind.END ? 0 : 1;
    return token;
  }

  boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    at += found ? 1 : 0;
    return found;
  }

  /** The token some places after the next one, or before it. */
  Token peek(int offset) {
    return tokens.get(at + offset);
  }

  /** Takes the first digit of the next token, a number, and leaves the rest. */
  Token takeDigit() {
    Token next = peek();
    tokens.set(at, new Token(Kind.NUMBER, next.text().substring(1), next.start(), next.end()));
    return new Token(Kind.NUMBER, next.text().substring(0, 1), next.start(), next.end());
  }
}
