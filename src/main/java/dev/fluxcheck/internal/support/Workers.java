package dev.fluxcheck.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The threads that cases run on. */
public final class Workers {
  /** Symja recurses deeply on a deep expression. */
  private static final long STACK_BYTES = 64L << 20;

  /** Small jobs are handed out this many at a time. */
  private static final int SHARED = 32;

  private Workers() {}

  /** A thread with stack enough for any case, which does not keep the JVM alive. */
  public static Thread thread(Runnable task) {
    Thread thread = new Thread(null, task, "fluxcheck-worker", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  public static ExecutorService pool(int threads) {
    return Executors.newFixedThreadPool(threads, Workers::thread);
  }

  /** A task's result, or else what it threw. */
  public static <T> T await(Future<T> task) {
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw unwrapped(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Deadline.Passed();
    }
  }

  /** What a task threw, for the thread that waited to throw in turn. An Error is thrown at once. */
  static RuntimeException unwrapped(ExecutionException e) {
    if (e.getCause() instanceof Error error) {
      throw error;
    }
    return e.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(e.getCause());
  }

  /**
   * The results of some jobs in order, from all processors. What the first to fail throws is
   * thrown.
   */
  public static <T> List<T> map(int count, IntFunction<T> job) {
    if (count < SHARED) {
      return IntStream.range(0, count).mapToObj(job).toList();
    }
    ExecutorService pool = pool(Runtime.getRuntime().availableProcessors());
    try {
      List<Future<List<T>>> parts = new ArrayList<>();
      for (int from = 0; from < count; from += SHARED) {
        IntStream part = IntStream.range(from, Math.min(count, from + SHARED));
        parts.add(pool.submit(() -> part.mapToObj(job).toList()));
      }
      List<T> results = new ArrayList<>();
      for (Future<List<T>> part : parts) {
        results.addAll(await(part));
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  /** Does some work on a stack that is deep enough for any formula. */
  public static <T> T deep(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    thread(task).start();
    try {
      return await(task);
    } finally {
      task.cancel(true);
    }
  }
}
