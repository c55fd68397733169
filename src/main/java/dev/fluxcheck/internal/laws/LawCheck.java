package dev.fluxcheck.internal.laws;

import dev.fluxcheck.internal.check.Question;
import dev.fluxcheck.internal.check.Result;
import java.util.List;

/** One try of a law as a case, which is how a saved failure is replayed. */
public record LawCheck(Law law, Trial trial, Subject subject) implements Question {
  public LawCheck {
    law.require(trial);
  }

  @Override
  public String check() {
    return "law";
  }

  @Override
  public List<String> valueNames() {
    return List.of("left", "right");
  }

  @Override
  public Result answer() {
    return law.check(trial, subject).asResult(law);
  }
}
