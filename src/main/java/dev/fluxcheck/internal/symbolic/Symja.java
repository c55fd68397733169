package dev.fluxcheck.internal.symbolic;

import dev.fluxcheck.internal.limits.Deadline;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;

/**
 * Runs work in Symja, quietly and within the thread's {@link Deadline}. An engine is not
 * thread-safe and stays stopped after a time-out, so each piece of work gets a new one.
 * F.initSymbols is never called: all it does is load scripts from the working directory.
 */
final class Symja {
  private static final int RECURSION_LIMIT = 4096;
  private static final int ITERATION_LIMIT = 10_000;

  static {
    // Log4j and SLF4J complain on stderr if they have no provider. A project's own one is left
    // alone.
    if (Symja.class.getResource("/META-INF/services/org.apache.logging.log4j.spi.Provider")
        == null) {
      System.getProperties()
          .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
      System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
    }
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    // JAS's thread pool would keep the JVM alive for a minute.
    Config.JAS_NO_THREADS = true;
    Config.MAX_AST_SIZE = 100_000;
    Config.MAX_BIT_LENGTH = 200_000;
    Config.MAX_POLYNOMIAL_DEGREE = 1_000;
  }

  private Symja() {}

  /** Holds the timer, so that it starts only if some work has a deadline. */
  private static final class Watchdog {
    static final ScheduledThreadPoolExecutor TIMER =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "symja-deadline");
              thread.setDaemon(true);
              return thread;
            });

    static {
      TIMER.setRemoveOnCancelPolicy(true);
    }
  }

  /** Loads Symja, which takes most of a second. */
  static void load() {
    F.C1.isOne();
  }

  static <T> T run(Function<Bridge, T> work) {
    load();
    EvalEngine engine = new EvalEngine("", RECURSION_LIMIT, ITERATION_LIMIT, null, null, true);
    engine.setQuietMode(true);
    EvalEngine.set(engine);
    Optional<Future<?>> alarm = Deadline.remaining().map(time -> stopAfter(time, engine));
    try {
      T result = work.apply(new Bridge(engine));
      // Some of Symja's functions swallow a time-out and return unfinished work.
      Deadline.check();
      return result;
    } catch (NoFormula | Deadline.Passed e) {
      Deadline.check();
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      Deadline.check();
      throw new NoFormula("Symja gave up (" + e.getClass().getSimpleName() + ")");
    } finally {
      alarm.ifPresent(future -> future.cancel(false));
      EvalEngine.remove();
    }
  }

  private static Future<?> stopAfter(Duration time, EvalEngine engine) {
    return Watchdog.TIMER.schedule(
        () -> engine.setStopRequested(true), time.toNanos(), TimeUnit.NANOSECONDS);
  }
}
