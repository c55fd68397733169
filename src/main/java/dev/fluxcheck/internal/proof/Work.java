package dev.fluxcheck.internal.proof;

import dev.fluxcheck.internal.limits.Deadline;

/** Counts the work of one proof, in steps of interval arithmetic, and watches the deadline. */
final class Work {
  // What other things cost for each step of a formula, as measured against an interval.
  static final int COMPLEX = 10;
  static final int BALL = 60;
  static final int COMPILING = 50;

  static final int TERM = 100;

  /** Reading the clock costs as much as a few steps, so it is read once in so many. */
  private static final int UNWATCHED = 1_000;

  private long nextLook;
  private long steps;
  private long samples;

  void spend(long amount) {
    steps += amount;
    if (steps >= nextLook) {
      nextLook = steps + UNWATCHED;
      Deadline.check();
    }
  }

  void sample(long count, long cost) {
    samples += count;
    spend(count * cost);
  }

  long steps() {
    return steps;
  }

  long samples() {
    return samples;
  }
}
