package dev.fluxcheck.internal.show.cli;

import dev.fluxcheck.internal.formats.cases.CaseReader;
import dev.fluxcheck.internal.laws.Subject;
import dev.fluxcheck.internal.support.Workers;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;

/**
 * Runs common work once for the classes that it loads: for the launcher to archive, or ahead of
 * need.
 */
public final class Rehearsal {
  private static final String CASES =
      """
      {"cases": [
        {"check": "derivative", "form": "atan(x)/y dy", "at": [1, 2], "method": "extrapolated"},
        {"check": "stokes", "form": "x^2 dy", "block": [[0, 1], [0, 1]]},
        {"check": "stokes", "coordinates": ["x", "y"], "form": "tanh(x y) dy",
         "chain": [{"times": 2, "parameters": ["s", "t"], "block": [[0, 1], [0, 1]], "map": ["s", "t + sin(s)"]}]},
        {"check": "integral", "form": "H(sin(x) - 0.6)/((x - 1)^2 + 0.01) dx", "block": [[0, 3]]},
        {"check": "integral", "form": "H(sin(x) - 0.6) x dx", "block": [[0, 3]], "prove": true},
        {"check": "stokes", "coordinates": ["x", "y"], "form": "exp(x)/(2 + y) dy", "chain": [
          {"parameters": ["r", "t"], "block": [[0, 1], [0, "2*pi"]], "map": ["r cos(t)", "r sin(t)"]}]},
        {"check": "integral", "form": "exp(-x) sqrt(x) dx", "block": [[0, "2*pi"]],
         "expect": {"verdict": "holds", "value": 0.881, "tolerance": 0.001}}]}
      """;

  private static final String SMALLEST =
      """
      {"cases": [{"check":"integral", "form": "exp(-0.5 x) sqrt(x) dx", "block": [[0, 1]]}]}
      """;

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    run("--help");
    inBackground();
    run("d", "(sin(x) + H(y)) dy", "--at", "0.3,0");
    run("d", "(x dy - y dx)/(x^2 + y^2)", "--at", "1,2", "--claim", "0", "--json");
    run("d", "x^2 + cos(y)", "--at", "0,0", "--method", "extrapolated");
    run("stokes", "H(x) dy", "--block", "-1..1,-1..1");
    run("mean-value", "exp(x) dy", "--block", "0..1,0..1");
    run("curl", "0, rho, 0", "--system", "cylindrical", "--claim", "0, 0, 1");
    for (String extension : new String[] {".json", ".yaml"}) {
      Path file = Files.writeString(Files.createTempFile("fluxcheck", extension), CASES);
      run("check", "--json", file.toString());
      Files.delete(file);
    }
    run("integrate", "H(sin(x) - 0.5) sqrt(x) + abs(x - 1)", "--block", "0..3", "--prove");
    run("stokes", "exp(x) y, sin(z), x", "--over", "hemisphere(1)");
    run("identity", "d(d(f)) = 0", "--unknowns", "f: function", "--coordinates", "x,y");
    run("laws", "--law", "agreement", "--tries", "5");
  }

  /** Has a spare core load the classes that every case needs, while the command line is read. */
  static void inBackground() {
    Workers.thread(
            new FutureTask<>(
                () ->
                    new CaseReader(Subject.THEORY, note -> {})
                        .parse(SMALLEST, Path.of("case.json"))
                        .cases()
                        .get(0)
                        .inputs()
                        .get()
                        .answer()))
        .start();
  }

  private static void run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(nowhere, nowhere, args);
  }
}
