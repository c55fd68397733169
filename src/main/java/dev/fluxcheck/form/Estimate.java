package dev.fluxcheck.form;

/**
 * A number computed from samples.
 *
 * @param value the number; NaN unless the status is {@link Status#ESTIMATED}
 * @param error an estimate of its absolute error, truncation and rounding together
 * @param size the size of the terms that were summed, such as ∫|f|, for judging the error by
 * @param samples how many points the form was evaluated at
 * @param status how the computation ended
 * @param reason what went wrong and where; empty if nothing did
 */
public record Estimate(
    double value, double error, double size, long samples, Status status, String reason) {}
