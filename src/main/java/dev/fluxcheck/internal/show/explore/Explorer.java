package dev.fluxcheck.internal.show.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fluxcheck.internal.engine.sampled.estimate.Conflict;
import dev.fluxcheck.internal.engine.symbolic.NoFormula;
import dev.fluxcheck.internal.formats.cases.CaseFile;
import dev.fluxcheck.internal.formats.cases.Json;
import dev.fluxcheck.internal.language.syntax.SyntaxError;
import dev.fluxcheck.internal.show.report.Html;
import dev.fluxcheck.internal.support.BadInput;
import dev.fluxcheck.internal.support.Budget;
import dev.fluxcheck.internal.support.Deadline;
import dev.fluxcheck.internal.support.Workers;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;

/**
 * The server of the interactive page. It listens on loopback alone, answers only its own page, and
 * bounds each request in size and time. All that it serves is read before it starts: no request
 * makes it open a file or run a command.
 */
public final class Explorer implements AutoCloseable {
  private static final int LONGEST_BODY = 16 << 10;
  private static final Duration REQUEST_TIME = Duration.ofSeconds(10);
  private static final int THREADS = 8;

  private final Views scenes = new Views();
  private final Map<String, Function<Map<String, String>, Map<String, Object>>> views =
      Map.of(
          "/api/field",
          scenes::field,
          "/api/flux",
          scenes::flux,
          "/api/verdicts",
          scenes::verdicts,
          "/api/trisection",
          scenes::trisection,
          "/api/identity",
          Views::identity,
          "/api/case",
          scenes::caseFile,
          "/api/reading",
          Desk::reading,
          "/api/answer",
          Desk::answer);

  private record Reply(int status, String type, String body) {
    static Reply json(int status, Object data) {
      return new Reply(status, "application/json", Json.of(data));
    }

    static Reply error(int status, String message) {
      return json(status, Map.of("error", message));
    }
  }

  private final Map<String, Reply> pages;
  private final Turns turns = new Turns();
  private final ExecutorService threads = Workers.pool(THREADS);
  private final HttpServer server;

  /**
   * Starts serving on a port, or on any free one for 0. The files are offered as starting points.
   */
  public Explorer(int port, List<CaseFile> files) {
    pages =
        Map.of(
            "/",
            new Reply(200, "text/html", Html.resource(Explorer.class, "index.html")),
            "/explore.js",
            new Reply(200, "text/javascript", Html.resource(Explorer.class, "explore.js")),
            "/problem",
            new Reply(200, "text/html", Html.resource(Explorer.class, "problem.html")),
            "/problem.js",
            new Reply(200, "text/javascript", Html.resource(Explorer.class, "problem.js")),
            "/figure.js",
            new Reply(200, "text/javascript", Html.resource(Explorer.class, "figure.js")),
            "/common.js",
            new Reply(200, "text/javascript", Html.resource(Explorer.class, "common.js")),
            "/style.css",
            new Reply(200, "text/css", Html.style() + Html.resource(Explorer.class, "explore.css")),
            "/api/entries",
            Reply.json(
                200,
                files.stream()
                    .filter(file -> file.cases().get(0).inputs().get().hasFormula())
                    .map(Explorer::entry)
                    .toList()));
    // The JDK's server reads these once. Without the first, Nagle's algorithm adds 40 ms to a drag.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", String.valueOf(REQUEST_TIME.toSeconds()));
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (IOException e) {
      throw new BadInput(
          "port " + port + " cannot be used (" + e.getMessage() + "); choose another with --port");
    }
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  private static Map<String, Object> entry(CaseFile file) {
    String group =
        file.failure().isPresent()
            ? "Saved failures"
            : (file.question().isEmpty() ? "Case files" : "Gallery");
    return Map.of(
        "group",
        group,
        "title",
        file.title(),
        "state",
        Scene.stateOf(file.cases().get(0).inputs().get().exhibit()));
  }

  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = reply(exchange);
      byte[] body = reply.body.getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", reply.type + "; charset=utf-8");
      exchange
          .getResponseHeaders()
          .set(
              "Content-Security-Policy",
              "default-src 'self'; img-src data:; frame-ancestors 'none'");
      exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
      exchange.getResponseHeaders().set("Cache-Control", "no-store");
      boolean head = exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(reply.status, head ? -1 : body.length);
      exchange.getResponseBody().write(body, 0, head ? 0 : body.length);
    }
  }

  private Reply reply(HttpExchange exchange) throws IOException {
    int port = server.getAddress().getPort();
    String host = String.valueOf(exchange.getRequestHeaders().getFirst("Host"));
    String origin = exchange.getRequestHeaders().getFirst("Origin");
    if (!List.of("127.0.0.1:" + port, "localhost:" + port).contains(host)
        || (origin != null && !origin.equals("http://" + host))) {
      return Reply.error(403, "this server answers only its own page, at " + address());
    }
    String path = String.valueOf(exchange.getRequestURI().getPath());
    Reply page = pages.get(path);
    Function<Map<String, String>, Map<String, Object>> view = views.get(path);
    if (page != null && exchange.getRequestMethod().equals("GET")) {
      return page;
    }
    if (view == null || !exchange.getRequestMethod().equals("POST")) {
      return page == null && view == null
          ? Reply.error(404, "there is no such page")
          : Reply.error(405, "that method is not used here");
    }
    byte[] body = exchange.getRequestBody().readNBytes(LONGEST_BODY + 1);
    return body.length > LONGEST_BODY
        ? Reply.error(413, "the request is longer than " + LONGEST_BODY + " bytes")
        : compute(path, view, new String(body, UTF_8));
  }

  /**
   * A fault in what was typed is part of ordinary use, so it is an answer and not an HTTP error.
   */
  private Reply compute(
      String path, Function<Map<String, String>, Map<String, Object>> view, String body) {
    try {
      Map<String, String> state = fields(body);
      String lane = path + state.getOrDefault("page", Thread.currentThread().toString());
      return Reply.json(
          200,
          turns
              .take(
                  lane,
                  (long) Scene.number(state, "turn", 0),
                  () -> Deadline.within(Budget.ofProcessor(REQUEST_TIME), () -> view.apply(state)))
              .orElse(Map.of("stale", true)));
    } catch (SyntaxError e) {
      String key = e.place().source().key();
      return Reply.json(
          200,
          Map.of(
              "error",
              (Set.of("given", "equation", "form", "field").contains(key) ? "" : key + ": ")
                  + e.problem(),
              "key",
              key,
              "text",
              e.place().source().text(),
              "start",
              e.place().start(),
              "end",
              e.place().end()));
    } catch (IllegalArgumentException | NoFormula | Conflict | Deadline.Passed e) {
      return Reply.error(200, String.valueOf(e.getMessage()));
    }
  }

  private static Map<String, String> fields(String body) {
    Map<String, String> fields = new HashMap<>();
    for (String pair : body.split("&", -1)) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        fields.put(pair.substring(0, equals), URLDecoder.decode(pair.substring(equals + 1), UTF_8));
      }
    }
    return fields;
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
