package dev.fluxcheck.internal.model.expression;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The steps to repeat when some variables have changed. An instance belongs to one thread. */
public final class Repeats {
  /** The lists are kept for the sets of the first few variables. */
  private static final int KEPT = 1 << 4;

  private final long[] variables;
  private final int[] @Nullable [] known = new int[KEPT][];

  public Repeats(Steps steps) {
    this.variables = steps.variables;
  }

  /** In order, for the variables given as bits. */
  public int[] after(long changed) {
    boolean kept = changed >= 0 && changed < KEPT;
    int[] steps = kept ? known[(int) changed] : null;
    if (steps == null) {
      steps = new int[variables.length];
      int count = 0;
      for (int i = 0; i < variables.length; i++) {
        if ((variables[i] & changed) != 0) {
          steps[count++] = i;
        }
      }
      steps = Arrays.copyOf(steps, count);
      if (kept) {
        known[(int) changed] = steps;
      }
    }
    return steps;
  }
}
