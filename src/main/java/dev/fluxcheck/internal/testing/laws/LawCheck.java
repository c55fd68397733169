package dev.fluxcheck.internal.testing.laws;

import dev.fluxcheck.internal.check.Exhibit;
import dev.fluxcheck.internal.check.Finding;
import dev.fluxcheck.internal.check.Question;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.check.local.Assumptions;
import dev.fluxcheck.internal.laws.Subject;
import java.util.List;
import java.util.Optional;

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

  @Override
  public Exhibit exhibit() {
    double[] point = trial.points().isEmpty() ? Exhibit.NOWHERE : trial.points().get(0);
    return new Exhibit(
        trial.form(),
        "Is " + law.equation() + "?",
        trial.map() == null ? point : trial.map().apply(point),
        Optional.ofNullable(trial.region()));
  }

  @Override
  public List<Finding> hypotheses(Result result) {
    return exhibit().point().length > 0
        ? Assumptions.atPoint(trial.form(), exhibit().point())
        : Assumptions.on(trial.form(), trial.chain());
  }
}
