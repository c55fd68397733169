package dev.fluxcheck.internal.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Users' words in messages: quoted safely, and with the known name that they may have meant. */
public final class Suggestions {
  private static final int LONGEST_NAME = 40;

  private Suggestions() {}

  /** The text "; did you mean 'sin'?" for the nearest name, or nothing if none is near. */
  public static String hint(String typed, Collection<String> known) {
    if (typed.length() > LONGEST_NAME) {
      return "";
    }
    if (typed.matches("[xyz][2-9]") && known.contains(typed.substring(0, 1))) {
      return "; did you mean '" + typed.charAt(0) + "^" + typed.charAt(1) + "'?";
    }
    return known.stream()
        .min(Comparator.comparingInt(name -> distance(typed, name)))
        .filter(
            name ->
                distance(typed, name) <= Math.max(2, typed.length())
                    && distance(typed, name) < 2 * typed.length())
        .map(name -> "; did you mean '" + name + "'?")
        .orElse("");
  }

  /** A user's word in quotes, cut short if it is very long. */
  public static String quote(String typed) {
    String shown = typed.length() > LONGEST_NAME ? typed.substring(0, LONGEST_NAME) + "..." : typed;
    return "'" + plain(shown) + "'";
  }

  /** A user's text without the control characters that would steer a terminal. */
  public static String plain(String text) {
    char[] shown = text.toCharArray();
    for (int i = 0; i < shown.length; i++) {
      shown[i] = Character.isISOControl(shown[i]) ? ' ' : shown[i];
    }
    return new String(shown);
  }

  /** An edit distance without regard to case: an edit costs 2, and swapping two neighbours 1. */
  private static int distance(String typed, String name) {
    char[] a = typed.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = name.toLowerCase(Locale.ROOT).toCharArray();
    int[][] cost = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = 2 * (i + j);
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 2);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 2);
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length][b.length];
  }
}
