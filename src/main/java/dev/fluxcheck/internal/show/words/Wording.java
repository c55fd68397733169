package dev.fluxcheck.internal.show.words;

import dev.fluxcheck.internal.model.problem.Derivation;
import dev.fluxcheck.internal.model.problem.Setting;
import dev.fluxcheck.internal.model.space.Operand;
import java.util.Map;

/** The words for what a reason is about. Where none is given, a reason speaks of forms. */
public record Wording(Map<String, String> words) {
  public static final Wording FORMS = new Wording(Map.of());

  private static final Map<String, String> OF_FORMS =
      Map.of(
          "sides",
          "the two sides",
          "pullback",
          "the pullback of ω",
          "no derivative",
          "the form is not derivable",
          "closed",
          "the form is closed");

  public static Wording of(Setting.Kind theorem) {
    boolean curl = theorem == Setting.Kind.GREEN || theorem == Setting.Kind.KELVIN;
    return ofField(
        "the field",
        curl ? "curl" : "divergence",
        (curl ? "the circulation round" : "the flux out through")
            + " the boundary and the "
            + (theorem == Setting.Kind.KELVIN ? "flux" : "integral"));
  }

  public static Wording of(Derivation asked) {
    String name =
        Map.of("grad", "gradient", "div", "divergence", "laplacian", "Laplacian")
            .getOrDefault(asked.name(), asked.name());
    return name.equals("d")
        ? FORMS
        : ofField(
            asked.field() instanceof Operand.Scalar ? "the function" : "the field",
            name,
            "the integrals");
  }

  private static Wording ofField(String field, String operator, String sides) {
    return new Wording(
        Map.of(
            "ω",
            field,
            "the form",
            field,
            "pullback",
            field,
            "dω",
            "the " + operator,
            "Dω",
            "the " + operator,
            "Symja's dω",
            "Symja's formula",
            "potential",
            operator.equals("divergence") ? "vector potential" : "potential",
            "no derivative",
            field + " has no " + operator,
            "closed",
            field + " has a " + operator + " of 0",
            "sides",
            sides + " of the " + operator));
  }

  String say(String name) {
    return words.getOrDefault(name, OF_FORMS.getOrDefault(name, name));
  }
}
