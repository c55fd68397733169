package dev.fluxcheck.internal.show.cli;

import dev.fluxcheck.internal.check.Questions;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.problem.Derivation;
import dev.fluxcheck.internal.model.problem.Posed;
import dev.fluxcheck.internal.model.problem.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "potential",
    description = "A potential of a form or a field, or why there is none.",
    footer = {
      "  fluxcheck potential \"2 x y, x^2, exp(z)\" --base 0,0,0 --at 1,2,3",
      "  fluxcheck potential \"(x dy - y dx)/(x^2 + y^2)\""
    })
final class PotentialCommand extends FormOrField {
  @Option(
      names = "--block",
      paramLabel = "SIDES",
      order = 1,
      description = "Where it is wanted, such as 1..2,-2..2 (default: everywhere).")
  @Nullable String block;

  @Option(
      names = "--base",
      paramLabel = "POINT",
      order = 2,
      description = "With --at: also find how much it rises from here.")
  @Nullable String base;

  @Option(
      names = "--at",
      paramLabel = "POINT",
      order = 3,
      description = "The point that it rises to.")
  @Nullable String at;

  @Override
  void work() {
    Posed posed = pose("potential", keysWith("block", block, "base", base, "at", at));
    Problem.Potential check = (Problem.Potential) posed.problem().first();
    Derivation asked = check.derivation();
    if (asked.name().equals("d")) {
      fact("ω", "form", Printer.form(asked.form()), "");
    } else {
      line("field", Printer.operand(asked.field(), posed.coordinates()));
      inJson("form", Printer.form(asked.form()));
    }
    Result result = ask(Questions.of(posed));
    if (result.witness().get("potential") instanceof String potential) {
      fact("potential", "potential", potential, "");
      tree(potential, posed);
    }
    value("rise", "value", result);
    verdict(result);
  }
}
