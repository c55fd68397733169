package dev.fluxcheck.form;

import dev.fluxcheck.algebra.Tensor;

/**
 * A tensor computed from samples, such as Dω at a point.
 *
 * @param value the tensor; its components are NaN unless the status is {@link Status#ESTIMATED}
 * @param error an estimate of the largest absolute error in a component
 * @param size the size of the terms that were summed, for judging the error by
 * @param samples how many points the form was evaluated at
 * @param status how the computation ended
 * @param reason what went wrong and where; empty if nothing did
 */
public record TensorEstimate(
    Tensor value, double error, double size, long samples, Status status, String reason) {}
