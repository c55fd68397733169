package dev.fluxcheck.internal.check;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluxcheck.internal.engine.sampled.estimate.Conflict;
import dev.fluxcheck.internal.engine.symbolic.Formula;
import dev.fluxcheck.internal.engine.symbolic.Symbolic;
import dev.fluxcheck.internal.language.bind.Formulas;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkingTest {
  private static TypedForm function(String typed) {
    return Formulas.form(typed, List.of("x"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2",
        "1e-40",
        "(pi - 3.14159265358979323846)",
        "1e21 sqrt((pi - 3.14159265358979323846)^2)",
        "1e200"
      })
  void aDerivativeWithTheWrongSignIsAConflictAtAnySize(String factor) {
    TypedForm form = function(factor + " x");
    double[] point = {0.5};
    Working.confirm(form, Symbolic.d(form), point, UnaryOperator.identity());
    Formula wrong = Symbolic.d(function("-" + factor + " x"));
    assertThatThrownBy(() -> Working.confirm(form, wrong, point, UnaryOperator.identity()))
        .isInstanceOf(Conflict.class);
  }
}
