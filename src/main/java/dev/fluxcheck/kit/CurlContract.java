package dev.fluxcheck.kit;

import dev.fluxcheck.internal.check.VectorOperator;
import dev.fluxcheck.internal.laws.Subject;
import dev.fluxcheck.internal.operators.Coded;
import java.util.function.UnaryOperator;

/** The laws for a Cartesian curl in R³. */
public interface CurlContract extends OperatorContract {
  /** The three components of the curl of a vector field at a point. */
  double[] curl(UnaryOperator<double[]> field, double[] point);

  /** For Fluxcheck's own use. */
  @Override
  default Subject fluxcheckSubject() {
    return Subject.of(
        Coded.of(getClass().getSimpleName(), VectorOperator.CURL, n -> n == 3, this::curl),
        tolerance());
  }
}
