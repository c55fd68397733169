package dev.fluxcheck.internal.harness;

import dev.fluxcheck.internal.laws.Trial;

/** One try of the law that a property checks, on inputs that jqwik has generated or shrunk. */
public final class Attempt {
  private final Run run;
  private final Trial trial;

  Attempt(Run run, Trial trial) {
    this.run = run;
    this.trial = trial;
  }

  /** Works out both sides, and throws if the law fails. An inconclusive try is counted. */
  public void verify() {
    run.verify(trial);
  }

  @Override
  public String toString() {
    return trial.toString();
  }
}
