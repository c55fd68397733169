package dev.fluxcheck.internal.engine.trusted.series;

import static dev.fluxcheck.Fixtures.expr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Lowering;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A germ is an identity on its cell, so its terms must add up to the formula at every point. */
class GermTest {
  private static Expansion beside(String text, int length) {
    return new Expansion(
        expr(text),
        new Interval[] {new Interval(0, 0.125, true, false), new Interval(1, 2)},
        Interval.box(0.125, 2),
        1,
        length,
        terms -> {});
  }

  private static Interval at(Expr formula, double x) {
    return Enclosing.of(formula).at(new double[] {x, 1.5}, 128).get(0).range();
  }

  private static Interval sum(Germ germ, double x) {
    return germ.terms.entrySet().stream()
        .map(
            term ->
                at(term.getValue().exact().tree, x)
                    .plus(term.getValue().rest())
                    .times(at(Polynomial.of(term.getKey(), BigFraction.ONE).tree(), x)))
        .reduce(Interval.ZERO, Interval::plus);
  }

  /**
   * The width is that of the sum at x = 0.001, with four terms, as a share of the value; at 0.01 if
   * doubles cannot hold that.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(y x) | 1e-12
          sin(y + x) cos(2 x) | 1e-11
          atan(y + x) | 2e-12
          atan(0.5 - 3 x) | 1e-9
          erf(y - 2 x) | 1e-10
          log(y x + x^2) | 1e-12
          (y + x)^-1.5/x | 1e-10
          (x + x^2)^7 | 1e-9
          (x - y)^-3 | 2e-10
          x^y | 1e-12
          (2 + x)^(1/x) | 1e-8
          log(-log(x)) | 2
          log(exp(1/x) x) | 1e-13
          exp(-1/x + x) | 1e-10
          exp(-y/x) | 1e-12
          exp(-2 log(x) + x) | 1e-12
          erf(0.2/sqrt(x)) | 1e-15
          erf(-0.2/sqrt(x)) | 1e-15
          atan(-y/x) | 1e-11
          floor(1/x) | 2e-3
          abs(sin(1/x)) x | 3
          max(sin(1/x), 0.5) | 5
          exp(x sin(1/x)) | 3e-3
          sqrt(3 + sin(1/x)) | 0.4
          (1 + x + sqrt(x) + x^(1/3) + x^(1/5))^5 | 3e-2
          besselj(0, y + x) | 1e-9
          gamma(2 + 3 x) | 1e-8
          airyai(x) + Si(x) | 1e-9
          besselk(1, 1 + x) | 1e-8
          gamma(x) | 1e-8
          gamma(-2 x) | 1e-7
          ellipk(1 - x) | 1
          Ci(x) | 1
          Ei(x) | 1
          Ei(-3 x) | 1
          besselk(0, x) | 1
          besselk(2, 3 x) | 0.1
          besselk(0.5, x) | 0.2
          bessely(0, x) | 1
          bessely(1, x) | 0.1
          bessely(3, 2 x) | 0.1
          besselk(1, 1/x) | 20
          airyai(0.5/sqrt(x)) | 1e12
          Ei(-0.5/x) | 200
          besseli(0, 0.2/x) | 50
          besseli(1, 0.2/x) | 1e4
          Si(1/x) | 3
          besselj(0, x) besselk(0, 4 x) | 1
          (pi + e + sqrt(2) + log(3) + sin(1) + cos(1) + atan(2) + x)^3 | 1e-13
          besselk(0, 1/x) | 20
          sqrt(x - x) + x^(x - x) | 1e-15
          (x sin(1/x))^7 | 1e3
          """)
  void theTermsAddUpToTheFormula(String text, double width) {
    Expr formula = Lowering.lower(expr(text));
    for (int length : new int[] {1, 2, 4}) {
      Expansion expansion = beside(text, length);
      Germ germ = expansion.walk(formula);
      for (double x : new double[] {0.125, 0.03, 0.003}) {
        assertThat(List.of(sum(germ, x), expansion.range()))
            .as("%d terms at %s", length, x)
            .noneMatch(range -> range.intersect(at(formula, x)).isEmpty());
      }
    }
    double x =
        at(formula, 0.001).isFinite() && at(formula, 0.001).magnitude() > 1e-300 ? 0.001 : 0.01;
    assertThat(sum(beside(text, 4).walk(formula), x).width() / at(formula, x).magnitude())
        .isLessThan(width);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "besselk(0, 9 x)",
        "besselk(1, -x)",
        "bessely(0.5, x)",
        "bessely(-1, x)",
        "besselk(0, 0.1/x)",
        "airybi(1/x)",
        "Ei(1/x)",
        "Ei(x sin(1/x))",
        "ellipk(1 - 9 x^2 - 9 x)",
        "besselk(0, -1/x)"
      })
  void whatHasNoKnownOrderIsAnObstacleOrStillAnIdentity(String text) {
    Expr formula = Lowering.lower(expr(text));
    try {
      Germ germ = beside(text, 3).walk(formula);
      for (double x : new double[] {0.125, 0.01}) {
        assertThat(sum(germ, x).intersect(at(formula, x)).isEmpty()).isFalse();
      }
    } catch (Obstacle e) {
      assertThat(e.axes()).isOne();
    }
  }

  /** The order is xᵃ Lᵇ exp(c/x), with L = −log x. Its integral over (0, 1/8] is mpmath's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 | 0.015625 | 0.0006510416666666671 | 1
          x (-log(x)) | 0.2599301927099795 | 0.02015188704437372 | 1
          x (-log(x))^5 | 21.05608437214208 | 1.424683445614395 | 1
          x^0.5 (-log(x))^1.5 | 1.159418322234183 | 0.1368642557531414 | 1.1
          -x/log(x) | 0.06011229337037348 | 0.003119368301647373 | 1.3
          log(x)^-2 | 0.2312632201117343 | 0.01628073893636756 | 2
          exp(-1/x) | 0.0003354626279025119 | 4.267205643889085e-6 | 3
          exp(-3/x)/x^2 | 2.416086108338623e-9 | 1.258378181423531e-11 | 9
          exp(-0.1/x) | 0.4493289641172216 | 0.0251064626600984 | 200
          exp(-0.5/x^2)/x^6 | 3.319835013701744e-9 | 6.792670825237371e-12 | 20
          x^sqrt(2) | 0.05282480375941837 | 0.002735093768356045 | 1.01
          """)
  void anOrderHasItsRangeAndItsIntegral(String text, double top, double integral, double slack) {
    Expansion expansion = beside(text, 2);
    Monomial order = expansion.walk(Lowering.lower(expr(text))).leading();
    assertThat(expansion.orders.range(order).hi())
        .isBetween(top * (1 - 1e-12), top * (slack + 1e-12));
    assertThat(expansion.orders.integral(order).hi())
        .isBetween(integral * (1 - 1e-12), integral * (slack + 1e-12));
    assertThat(expansion.orders.integral(order).lo()).isLessThan(integral * (1 + 1e-12));
  }
}
