package dev.fluxcheck.internal.language.syntax;

import dev.fluxcheck.internal.language.syntax.Syntax.Chain;
import dev.fluxcheck.internal.language.syntax.Syntax.Group;
import dev.fluxcheck.internal.language.syntax.Syntax.Level;
import dev.fluxcheck.internal.language.syntax.Syntax.Row;
import dev.fluxcheck.internal.language.syntax.Syntax.Word;
import dev.fluxcheck.internal.support.Memo;
import java.util.List;
import java.util.Set;

/** Lists of names, and the one plain spelling of a name. */
public final class Names {
  /** A file has the same few short lists of coordinates in all its cases. */
  private static final Memo<String, List<String>> LISTS = new Memo<>();

  private static final int SHORT = 40;

  private Names() {}

  /** The names in a list, with commas or spaces between them, and with or without brackets. */
  public static List<Word> in(Syntax list) {
    if (list instanceof Word word) {
      return List.of(word);
    }
    if (list instanceof Row
        || list instanceof Group
        || (list instanceof Chain chain && chain.level().compareTo(Level.LIST) <= 0)) {
      return list.parts().stream().flatMap(part -> in(part).stream()).toList();
    }
    throw list.span()
        .error(
            list.span().quoted() + " is no name; a name is a letter, and then letters or digits");
  }

  /** The names in a text as they are to be printed: as typed, unless that is LaTeX. */
  public static List<String> shown(Source source) {
    return source.text().length() > SHORT
        ? read(source)
        : LISTS.get(source.text(), () -> read(source));
  }

  private static List<String> read(Source source) {
    return source.text().isBlank()
        ? List.of()
        : in(Parser.parse(source, Parser.Dialect.FORMULA, new Macros())).stream()
            .map(
                word -> {
                  String typed = word.span().shown();
                  return typed
                          .codePoints()
                          .allMatch(
                              c ->
                                  c == '_'
                                      || Character.isLetterOrDigit(c)
                                      || Character.getType(c) == Character.OTHER_NUMBER)
                      ? typed
                      : word.name();
                })
            .toList();
  }

  /**
   * A name as formulas spell it: θ and \theta are theta, and x_1 and x₁ are x1. What is no name
   * stays.
   */
  public static String plain(String name) {
    if (isPlain(name)) {
      return name;
    }
    try {
      return Parser.parse(name) instanceof Word word ? word.name() : name;
    } catch (SyntaxError e) {
      return name;
    }
  }

  /** Whether a name is a letter and then letters or digits, all in ASCII. */
  public static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c > 'z' || !(i == 0 ? Character.isLetter(c) : Character.isLetterOrDigit(c))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** Without the digits at its end. */
  public static String stem(String name) {
    int end = name.length();
    while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end);
  }

  /** Whether a name is one letter, Latin or Greek, with any digits. */
  public static boolean isSymbol(String name) {
    String stem = stem(name);
    return stem.length() == 1
        || Spellings.isGreek(stem)
        || stem.equalsIgnoreCase("eps")
        || Set.of("hbar", "ell", "iota", "upsilon").contains(stem);
  }
}
