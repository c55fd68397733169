package dev.fluxcheck.internal.engine.trusted;

import static dev.fluxcheck.Fixtures.expr;
import static dev.fluxcheck.Fixtures.extent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.regularity.Extent;
import dev.fluxcheck.internal.engine.trusted.regularity.Zone;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Jet;
import dev.fluxcheck.internal.model.expression.Lowering;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZerosTest {
  /** Algebra is on its own. */
  private static final Oracle SILENT =
      new Oracle() {
        @Override
        public boolean isZero(Expr formula) {
          return false;
        }

        @Override
        public List<Expr> coefficients(Expr formula) {
          return List.of(formula);
        }
      };

  private static List<Zeros.Open> open(String text, long free, Oracle oracle) {
    Certified<List<Zeros.Open>> found =
        Zeros.of(Fixtures.exprs(text), Zone.of(extent("-2..2, -2..2")), free, oracle);
    assertThat(found.certificate().isExact()).isEqualTo(found.value().isEmpty());
    return found.value();
  }

  /** The free axes are given as bits. What is left open is listed by its need. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x - x; y - y | 3 | ''
          x - x; y | 3 | VISIT
          H(x) + H(-x) - 1 | 3 | ''
          H(x) + H(-x) - 1 | 0 | VISIT
          H(y) + H(-y) - 1 | 1 | VISIT
          H(x - y) + H(y - x) - 1 | 1 | ''
          H(x y) + H(-x y) - 1 | 1 | VISIT
          x (H(x) + H(-x) - 1) | 0 | ''
          sin(y) (H(y) + H(-y) - 1) | 1 | ''
          H(x) | 3 | VISIT
          H(-x) | 3 | VISIT
          sign(x) | 3 | VISIT VISIT
          H(x) H(-x - 1) | 3 | ''
          H(x - 1) H(y - x) H(1 - y) | 3 | ''
          max(x, y) + min(x, y) - x - y | 0 | ''
          abs(x - y) - abs(y - x) | 0 | ''
          abs(x - y) + 1 | 0 | VISIT VISIT NONE
          H(x) + 1 | 0 | VISIT VISIT VISIT
          abs(x) - x | 0 | VISIT
          sign(x) - sign(y) | 3 | VISIT VISIT
          H(sin(x)^2 + cos(x)^2 - 1) - 1 | 3 | ''
          H(sin(x)^2 + cos(x)^2 - 1) | 3 | VISIT
          sign(max(x, 0)) - H(x) | 3 | ''
          sign(atan(x) + atan(1/x) - pi/2)^2 - 1 | 3 | NONE
          if(x > 0, 0, H(sqrt(x))) | 3 | ''
          if(sin(9 x) > 2 floor(y), 0, 1 + 0 H(sqrt(x))) | 3 | VISIT
          sqrt(x^2 y^2) - abs(x) abs(y) | 0 | ''
          sqrt(x^2)/x - sign(x) | 3 | ''
          sqrt(x^2) + x | 3 | VISIT
          sqrt(x^2) - x | 3 | VISIT
          sqrt(-1 - x^2) + 1 | 3 | ''
          besselj(0, x) + besselj(2, x) - 2 besselj(1, x)/x | 3 | ''
          besselj(0, x) - besselj(2, x) - 2 besselj(1, x)/x | 3 | VISIT
          jn(0, x) - sin(x)/x | 3 | ''
          sin(x + 2 y) - sin(x) cos(2 y) - 2 cos(x) sin(y) cos(y) | 3 | ''
          bessely(0, x) + bessely(2, x) - 2 bessely(1, x)/x | 3 | ''
          besselk(2, x) - besselk(0, x) - 2 besselk(1, x)/x | 3 | ''
          besselk(2, x) + besselk(0, x) - 2 besselk(1, x)/x | 3 | VISIT
          gamma(x + 2) - x (x + 1) gamma(x) | 3 | ''
          gamma(x + 1) - x gamma(y) | 3 | VISIT
          x^(y + 2) gamma(y) - x^2 x^y gamma(y) | 0 | ''
          besseli(0.5, x) sqrt(pi x/2) - sinh(x) | 3 | ''
          besseli(-0.5, x) sqrt(pi x/2) - cosh(x) | 3 | ''
          besselj(-0.5, x) sqrt(pi x/2) - cos(x) | 3 | ''
          besselj(-0.5, x) sqrt(pi x/2) - cosh(x) | 3 | VISIT
          if(floor(x) > -9, 1, H(sqrt(x))) - 1 | 3 | ''
          if(floor(y) > 0.5, H(sqrt(x)), 1) - 1 | 3 | ''
          if(floor(99 x) > -1, 0 H(sqrt(x) - 1), 1 - H(x)) | 3 | VISIT VISIT
          H(y - 1) + H(1 - y) - 1 | 2 | ''
          x (sqrt(x^2)/x - x/sqrt(x^2)) y | 3 | ''
          if(sqrt(x) > 1 or x < 0, 1, 0) - H(x - 1) | 3 | VISIT
          sqrt(-x^2) + 1 | 3 | ''
          sqrt(-x^2) + 1 | 2 | VISIT
          sqrt(-y^2) + 1 | 2 | ''
          sqrt(-y^2) + 1 | 1 | VISIT
          if(sqrt(x) > 1 or sqrt(-x) > 0, 1, 0) - H(sqrt(abs(x)) - 1) H(x) | 3 | VISIT
          """)
  void eachPartIsProvedOrLeftOpen(String text, long free, String needs) {
    assertThat(
            open(text, free, SILENT).stream()
                .map(part -> part.need().name())
                .collect(Collectors.joining(" ")))
        .isEqualTo(needs);
  }

  @Test
  @Tag("slow")
  void tooManyBranchesAreLeftOpen() {
    String steps =
        IntStream.range(1, 10)
            .mapToObj(k -> "H(sin(" + (1 << k) + " x))")
            .collect(Collectors.joining(" + "));
    assertThat(open(steps, 3, SILENT)).anyMatch(part -> part.need() == Zeros.Need.TOO_MANY);
  }

  /** An oracle that says yes to one formula shows when it is asked. */
  @ParameterizedTest
  @CsvSource({
    "atan(x) - asin(x/sqrt(1 + x^2)), true",
    "H(y) (atan(x) - asin(x/sqrt(1 + x^2))), true",
    "acot(exp(x)) + atan(exp(x)) - pi/2, true",
    "x + 9, false",
    "H(y) + 9, false"
  })
  void theOracleIsNotAskedWhereAPointRefutes(String text, boolean proved) {
    Oracle eager =
        new Oracle() {
          @Override
          public boolean isZero(Expr formula) {
            return formula.equals(expr(text)) || formula.equals(Lowering.lower(expr(text)));
          }

          @Override
          public List<Expr> coefficients(Expr formula) {
            return List.of(formula);
          }
        };
    assertThat(open(text, 3, eager).isEmpty()).isEqualTo(proved);
  }

  /** Here y is the constant a, and z is the value of an unknown function. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | true | true
          1 | true | false
          (x + z)^2 - x^2 - 2 x z - z^2 | false | true
          z (abs(y) - y) | false | true
          z (abs(x) - x) | false | false
          abs(z) - z | true | false
          H(z) + H(-z) - 1 | true | true
          H(z) + H(-z) - 1 | false | false
          H(x) + H(-x) - 1 | true | true
          H(y - 1) + H(1 - y) - 1 | true | false
          """)
  void aFormulaMustVanishForAllFunctionsAndConstants(
      String text, boolean differentiates, boolean exact) {
    Expr.Named a = Expr.Named.positive("a");
    Expr formula =
        Exprs.substitute(
            expr(text), List.of(Exprs.variable(0), a, Jet.of("f", List.of(Exprs.variable(0)))));
    assertThat(
            Zeros.forAll(
                    List.of(Exprs.ZERO, formula),
                    Extent.everywhere(1),
                    List.of(a),
                    differentiates,
                    SILENT)
                .isExact())
        .isEqualTo(exact);
  }
}
