package dev.fluxcheck.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Cuts up the texts that hold several formulas, before any of them is parsed. */
public final class Lists {
  private static final Pattern BLANK = Pattern.compile("[\\s$]");
  private static final Pattern INFINITY =
      Pattern.compile("[-−+]?(\\.|np\\.|math\\.|\\\\)?(inf|infty|infinity|oo|∞)");

  private Lists() {}

  /** The parts between the commas that are inside no bracket. */
  public static List<String> split(String text) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += depth(text.charAt(i));
      if (text.charAt(i) == ',' && depth <= 0 && (i == 0 || text.charAt(i - 1) != '\\')) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }

  /** 1 for a bracket that opens, −1 for one that closes, and otherwise 0. */
  public static int depth(char c) {
    return switch (c) {
      case '(', '[', '{' -> 1;
      case ')', ']', '}' -> -1;
      default -> 0;
    };
  }

  /** The place of the bracket that closes the one at an offset, or −1. */
  public static int closing(String text, int open) {
    for (int i = open, depth = 0; i < text.length(); i++) {
      depth += depth(text.charAt(i));
      if (depth <= 0) {
        return i == open ? -1 : i;
      }
    }
    return -1;
  }

  /** Without one pair of brackets round the whole. */
  public static String unbracketed(String text) {
    return !text.isEmpty() && closing(text, 0) == text.length() - 1
        ? text.substring(1, text.length() - 1)
        : text;
  }

  /** 1 or −1 if a text spells an infinity, and otherwise 0. */
  public static int infinity(String text) {
    String plain = BLANK.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    return INFINITY.matcher(plain).matches() ? ("-−".indexOf(plain.charAt(0)) < 0 ? 1 : -1) : 0;
  }
}
