package dev.fluxcheck.internal.symbolic;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Interrupts the thread that set it, after a time. Symja's evaluator also has a flag for stopping,
 * but JAS, which does its polynomial arithmetic, heeds only an interrupt.
 */
final class Alarm {
  private static final ScheduledThreadPoolExecutor TIMER =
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

  private final Thread owner = Thread.currentThread();
  private final Future<?> pending;
  private boolean cancelled;
  private boolean rang;

  Alarm(Duration time) {
    pending = TIMER.schedule(this::ring, time.toNanos(), TimeUnit.NANOSECONDS);
  }

  private synchronized void ring() {
    if (!cancelled) {
      rang = true;
      owner.interrupt();
    }
  }

  /** Called by the owner. It takes the interrupt back, so that the thread's next case is spared. */
  synchronized void cancel() {
    cancelled = true;
    pending.cancel(false);
    if (rang) {
      Thread.interrupted();
    }
  }
}
