package dev.fluxcheck.internal.language.syntax;

import dev.fluxcheck.internal.language.syntax.Span.Gap;
import dev.fluxcheck.internal.language.syntax.Syntax.Built;
import dev.fluxcheck.internal.language.syntax.Syntax.Chain;
import dev.fluxcheck.internal.language.syntax.Syntax.Level;
import dev.fluxcheck.internal.language.syntax.Syntax.Sign;
import dev.fluxcheck.internal.language.syntax.Token.Kind;
import dev.fluxcheck.internal.support.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one parser. It reads the chains of {@link Level} here, and their rows by {@link Rows}. */
public final class Parser {
  private static final Map<String, String> JOINERS =
      Map.of("in", "∈", "from", "∈", "to", "..", "|", "or");
  private static final List<Level> LEVELS = List.of(Level.values());
  private static final Set<String> RELATIONS =
      Set.of("=", "==", "!=", "<", "<=", ">", ">=", "≈", "∈", "->");

  /** What a text is for, which decides a few signs and words. */
  public enum Dialect {
    FORMULA,
    /** A space is enough between named components, as in x = cos t y = sin t. */
    COMPONENTS,
    /** It has the words from, to and in, and no angle brackets. */
    RANGES,
    /** A sign < after a formula is no bracket, and a bar that stands apart is "such that". */
    RELATIONS
  }

  private final Cursor in;
  private final Dialect dialect;
  private final Rows rows;

  /** Whether the right side of a named component is being read. */
  private boolean named;

  private Parser(List<Token> tokens, Dialect dialect, boolean latex) {
    this.in = new Cursor(tokens);
    this.dialect = dialect;
    this.rows = new Rows(this, in, dialect == Dialect.RANGES, latex);
  }

  public static Syntax parse(String text) {
    return parse(Source.of(text), Dialect.FORMULA, new Macros());
  }

  public static Syntax parse(Source source, Dialect dialect, Macros macros) {
    List<Token> raw = macros.expand(Lexer.scan(source));
    List<Token> tokens = Ambiguous.stars(Ambiguous.hats(Typesetting.apply(raw)));
    int end = tokens.size() - 1;
    if (end == 0) {
      throw source.whole().error("the text is empty");
    }
    // The stop of the sentence, and the sign before a claim, are copied with it.
    if (end > 1 && Stream.of(".", ",", ";").anyMatch(tokens.get(end - 1)::is)) {
      tokens.remove(end - 1);
    }
    if (tokens.get(0).is("=") || tokens.get(0).is("≈")) {
      tokens.add(0, new Token(Kind.NAME, "A", tokens.get(0).span()));
    }
    Parser parser =
        new Parser(
            dialect == Dialect.RANGES
                ? tokens
                : Ambiguous.angles(tokens, dialect == Dialect.RELATIONS),
            dialect,
            raw.stream().anyMatch(token -> token.kind() == Kind.COMMAND));
    Syntax tree = parser.chain(Level.LINES);
    if (parser.in.peek().kind() != Kind.END) {
      throw parser.in.peek().span().unexpected();
    }
    return tree;
  }

  Syntax chain(Level level) {
    Token first = in.peek();
    if (level == Level.RELATION && (first.is("not") || first.isWord("not"))) {
      in.take();
      return new Built("not", List.of(in.nested(first, () -> chain(level))), first.span());
    }
    Syntax head = below(level);
    String symbol = joiner(level);
    if (symbol == null) {
      return head;
    }
    List<Syntax> parts = new ArrayList<>(List.of(head));
    List<Sign> signs = new ArrayList<>();
    boolean outer = named;
    named |= level == Level.RELATION && symbol.equals("=") && dialect == Dialect.COMPONENTS;
    for (; symbol != null; symbol = joiner(level)) {
      signs.add(new Sign(symbol, in.last().span()));
      parts.add(below(level));
    }
    named = outer;
    return new Chain(level, parts, signs, in.since(first));
  }

  private Syntax below(Level level) {
    return level == Level.SUM ? rows.row() : chain(LEVELS.get(LEVELS.indexOf(level) + 1));
  }

  /** Takes the sign that comes next, if it belongs to a level. */
  private @Nullable String joiner(Level level) {
    Token next = in.peek();
    String symbol = next.kind() == Kind.SYMBOL || isKeyword(next) ? next.text() : "";
    if (symbol.isEmpty()) {
      return level == Level.LIST && startsComponent() ? "," : null;
    }
    boolean joins =
        switch (level) {
          case LINES -> symbol.equals(";") && !rows.isInTable();
          case LIST -> symbol.equals(",");
          case COLON -> symbol.equals(":");
          case CONDITIONAL -> symbol.equals("if") || symbol.equals("else") || symbol.equals("over");
          case OR -> symbol.equals("or") || (symbol.equals("|") && !rows.isInBars());
          case AND -> symbol.equals("and");
          case RELATION ->
              RELATIONS.contains(symbol) || symbol.equals("in") || symbol.equals("from");
          case RANGE -> symbol.equals("..") || symbol.equals("to");
          case SUM -> symbol.equals("+") || symbol.equals("-");
        };
    if (!joins) {
      return null;
    }
    Token before = in.last();
    in.take();
    if (level == Level.LIST) {
      afterComma(before, next);
    } else if (symbol.equals("|")) {
      in.accept("|");
    }
    return JOINERS.getOrDefault(symbol, symbol);
  }

  private void afterComma(Token before, Token comma) {
    Token next = in.peek();
    if (next.isWord("and")) {
      in.take();
    } else if (before.kind() == Kind.NUMBER
        && next.kind() == Kind.NUMBER
        && !next.span().isSpaced()
        && next.text().length() > 1
        && next.text().charAt(0) == '0'
        && Character.isDigit(next.text().charAt(1))) {
      throw comma
          .span()
          .error(Doubt.COMMA, "a number has no comma in it; the decimal mark is a point");
    }
  }

  /** Python's "a if b else c" has a space after the word, where the function has a bracket. */
  boolean isKeyword(Token token) {
    return token.isWord()
        && switch (token.text()) {
          case "and", "or", "else", "not" -> true;
          case "if" -> in.peek(1).span().isSpaced();
          case "from", "to", "in" -> dialect == Dialect.RANGES;
          default -> false;
        };
  }

  boolean endsSet() {
    return dialect == Dialect.RELATIONS
        && in.peek().span().isSpaced()
        && in.peek(1).span().isSpaced();
  }

  boolean endsComponent() {
    return named && startsComponent();
  }

  /**
   * Whether a name with any arguments and an equals sign comes next, set apart from what went
   * before.
   */
  private boolean startsComponent() {
    Token name = in.peek();
    if (dialect != Dialect.COMPONENTS
        || !name.isWord()
        || !in.last().endsOperand()
        || !(name.span().gap() == Gap.WIDE
            || (name.span().isSpaced() && Set.of("x", "y", "z").contains(name.text())))) {
      return false;
    }
    int ahead = in.peek(1).is("_") ? 3 : 1;
    if (in.peek(ahead).is("(")) {
      for (ahead++;
          ahead < Limits.DIMENSION && (in.peek(ahead).isWord() || in.peek(ahead).is(",")); ) {
        ahead++;
      }
      ahead += in.peek(ahead).is(")") ? 1 : 0;
    }
    return in.peek(ahead).is("=");
  }
}
