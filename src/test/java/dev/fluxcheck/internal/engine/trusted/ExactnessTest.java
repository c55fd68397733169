package dev.fluxcheck.internal.engine.trusted;

import static dev.fluxcheck.Fixtures.extent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.model.expression.Expr;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactnessTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y; x | -1..1, -1..1 | true
          abs(x); cantor(0.3) | -1..1, -1..1 | true
          H(x); 0 | -1..1, -1..1 | false
          0; cantor(x) | -1..1, -1..1 | false
          0; cantor(x) | 2..3, -1..1 | true
          -y/(x^2 + y^2); x/(x^2 + y^2) | -1..1, -1..1 | false
          -y/(x^2 + y^2); x/(x^2 + y^2) | 0.1..1, -1..1 | true
          """)
  void poincaresLemmaNeedsAContinuousFormThatDoesNotClimb(
      String form, String sides, boolean exact) {
    assertThat(Exactness.ofClosed(Fixtures.exprs(form), extent(sides)).isExact()).isEqualTo(exact);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x y | y; x | true
          log(x^2 + y^2) | 2 x/(x^2 + y^2); 2 y/(x^2 + y^2) | true
          1/x | -1/x^2; 0 | true
          1/(x y) | -1/(x^2 y); -1/(x y^2) | true
          1/(y - x) | 1/(x - y)^2; -1/(x - y)^2 | true
          log(x) | 1/x; 0 | false
          log(abs(x)) | 1/x; 0 | true
          2 x^1.5/3 | sqrt(x); 0 | true
          x log(x) - x | log(x); 0 | true
          -2 (-x)^1.5/3 + H(x - 1) | sqrt(-x); 0 | true
          2 x^1.5/3 + H(x - 1) | sqrt(x); 0 | false
          sqrt(x)^2 | 1; 0 | false
          x^2/x | 1; 0 | false
          x + H(y) | 1; 0 | false
          x + cantor(y) | 1; 0 | false
          abs(x) | sign(x); 0 | false
          x | 1 + 0 cantor(x); 0 | false
          x | if(x > 0, x/x, 1); 0 | false
          atan2(y, x) | -y/(x^2 + y^2); x/(x^2 + y^2) | false
          atan(y/x) | -y/(x^2 + y^2); x/(x^2 + y^2) | false
          x^(y + 3) | (y + 3) x^(y + 2); x^(y + 3) log(x) | true
          1/(x - y) | -1/(x - y)^2 + 0 H(x - 1); 1/(x - y)^2 | false
          x | 1 + if(y > 0, 0/(x - 1), 0); 0 | false
          """)
  void aFormulaIsAPotentialOnlyIfItIsContinuousWhereverTheFormIsDefined(
      String potential, String form, boolean exact) {
    assertThat(
            Exactness.ofFormula(
                    Fixtures.exprs(potential), Fixtures.exprs(form), extent("-2..2, -2..2"))
                .isExact())
        .isEqualTo(exact);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x cos(y) | true
          y | false
          sin(y/2) | false
          cos(y) + H(x - 1) | false
          """)
  void roundAnAngleItMustCloseUp(String potential, boolean exact) {
    assertThat(
            Exactness.ofFormula(
                    Fixtures.exprs(potential), Fixtures.exprs("0; 0"), extent("0..2, 0..2 pi"), 1)
                .isExact())
        .isEqualTo(exact);
  }

  @Test
  void aCycleMustKeepClearOfThePoles() {
    List<Expr> field = Fixtures.exprs("x; 1/(x^2 + y^2)");
    assertThat(Exactness.liesInDomain(field, Fixtures.mapped("cos(x), sin(x)", "0..2 pi")))
        .isTrue();
    assertThat(Exactness.liesInDomain(field, Fixtures.mapped("1 + cos(x), sin(x)", "0..2 pi")))
        .isFalse();
  }
}
