package dev.fluxcheck.internal.harness;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where Fluxcheck is installed and how it was called, as the launcher reports them. */
public final class Invocation {
  private Invocation() {}

  /** The word that starts Fluxcheck, for commands that a reader will paste. */
  public static String command() {
    return System.getProperty("fluxcheck.command", "./fluxcheck");
  }

  /** A path from the working directory if it lies under it, and otherwise as it is. */
  public static Path shown(Path path) {
    Path here = Path.of("").toAbsolutePath();
    Path whole = path.toAbsolutePath().normalize();
    return whole.startsWith(here) && !whole.equals(here) ? here.relativize(whole) : path;
  }

  /**
   * The proofs-checks folder in the working directory, or else the one that came with Fluxcheck.
   */
  public static Path proofsChecks() {
    Path local = Path.of("proofs-checks");
    return Files.isDirectory(local)
        ? local
        : Path.of(System.getProperty("fluxcheck.home", "")).resolve(local);
  }
}
