package dev.fluxcheck.kit;

import dev.fluxcheck.internal.check.VectorOperator;
import dev.fluxcheck.internal.laws.Subject;
import dev.fluxcheck.internal.operators.Coded;
import java.util.function.ToDoubleFunction;

/** The laws for a Cartesian gradient. */
public interface GradientContract extends OperatorContract {
  /** The gradient of a function at a point. */
  double[] gradient(ToDoubleFunction<double[]> function, double[] point);

  /** For Fluxcheck's own use. */
  @Override
  default Subject fluxcheckSubject() {
    return Subject.of(
        Coded.of(
            getClass().getSimpleName(),
            VectorOperator.GRAD,
            this::worksIn,
            (field, point) -> gradient(x -> field.apply(x)[0], point)),
        tolerance());
  }
}
