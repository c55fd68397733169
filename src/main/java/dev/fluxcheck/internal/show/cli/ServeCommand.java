package dev.fluxcheck.internal.show.cli;

import dev.fluxcheck.internal.formats.cases.Answered;
import dev.fluxcheck.internal.formats.cases.Json;
import dev.fluxcheck.internal.formats.cases.LoneCases;
import dev.fluxcheck.internal.laws.Subject;
import dev.fluxcheck.internal.support.Limits;
import dev.fluxcheck.internal.support.Workers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Answers cases from standard input, a line of JSON for each.",
    footer =
        "  echo '{\"check\": \"claim\", \"form\": \"x dy\", \"d\": \"dx^dy\"}' | fluxcheck serve")
final class ServeCommand extends Verb {
  /**
   * Lines are read in runs of so many for each thread, and no more than two runs are unanswered.
   */
  private static final long AHEAD = 8;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      order = 1,
      description = "The time for each case (default: 60s of processor time).")
  @Nullable String timeout;

  @Option(
      names = "--prove",
      order = 2,
      description = "Accept only exact or proved verdicts, in every case.")
  boolean prove;

  /**
   * For the Python package: each line is a list of a command's words, which may name files to
   * write.
   */
  @Option(names = "--commands", hidden = true)
  boolean commands;

  @Override
  public Integer call() throws IOException {
    LoneCases cases = new LoneCases(Subject.THEORY, prove, caseTime(timeout));
    serve(
        new InputStreamReader(System.in, StandardCharsets.UTF_8),
        out(),
        (line, number) ->
            commands
                ? command(line)
                : Json.of(
                    line.length() > Limits.FILE_BYTES
                        ? Answered.refused(
                            "",
                            "case-" + number,
                            "the line is longer than " + Limits.FILE_BYTES + " characters")
                        : cases.line(line, number)),
        !commands);
    return 0;
  }

  private static String command(String line) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out), new PrintWriter(err), Json.texts(line).toArray(String[]::new));
    return Json.of(Map.of("status", status, "out", out.toString(), "err", err.toString()));
  }

  /**
   * Works on a few lines at once, and writes each answer as soon as those before it are written.
   */
  static void serve(
      Reader input, PrintWriter out, BiFunction<String, Long, String> answer, boolean finish)
      throws IOException {
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService workers = Workers.pool(threads);
    CompletableFuture<?> written = CompletableFuture.completedFuture(null);
    Future<?> earlier = written;
    Reader in = new BufferedReader(input);
    try {
      long count = 0;
      for (Optional<String> line = line(in);
          line.isPresent() && !out.checkError();
          line = line(in)) {
        String text = line.get();
        long number = ++count;
        written =
            written.thenAcceptBoth(
                CompletableFuture.supplyAsync(() -> answer.apply(text, number), workers),
                (before, found) -> {
                  out.println(found);
                  out.flush();
                });
        if (number % (AHEAD * threads) == 0) {
          Workers.await(earlier);
          earlier = written;
        }
      }
      if (finish) {
        Workers.await(written);
      }
    } finally {
      workers.shutdownNow();
    }
  }

  /** Of a line past the limit, only one more character than that is kept. */
  private static Optional<String> line(Reader in) throws IOException {
    StringBuilder line = new StringBuilder();
    int next = in.read();
    for (; next >= 0 && next != '\n'; next = in.read()) {
      if (line.length() <= Limits.FILE_BYTES && next != '\ufeff') {
        line.append((char) next);
      }
    }
    return next < 0 && line.isEmpty() ? Optional.empty() : Optional.of(line.toString());
  }
}
