package dev.fluxcheck.kit;

import dev.fluxcheck.internal.check.VectorOperator;
import dev.fluxcheck.internal.laws.Subject;
import dev.fluxcheck.internal.operators.Coded;
import java.util.function.UnaryOperator;

/** The laws for a Cartesian divergence. */
public interface DivergenceContract extends OperatorContract {
  /** The divergence of a vector field at a point. */
  double divergence(UnaryOperator<double[]> field, double[] point);

  /** For Fluxcheck's own use. */
  @Override
  default Subject fluxcheckSubject() {
    return Subject.of(
        Coded.of(
            getClass().getSimpleName(),
            VectorOperator.DIV,
            this::worksIn,
            (field, point) -> new double[] {divergence(field, point)}),
        tolerance());
  }
}
