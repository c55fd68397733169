package dev.fluxcheck.internal.notation;

import dev.fluxcheck.internal.limits.Limits;
import dev.fluxcheck.internal.notation.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts text into numbers, words and symbols, and gives each its one plain spelling. */
final class Scanner {
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+(\\.(?!\\.)\\d*)?|\\.\\d+)(([eE]|\\*\\^)[-+−]?\\d+)?");
  private static final Pattern MODULE =
      Pattern.compile("(np|numpy|math|Math|sp|sym|sympy|torch|jnp|mp|scipy\\.special)\\.(?=\\w)");
  private static final Pattern SUBSCRIPT =
      Pattern.compile("_\\{ *([A-Za-z0-9]+) *}|_([A-Za-z0-9])");
  private static final Pattern COMMAND = Pattern.compile("\\\\(\\[([A-Za-z]+)]|([A-Za-z]+))");
  private static final Pattern UPRIGHT =
      Pattern.compile(
          "\\\\(?:mathrm|operatorname|text|mathit) *\\{ *([A-Za-z0-9]+) *}|\\{\\\\rm +([A-Za-z]+)}");
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String FRACTIONS = "½⅓⅔¼¾";

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int at;

  private Scanner(String text) {
    this.text = text;
  }

  static List<Token> scan(String text) {
    if (text.length() > Limits.TEXT_LENGTH) {
      throw new SyntaxError(
          "the text is longer than " + Limits.TEXT_LENGTH + " characters",
          text,
          Limits.TEXT_LENGTH,
          Limits.TEXT_LENGTH + 1);
    }
    Scanner scanner = new Scanner(text);
    while (scanner.at < text.length()) {
      scanner.next();
    }
    scanner.emit(Kind.END, "", text.length());
    return scanner.tokens;
  }

  private void next() {
    char c = text.charAt(at);
    if (Character.isWhitespace(c) || Character.isSpaceChar(c) || "$~\u200b\ufeff".indexOf(c) >= 0) {
      at++;
    } else if (isDigit(c) || c == '.') {
      number();
    } else if (isLetter(c)) {
      word();
    } else if (Spellings.letter(c) != null) {
      name(Spellings.plain(String.valueOf(c)), at + 1);
    } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
      superscript();
    } else if (FRACTIONS.indexOf(c) >= 0) {
      int which = FRACTIONS.indexOf(c);
      tokens.add(new Token(Kind.SYMBOL, "(", at, at + 1));
      tokens.add(new Token(Kind.NUMBER, "11213".substring(which, which + 1), at, at + 1));
      tokens.add(new Token(Kind.SYMBOL, "/", at, at + 1));
      tokens.add(new Token(Kind.NUMBER, "23344".substring(which, which + 1), at, at + 1));
      emit(Kind.SYMBOL, ")", at + 1);
    } else if (c == '\\' || text.startsWith("{\\rm", at)) {
      command();
    } else {
      symbol();
    }
  }

  private void number() {
    Matcher number = matcher(NUMBER, at);
    if (!number.lookingAt()) {
      throw error("a point must belong to a number", at + 1);
    }
    emit(Kind.NUMBER, number.group().replace("*^", "e").replace('−', '-'), number.end());
  }

  private void word() {
    int end = at;
    while (end < text.length() && (isLetter(text.charAt(end)) || isDigit(text.charAt(end)))) {
      end++;
    }
    if (text.startsWith(".", end)) {
      Matcher module = matcher(MODULE, at);
      if (module.lookingAt()) {
        at = module.end();
        return;
      }
    }
    name(text.substring(at, end), end);
  }

  /** Emits a word with its subscript, so that x_1, x_{1} and x₁ are all x1. */
  private void name(String stem, int from) {
    StringBuilder name = new StringBuilder(stem);
    int end = from;
    while (end < text.length()) {
      char c = text.charAt(end);
      if (isDigit(c) || (c >= '₀' && c <= '₉')) {
        name.append(isDigit(c) ? c : (char) (c - '₀' + '0'));
        end++;
        continue;
      }
      Matcher subscript = c == '_' ? matcher(SUBSCRIPT, end) : null;
      if (subscript == null || !subscript.lookingAt()) {
        break;
      }
      boolean braced = subscript.group(1) != null;
      name.append(subscript.group(braced ? 1 : 2));
      end = subscript.end();
      while (!braced && end < text.length() && isLetter(text.charAt(end))) {
        name.append(text.charAt(end++));
      }
    }
    String word = name.toString();
    emit(Spellings.isKeyword(word) ? Kind.SYMBOL : Kind.WORD, word, end);
  }

  private void superscript() {
    tokens.add(new Token(Kind.SYMBOL, "**", at, at + 1));
    if (text.charAt(at) == '⁻') {
      emit(Kind.SYMBOL, "-", at + 1);
    }
    StringBuilder digits = new StringBuilder();
    int end = at;
    while (end < text.length() && SUPERSCRIPTS.lastIndexOf(text.charAt(end), 9) >= 0) {
      digits.append(SUPERSCRIPTS.indexOf(text.charAt(end++)));
    }
    if (end == at) {
      throw error("a raised minus needs raised digits after it", at + 1);
    }
    emit(Kind.NUMBER, digits.toString(), end);
  }

  private void command() {
    Matcher upright = matcher(UPRIGHT, at);
    Matcher command = matcher(COMMAND, at);
    if (upright.lookingAt()) {
      name(upright.group(upright.group(1) != null ? 1 : 2), upright.end());
    } else if (command.lookingAt()) {
      String name =
          command.group(2) != null ? command.group(2).toLowerCase(Locale.ROOT) : command.group(3);
      String symbol = Spellings.command(name);
      if (symbol == null) {
        name(Spellings.commandWord(name), command.end());
      } else if (symbol.isEmpty()) {
        at = command.end();
      } else {
        emit(Kind.SYMBOL, symbol, command.end());
      }
    } else if (at + 1 < text.length() && ",;:! ()[]".indexOf(text.charAt(at + 1)) >= 0) {
      at += 2;
    } else if (text.startsWith("\\{", at) || text.startsWith("\\}", at)) {
      at++;
    } else {
      throw error("this backslash starts no known command", at + 1);
    }
  }

  private void symbol() {
    for (int end = Math.min(text.length(), at + 2); end > at; end--) {
      String symbol = Spellings.symbol(text.substring(at, end));
      if (symbol != null) {
        emit(Kind.SYMBOL, symbol, end);
        return;
      }
    }
    int point = text.codePointAt(at);
    String shown =
        Character.isISOControl(point) || Character.isSurrogate((char) point)
            ? "U+%04X".formatted(point)
            : "'" + Character.toString(point) + "'";
    throw error(shown + " has no meaning here", at + Character.charCount(point));
  }

  private void emit(Kind kind, String plain, int end) {
    tokens.add(new Token(kind, plain, at, end));
    at = end;
  }

  private Matcher matcher(Pattern pattern, int from) {
    return pattern.matcher(text).region(from, text.length());
  }

  private SyntaxError error(String problem, int end) {
    return new SyntaxError(problem, text, at, end);
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
