package dev.fluxcheck.internal.limits;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The time by which this thread's work must end. Long loops call {@link #check}. */
public final class Deadline {
  private static final ThreadLocal<@Nullable Long> END = new ThreadLocal<>();

  private Deadline() {}

  /** The work was given up because its time ran out or its thread was interrupted. */
  public static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Passed() {
      super("the time allowed ran out");
    }
  }

  /** Does some work under a time limit, or under the enclosing one if that ends sooner. */
  public static <T> T within(Duration limit, Supplier<T> work) {
    Long outer = END.get();
    long end = System.nanoTime() + limit.toNanos();
    END.set(outer != null && outer - end < 0 ? outer : end);
    try {
      return work.get();
    } finally {
      END.set(outer);
    }
  }

  /** The time left, if there is a limit. */
  public static Optional<Duration> remaining() {
    return Optional.ofNullable(END.get()).map(end -> Duration.ofNanos(end - System.nanoTime()));
  }

  /** Throws {@link Passed} if the work should stop. */
  public static void check() {
    Long end = END.get();
    if ((end != null && end - System.nanoTime() < 0) || Thread.currentThread().isInterrupted()) {
      throw new Passed();
    }
  }
}
