package dev.fluxcheck.form;

import dev.fluxcheck.algebra.MultiIndex;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A form from a lambda. The lambda gets its own copy of each point. */
record CodedForm(
    int dimension,
    int degree,
    UnaryOperator<double[]> sampler,
    List<ToDoubleFunction<double[]>> seams)
    implements Form {
  @Override
  public void sample(double[] point, double[] components) {
    double[] sampled = sampler.apply(point.clone());
    int count = MultiIndex.count(dimension, degree);
    if (sampled.length != count) {
      throw new IllegalArgumentException(
          "a %d-form in R^%d has %d components, but its sampler returned %d"
              .formatted(degree, dimension, count, sampled.length));
    }
    System.arraycopy(sampled, 0, components, 0, count);
  }

  @Override
  public String toString() {
    return "a sampled " + degree + "-form in R^" + dimension;
  }
}
