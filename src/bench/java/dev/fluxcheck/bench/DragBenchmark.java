package dev.fluxcheck.bench;

import dev.fluxcheck.internal.show.explore.Explorer;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One step of a drag in the explorer, from request to reply over loopback. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 1, time = 3)
public class DragBenchmark {
  @Param({"(sin(x) + H(y)) dy", "(x dy - y dx)/(x^2 + y^2)"})
  public String form;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private Explorer explorer;
  private int turn;

  @Setup
  public void start() {
    explorer = new Explorer(0, List.of());
  }

  @TearDown
  public void stop() {
    explorer.close();
  }

  /** A turned block sweeps back and forth across the seam or the pole. */
  @Benchmark
  public String drag() throws IOException, InterruptedException {
    String state =
        "form=%s&x=%s&y=0.1&angle=20&page=1&turn=%d"
            .formatted(
                URLEncoder.encode(form, StandardCharsets.UTF_8),
                (turn % 200 - 100) / 100.0,
                ++turn);
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(explorer.address() + "api/flux"))
            .POST(HttpRequest.BodyPublishers.ofString(state))
            .build();
    String reply = client.send(request, HttpResponse.BodyHandlers.ofString()).body();
    if (!reply.contains("density")) {
      throw new IllegalStateException(reply);
    }
    return reply;
  }
}
