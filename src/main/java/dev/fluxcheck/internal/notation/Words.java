package dev.fluxcheck.internal.notation;

import dev.fluxcheck.internal.notation.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads words as coordinates, differentials, constants and functions: 2xzdy is 2 x z dy. */
final class Words {
  /** No name is longer than this, which keeps splitting linear in the length of a word. */
  static final int LONGEST_NAME = 24;

  private final Predicate<String> isCoordinate;

  Words(Predicate<String> isCoordinate) {
    this.isCoordinate = isCoordinate;
  }

  /** The tokens of a text with its words read; a word that cannot be read stays a word. */
  List<Token> read(List<Token> scanned) {
    List<Token> tokens = new ArrayList<>(scanned.size());
    for (int i = 0; i < scanned.size(); i++) {
      Token token = scanned.get(i);
      if (token.kind() != Kind.WORD) {
        tokens.add(token);
        continue;
      }
      List<Token> parts = split(token);
      Token next = scanned.get(i + 1);
      if (parts == null && token.text().endsWith("d") && next.kind() == Kind.WORD) {
        // The d of d\theta or \mathrm{d}x arrives apart from its coordinate.
        parts = split(new Token(Kind.WORD, token.text() + next.text(), token.start(), next.end()));
        i += parts == null ? 0 : 1;
      }
      tokens.addAll(parts == null ? List.of(token) : parts);
    }
    return tokens;
  }

  private @Nullable List<Token> split(Token word) {
    String text = word.text();
    Kind whole = kind(text, 0, text.length());
    if (whole != null) {
      return List.of(new Token(whole, text, word.start(), word.end()));
    }
    // From the right: the end of the longest name at each offset that leaves a readable rest.
    int[] ends = new int[text.length() + 1];
    ends[text.length()] = text.length();
    for (int from = text.length() - 1; from >= 0; from--) {
      for (int to = Math.min(text.length(), from + LONGEST_NAME); to > from; to--) {
        if (ends[to] > 0 && kind(text, from, to) != null) {
          ends[from] = to;
          break;
        }
      }
    }
    if (ends[0] == 0) {
      return null;
    }
    List<Token> parts = new ArrayList<>();
    for (int from = 0; from < text.length(); from = ends[from]) {
      Kind kind = kind(text, from, ends[from]);
      int end = ends[from] == text.length() ? word.end() : offset(word, ends[from]);
      if (kind != null) {
        parts.add(new Token(kind, text.substring(from, ends[from]), offset(word, from), end));
      }
    }
    return parts;
  }

  private static int offset(Token word, int index) {
    return Math.min(word.end(), word.start() + index);
  }

  private @Nullable Kind kind(String word, int from, int to) {
    String name = word.substring(from, to);
    if (Scanner.isDigit(name.charAt(0))) {
      // The 2 of sin2x is a number, but x2 is a name of its own.
      boolean afterFunction = from >= 3 && Functions.isFunction(word.substring(from - 3, from));
      return afterFunction && name.chars().allMatch(c -> Scanner.isDigit((char) c))
          ? Kind.NUMBER
          : null;
    }
    if (isCoordinate.test(name)) {
      return Kind.COORDINATE;
    }
    if (name.length() > 1 && name.charAt(0) == 'd' && isCoordinate.test(name.substring(1))) {
      return Kind.DIFFERENTIAL;
    }
    if (Functions.constant(name) != null) {
      return Kind.CONSTANT;
    }
    return Functions.isFunction(name) ? Kind.FUNCTION : null;
  }
}
