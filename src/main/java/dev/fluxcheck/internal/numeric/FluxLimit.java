package dev.fluxcheck.internal.numeric;

import dev.fluxcheck.form.Form;
import dev.fluxcheck.form.TensorEstimate;
import dev.fluxcheck.internal.expression.TypedForm;
import java.util.List;

/**
 * Dω at a point by Definition 11: the limit of real boundary integrals over shrinking blocks.
 *
 * @param estimate the derivative, or why there is none
 * @param families the families of blocks that were probed; none at a smooth point
 * @param witnesses those among them that show that there is no limit
 */
public record FluxLimit(TensorEstimate estimate, List<Family> families, List<Family> witnesses) {
  public static FluxLimit at(Form form, double... point) {
    if (form instanceof TypedForm typed) {
      Neighbourhood around = new Neighbourhood(typed, point);
      if (!around.isSmooth() && form.degree() < form.dimension()) {
        return Derivability.probe(typed, point, around);
      }
      Extrapolated first = new Extrapolated(form, point);
      return smooth(form, point, first, around.smoothRadii(first.steps()));
    }
    Extrapolated first = new Extrapolated(form, point);
    return first.looksDifferentiable()
        ? smooth(form, point, first, first.steps())
        : Derivability.probe(form, point, first.samples());
  }

  private static FluxLimit smooth(Form form, double[] point, Extrapolated first, double[] radii) {
    TensorEstimate limit =
        new SmoothFlux(form, point, radii).limit(first.estimate().size(), first.samples());
    return new FluxLimit(limit, List.of(), List.of());
  }
}
