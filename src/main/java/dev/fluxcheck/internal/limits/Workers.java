package dev.fluxcheck.internal.limits;

import java.util.concurrent.ExecutionException;

/** The threads that cases run on. */
public final class Workers {
  /** Symja recurses deeply on a deep expression. */
  private static final long STACK_BYTES = 64L << 20;

  private Workers() {}

  /** A thread with stack enough for any case, which does not keep the JVM alive. */
  public static Thread thread(Runnable task) {
    Thread thread = new Thread(null, task, "fluxcheck-worker", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** What a task threw, for the thread that waited to throw in turn. An Error is thrown at once. */
  public static RuntimeException unwrapped(ExecutionException e) {
    if (e.getCause() instanceof Error error) {
      throw error;
    }
    return e.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(e.getCause());
  }
}
