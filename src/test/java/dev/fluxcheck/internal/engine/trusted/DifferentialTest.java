package dev.fluxcheck.internal.engine.trusted;

import static dev.fluxcheck.Fixtures.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.form.Basis;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferentialTest {
  /** The point is (1, 2, 3). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x y^2 z | 12; 12; 4 | 12 | 6
          y dx + 3 x z dy + y^2 dz | 8; 0; 1 | 9 | 6
          x dy^dz + 2 y dx^dz + 4 z dx^dy | 3 | 4 | 6
          x y dx | -1; 0; 0 | 1 | 2
          H(x - 0.9999999999999999999) y dx | -1; 0; 0 | 1 | 2
          1e30 + (pi - 3.14159265358979323846) x | 2.6433832795028841972e-21; 0; 0 | 2.6433832795028841972e-21 | 2
          """)
  void theSlopesAreAddedWithTheirSigns(String text, String components, double size, long samples) {
    TypedForm form = Fixtures.typed(text, 3);
    Certified<Differential> found =
        Differential.analytic(form, new double[] {1, 2, 3}, true).orElseThrow();
    assertThat(found.certificate().basis()).isEqualTo(Basis.PROVED);
    assertThat(found.value().samples()).isEqualTo(samples);
    assertNear(found.value().size(), size);
    assertEncloses(found.value(), components);
  }

  private static void assertEncloses(Differential found, String components) {
    assertThat(found.components())
        .zipSatisfy(
            Fixtures.exprs(components),
            (range, value) -> {
              assertThat(range.intersect(Enclosing.valueOf(value)).isEmpty()).isFalse();
              assertThat(range.width()).isLessThanOrEqualTo(1e-15 * found.size());
            });
  }

  @Test
  void onASeamTheQuotientsDecide() {
    List<Expr> origin = List.of(Exprs.ZERO, Exprs.ZERO);
    TypedForm gentle = Fixtures.typed("(x abs(x) + 2 y) dx + (5 x + abs(x y)) dy", 2);
    assertThat(Differential.analytic(gentle, new double[2], false)).isEmpty();
    assertEncloses(Differential.differentiable(gentle, origin).orElseThrow().value(), "3");
    assertThat(Differential.differentiable(Fixtures.typed("abs(x) dy", 2), origin)).isEmpty();
  }

  @Test
  void aSlopeBeyondTheDoublesIsNotGiven() {
    assertThat(Differential.analytic(Fixtures.typed("1e300 sin(1e10 x)", 1), new double[1], false))
        .isEmpty();
    assertThat(Differential.differentiable(Fixtures.typed("exp(800) x", 1), List.of(Exprs.ZERO)))
        .isEmpty();
  }

  @Test
  void onlyAFormOfTheHighestDegreeIsTrivial() {
    assertThat(
            Differential.trivial(Fixtures.typed("H(x) dx^dy", 2))
                .orElseThrow()
                .certificate()
                .isExact())
        .isTrue();
    assertThat(Differential.trivial(Fixtures.typed("x dy", 2))).isEmpty();
  }
}
