package dev.fluxcheck.internal.show.cli;

import dev.fluxcheck.internal.check.Questions;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.check.Working;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.problem.Derivation;
import dev.fluxcheck.internal.model.problem.Posed;
import dev.fluxcheck.internal.model.problem.Problem;
import dev.fluxcheck.internal.model.space.CoordinateSystem;
import dev.fluxcheck.internal.support.BadInput;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of vector calculus. */
abstract class FieldCommand extends Differentiating {
  @Parameters(
      arity = "0..1",
      paramLabel = "FIELD",
      description =
          "A function, or a vector's components in the orthonormal frame: \"y, -x, 0\" or \"y i - x j\".")
  @Nullable String text;

  @Option(
      names = "--system",
      order = 0,
      description =
          "cartesian (default), cylindrical (rho, phi, z), spherical (r, theta, phi) or geographic (lon, lat, r).")
  CoordinateSystem system = CoordinateSystem.CARTESIAN;

  @Override
  void work() {
    String operator = spec.name();
    if (text == null) {
      throw new BadInput("give a formula for the field");
    }
    Posed posed = pose(operator, keysFor(operator, "field", text, "system", system.name()));
    Problem.Differentiate asked = (Problem.Differentiate) posed.problem().first();
    List<String> names = posed.coordinates();
    Derivation derivation = asked.derivation();
    fact("field", "field", Printer.operand(derivation.field(), names), "");
    result(operator, operator, derivation.result(Working.shortened(derivation)), names, "Symja");
    if (at != null) {
      Result result = ask("derivative", () -> Questions.atPoint(posed.problem(), prove));
      line("at", Numbers.point(asked.point().stream().mapToDouble(Program::valueOf).toArray()));
      if (result.witness().get("seam") instanceof String seam) {
        line("there", "the formula does not apply: " + seam);
      }
      if (result.value() instanceof Result.Named named) {
        showValue(
            "from flux",
            asked.derivation().outputs().stream()
                .map(
                    slot ->
                        Phrases.complex(
                            named, slot.label(), x -> Numbers.within(x, result.error())))
                .toList(),
            result);
      }
      verdict(result);
    }
    checkClaim(posed);
  }

  void showValue(String label, List<String> parts, Result result) {
    line(
        label,
        (parts.size() == 1 ? parts.get(0) : "(" + String.join(", ", parts) + ")")
            + Phrases.plusMinus(result.error()));
  }

  @Command(
      name = "laplacian",
      description = "The Laplacian of a function or a vector field.",
      footer =
          "  fluxcheck laplacian \"exp(-m r)/r\" --system spherical --claim \"m^2 exp(-m r)/r\"")
  static final class Laplacian extends FieldCommand {}
}
