package dev.fluxcheck.internal.numeric;

import dev.fluxcheck.algebra.Tensor;
import dev.fluxcheck.form.Status;
import dev.fluxcheck.form.TensorEstimate;
import dev.fluxcheck.internal.expression.Numbers;

/** The estimates that stand for a derivative that was not found. Every number in them is NaN. */
final class NoValue {
  private NoValue() {}

  static TensorEstimate of(Tensor like, long samples, Status status, String reason) {
    return new TensorEstimate(
        like.times(Double.NaN), Double.NaN, Double.NaN, samples, status, reason);
  }

  static TensorEstimate notFinite(Tensor like, double[] point, long samples) {
    return of(
        like,
        samples,
        Status.UNDEFINED,
        "the form is not finite all around " + Numbers.point(point));
  }
}
