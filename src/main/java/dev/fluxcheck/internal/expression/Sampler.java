package dev.fluxcheck.internal.expression;

/** What a class generated for a {@link Program} does. */
interface Sampler {
  void sample(double[] point, double[] values);
}
