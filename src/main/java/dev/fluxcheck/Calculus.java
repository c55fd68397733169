package dev.fluxcheck;

import dev.fluxcheck.algebra.MultiIndex;
import dev.fluxcheck.algebra.Tensor;
import dev.fluxcheck.form.Backed;
import dev.fluxcheck.form.Basis;
import dev.fluxcheck.form.Estimate;
import dev.fluxcheck.form.Form;
import dev.fluxcheck.form.Status;
import dev.fluxcheck.form.TensorEstimate;
import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.geometry.Chain;
import dev.fluxcheck.geometry.SingularBlock;
import dev.fluxcheck.geometry.SmoothMap;
import dev.fluxcheck.internal.engine.sampled.derivative.Extrapolated;
import dev.fluxcheck.internal.engine.sampled.derivative.NoValue;
import dev.fluxcheck.internal.engine.sampled.derivative.Stencil;
import dev.fluxcheck.internal.engine.sampled.estimate.Conflict;
import dev.fluxcheck.internal.engine.sampled.flux.Derivative;
import dev.fluxcheck.internal.engine.sampled.flux.FluxContinuity;
import dev.fluxcheck.internal.engine.sampled.flux.FluxLimit;
import dev.fluxcheck.internal.engine.sampled.flux.Trisection;
import dev.fluxcheck.internal.engine.sampled.quadrature.Effort;
import dev.fluxcheck.internal.engine.sampled.quadrature.Integral;
import dev.fluxcheck.internal.engine.sampled.quadrature.Integrals;
import dev.fluxcheck.internal.engine.sampled.quadrature.Integrator;
import dev.fluxcheck.internal.engine.symbolic.Simplifier;
import dev.fluxcheck.internal.engine.symbolic.Symbolic;
import dev.fluxcheck.internal.language.bind.Constants;
import dev.fluxcheck.internal.language.bind.Formulas;
import dev.fluxcheck.internal.language.bind.Scope;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.evaluate.TypedMap;
import dev.fluxcheck.internal.model.problem.Shapes;
import dev.fluxcheck.internal.support.Workers;
import java.util.List;
import java.util.function.Supplier;

/**
 * The paper's constructions, for static import. Every method but {@link #d} and {@link #text} takes
 * a typed form or a lambda alike. Input that makes no sense throws IllegalArgumentException; a
 * computation that has no answer says so in its {@link Status}.
 */
public final class Calculus {
  /** A text no longer than this, or a formula no deeper, fits on any caller's stack. */
  private static final int SHALLOW = 60;

  private Calculus() {}

  /** A form from text, such as {@code x dy^dz}. Without names, the coordinates are inferred. */
  public static Form form(String text, String... coordinates) {
    return reading(
        text,
        () ->
            Formulas.form(
                text,
                coordinates.length > 0
                    ? Scope.of(List.of(coordinates))
                    : Formulas.inferred(text, Constants.none())));
  }

  /** A map from text, such as {@code r*cos(t), r*sin(t)}, and the names of its parameters. */
  public static SmoothMap map(String components, String... parameters) {
    return new TypedMap(
        List.of(parameters),
        reading(components, () -> Formulas.scalars(components, List.of(parameters))));
  }

  /** A typed form as text that {@link #form} reads back. */
  public static String text(Form typed) {
    return on(typed, () -> Printer.form(typed(typed)));
  }

  /** The classical d of a typed form, by Symja (Definition 9). It does not apply on seams. */
  public static Form d(Form typed) {
    return on(typed, () -> Simplifier.shorten(Symbolic.d(typed(typed)).form()));
  }

  /** The integral of a k-form over a k-chain (Definition 5). */
  public static Estimate integral(Form omega, Chain chain) {
    return backedIntegral(omega, chain).estimate();
  }

  /** The same, with what it rests on. It is proved only for a typed form under typed maps. */
  public static Backed<Estimate> backedIntegral(Form omega, Chain chain) {
    try {
      Integral found = on(omega, () -> Integrals.of(omega, chain));
      return new Backed<>(found.estimate(), found.certificate().basis());
    } catch (Conflict e) {
      return new Backed<>(unresolved(e), Basis.SAMPLED);
    }
  }

  private static Estimate unresolved(Conflict e) {
    return new Estimate(
        Double.NaN, Double.NaN, Double.NaN, 0, Status.UNRESOLVED, String.valueOf(e.getMessage()));
  }

  /** The flux of a (k−1)-form out of a singular k-block, over the volume of its parameters. */
  public static Estimate density(Form omega, SingularBlock block) {
    return new Integrator(omega, Effort.FULL).density(block);
  }

  /** Dω at a point as the limit of flux densities (Definition 11), or why there is none. */
  public static TensorEstimate derivative(Form omega, double... point) {
    return backedDerivative(omega, point).estimate();
  }

  /** The same, with what it rests on. It is proved only for a typed form. */
  public static Backed<TensorEstimate> backedDerivative(Form omega, double... point) {
    if (!(omega instanceof TypedForm typed)) {
      return new Backed<>(FluxLimit.at(omega, point).estimate(), Basis.SAMPLED);
    }
    Shapes.point(typed, point.length);
    try {
      Derivative found = on(omega, () -> Derivative.at(typed, point));
      return new Backed<>(found.estimate(), found.certificate().basis());
    } catch (Conflict e) {
      Tensor zero =
          Tensor.of(
              point.length,
              omega.degree() + 1,
              new double[MultiIndex.count(point.length, omega.degree() + 1)]);
      return new Backed<>(
          NoValue.of(zero, 0, Status.UNRESOLVED, String.valueOf(e.getMessage())), Basis.SAMPLED);
    }
  }

  /** Dω by Algorithm 2 with extrapolation, which is quicker but assumes a differentiable form. */
  public static TensorEstimate extrapolated(Form omega, double... point) {
    return Extrapolated.derivative(omega, point);
  }

  /** Dω by Algorithm 2 as printed, from 2n samples. */
  public static Tensor stencil(Form omega, double[] point, double step) {
    return Stencil.derivative(omega, point, step);
  }

  /**
   * A jump in the flux of a (k−1)-form through a small block, as that is moved about a k-block
   * (Definition 7). The value is 0 if the form is flux-continuous; otherwise the reason says where.
   */
  public static Estimate fluxJump(Form omega, Block block) {
    FluxContinuity.Outcome outcome;
    try {
      outcome = on(omega, () -> FluxContinuity.on(omega, block));
    } catch (Conflict e) {
      return unresolved(e);
    }
    double none = outcome.status() == Status.ESTIMATED ? 0 : Double.NaN;
    double jump = outcome.jump().map(found -> found.size().value()).orElse(none);
    return new Estimate(
        jump,
        outcome.jump().map(found -> found.size().error()).orElse(none),
        jump,
        outcome.samples(),
        outcome.jump().isPresent() ? Status.ESTIMATED : outcome.status(),
        jump == 0 ? "" : outcome.reason());
  }

  /**
   * The block, and the nested third-size blocks with its mean flux (Lemma 8). They close on the
   * mean value point; the list ends early if the form is not flux-continuous and no next block
   * exists.
   */
  public static List<Block> trisection(Form omega, Block block) {
    return Trisection.towardsMeanValue(omega, block).levels().stream()
        .map(Trisection.Level::block)
        .toList();
  }

  private static TypedForm typed(Form form) {
    if (form instanceof TypedForm typed) {
      return typed;
    }
    throw new IllegalArgumentException("this needs a form made from text, not " + form);
  }

  private static <T> T reading(String text, Supplier<T> work) {
    return text.length() > SHALLOW ? Workers.deep(work) : work.get();
  }

  private static <T> T on(Form form, Supplier<T> work) {
    return form instanceof TypedForm typed
            && typed.terms().values().stream().anyMatch(each -> each.depth() > SHALLOW)
        ? Workers.deep(work)
        : work.get();
  }
}
