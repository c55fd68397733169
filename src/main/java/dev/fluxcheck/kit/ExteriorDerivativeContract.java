package dev.fluxcheck.kit;

import dev.fluxcheck.form.Form;
import dev.fluxcheck.internal.laws.Subject;
import dev.fluxcheck.internal.operators.Coded;

/** The laws for a general exterior derivative. */
public interface ExteriorDerivativeContract extends OperatorContract {
  /** The components of dω at a point, on increasing multi-indices in lexicographic order. */
  double[] d(Form omega, double[] point);

  /** Whether the operator takes forms of this degree. */
  default boolean takesDegree(int degree) {
    return true;
  }

  /** For Fluxcheck's own use. */
  @Override
  default Subject fluxcheckSubject() {
    return Subject.of(
        new Coded(getClass().getSimpleName(), (n, k) -> worksIn(n) && takesDegree(k), this::d),
        tolerance());
  }
}
