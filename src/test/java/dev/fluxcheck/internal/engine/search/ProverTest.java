package dev.fluxcheck.internal.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.Cauchy;
import dev.fluxcheck.internal.engine.trusted.enclosure.Ball;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.engine.trusted.series.Algebra;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Slopes;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Execution(ExecutionMode.CONCURRENT)
class ProverTest {
  private static final Prover.Aim AIM = new Prover.Aim(1e-14, 12_000_000, Long.MAX_VALUE);

  private static Proof proof(String text, String sides, Prover.Aim aim) {
    return Prover.integral(Fixtures.expr(text), Fixtures.ends(sides), aim);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | 1..3 | 6
          exp(x) | 0..1 | e - 1
          cos(40 x) | 0..1 | sin(40)/40
          1/(1e-6 + (x - 0.3)^2) | 0..1 | 1000 (atan(700) + atan(300))
          exp(-1e8 (x - 1/3)^2) | 0..1 | sqrt(pi)/1e4
          1e-18/(1e-36 + (x - 1)^2) | 0..2 | pi
          1/x | 1e-30..1 | 30 log(10)
          (1e12 + x) - 1e12 | 0..1 | 1/2
          exp(x + 2 y) | 0..1, -1..0 | (e - 1) (1 - exp(-2))/2
          x y z | 0..1, 2..2, 0..3 | 9/2
          H(x - 0.3) | 0..1 | 0.7
          H(sin(x) - 0.6) x | 0..3 | pi (pi - 2 asin(0.6))/2
          H(0.6 - cos(x)) | 3..7 | 2 pi - acos(0.6) - 3
          if(exp(x) > 2, x, 3) | 0..1 | 3 log(2) + (1 - log(2)^2)/2
          H(x exp(x) - 1) | 0..1 | 1 - 0.567143290409783873
          H(exp(x) - 2) | 0..0.6931471806 | 4.00546905827678785e-11
          H(x^2 - 2) sqrt(abs(x^2 - 2)) x | 0..2 | sqrt(8)/3
          H(2/x - 3) + H(5 - x/0.1) | 0.1..1 | 2/3 - 0.1 + 0.4
          H(x^3 + 2) | -3..-1 | 2^(1/3) - 1
          H(x^2 + x - 1) | -2..1 | 3 - sqrt(5)
          H(log(x) + 1) + H(0.5 - atan(x)) | 0.1..1 | 0.9 - 1/e + tan(0.5)
          H(cos(x) - 1 + 1e-18) | -1..1 | 4 asin(sqrt(5e-19))
          H(1e-24 - x + sin(x)) | 0..1 | 1.81712059283213966889e-8
          H(erf(x) - 0.9999999999) | 0..10 | 10 - 4.57282496738948527874
          H(log(x) + 5)/x | 0..1 | 5
          abs(x^2 - 2) | 0..2 | (8 sqrt(2) - 4)/3
          abs(sin(x)) | 0..7 | 5 - cos(7)
          floor(x^2) | 0..2 | 5 - sqrt(2) - sqrt(3)
          min(x, cos(x)) | 0..pi/2 | 0.739085133215160642^2/2 + 1 - sin(0.739085133215160642)
          sign((x - 1)^2) | 0..3 | 3
          1/sqrt(x) | 0..4 | 4
          log(1 - x) | 0..1 | -1
          1/sqrt(abs(x - 0.3)) | 0..1 | 2 sqrt(0.3) + 2 sqrt(0.7)
          1/sqrt(1 - x^2) | -1..1 | pi
          log(sin(x)) | 0..pi | -pi log(2)
          log(abs(x^2 - 2)) x | 0..2 | 2 log(2) - 2
          ((x - 1/3)^2)^-0.25 | 0..1 | 2 sqrt(1/3) + 2 sqrt(2/3)
          (1 - cos(x))/x^2 | -1..1 | 2 (0.946083070367183015 + cos(1) - 1)
          exp(-1/x)/x^2 | 0..1 | 1/e
          x^-0.99 | 0..1 | 100
          H(y - x) y | 0..1, 0..1 | 1/3
          H(1 - x - 2 y) | 0..2, 0..2 | 1/4
          H(y - x^2) | -1..1, 0..0.25 | 1/6
          H(1 - x^2 - y^2) | -2..2, -2..2 | pi
          H(1e-6 - (x - y)^2) | 0..1, 0..1 | 2e-3 - 1e-6
          H(y - exp(x)) | 0..1, 0..2 | 2 log(2) - 1
          abs(x - y) | 0..1, 0..2 | 4/3
          H(1 - x - y - z) | 0..1, 0..1, 0..1 | 1/6
          1/sqrt(x y) | 0..1, 0..4 | 8
          1/(x + y) | 0..1, 0..2 | 3 log(3) - 2 log(2)
          1/sqrt((x - 0.5)^2 + (y - 0.5)^2) | 0..1, 0..1 | 4 asinh(1)
          1/sqrt(abs(x - y)) | 0..1, 0..1 | 8/3
          H(x - x) + H(-x^2) | 0..1 | 1
          H(x - 1)/(x - 0.5) | 0..2 | log(3)
          exp(y)/sqrt(x) | 0..1, 1..4 | 2 (e^4 - e)
          log((x - 1/3)^2 + (y - 1/3)^2) | 1/3..4/3, -2/3..4/3 | 2 (log(2) - 3 + pi/2)
          (1 - sin(x))^-0.25 cos(x)^2 | 0..pi | 1.914180797499032047
          1e-6/((x - y)^2 + 1e-12) | 0..1, 0..1 | 2 atan(1e6) - 1e-6 log(1 + 1e12)
          H(x - 1/3)/sqrt(x)       | 0..1       | 2 - 2 sqrt(1/3)
          log(x) log(abs(x - 0.5)) | 0..0.5     | (log(2)^2 + 2 log(2) + 2 - pi^2/6)/2
          H(1 - y - x^3) x         | -1..1, 0..3 | -2/5
          H(2 - x y)               | 1..2, 1..3 | 2 log(2) - 1
          H(x - y) sqrt(x - y + 0 x) | 1..2, 0..1 | 4 (2^2.5 - 2)/15
          H(x + 0.5) + floor(-x)   | -1..-0.25  | 0.25
          atan2(x, -1)             | -1..2      | pi - 2 atan(2) + log(5)/2 + pi/4 - log(2)/2
          """)
  void anEnclosureContainsTheIntegralAndIsNarrow(String text, String sides, String value) {
    Proof proof = proof(text, sides, AIM);
    Interval truth = Enclosing.valueOf(Fixtures.expr(value));
    assertThat(proof.outcome()).isEqualTo(Proof.Outcome.ENCLOSED);
    assertThat(proof.value().isFinite()).isTrue();
    assertThat(proof.value().intersect(truth).isEmpty())
        .as("%s, not %s", proof.value(), truth)
        .isFalse();
    assertThat(proof.value().width()).isLessThan(1e-11 * truth.magnitude());
    assertThat(proof.ranOut()).isFalse();
  }

  /** With a loose aim the truncation is far above the rounding, so its bound is what is tried. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(3 x) | 0..2 | (exp(6) - 1)/3
          1/(1 + x^2) | 0..3 | atan(3)
          cos(5 x + y) | 0..1, 0..2 | (cos(5) + cos(2) - cos(7) - 1)/5
          log(x) (1 + x)^-2 | 0..1 | -log(2)
          """)
  void aLooseAimIsMetWithFewerSamples(String text, String sides, String value) {
    for (double tolerance = 1e-2; tolerance > 1e-9; tolerance /= 10) {
      Proof proof = proof(text, sides, new Prover.Aim(tolerance, AIM.steps(), Long.MAX_VALUE));
      assertThat(Fixtures.number(value)).isBetween(proof.value().lo(), proof.value().hi());
      assertThat(proof.value().width()).isLessThan(30 * tolerance);
      assertThat(proof.samples()).isLessThan(proof(text, sides, AIM).samples());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/x | -1..2 | DIVERGES | 0
          tan(x) | 0..2 | DIVERGES | pi/2
          1/(x^2 - 2) | 0..2 | DIVERGES | sqrt(2)
          1/(x - 0.3)^2 | 0..1 | DIVERGES | 0.3
          1/(x log(x)) | 0..0.5 | DIVERGES | 0
          1/sqrt(1 - x) + 1e-30/(1 - x) | 0..1 | DIVERGES | 1
          1/((x - 0.25)^2 + y^2) | 0..1, -1..1 | DIVERGES | 0.25
          sqrt(x - 3) | 0..1 | UNDEFINED | 0.5
          """)
  void aFailureHasItsPlace(String text, String sides, Proof.Outcome outcome, String place) {
    Proof proof = proof(text, sides, AIM);
    assertThat(proof.outcome()).isEqualTo(outcome);
    Fixtures.assertNear(proof.place()[0], Fixtures.number(place));
  }

  @Test
  void whatTheStepsDoNotSettleIsLeftOpen() {
    Prover.Aim few = new Prover.Aim(1e-14, 30_000, 2_000);
    assertThat(proof("sin(sin(1/x))/x", "0..1", few).outcome()).isEqualTo(Proof.Outcome.UNBOUNDED);
    assertThat(proof("sin(300 x y)", "0..1, 0..1", few).outcome())
        .isEqualTo(Proof.Outcome.SMOOTH_BUT_DEAR);
    Interval wide = proof("sin(1/x)", "0..1", few).value();
    assertThat(0.504067061906928372).isBetween(wide.lo(), wide.hi());
    assertThat(wide.width()).isBetween(1e-9, 0.1);
  }

  @ParameterizedTest
  @CsvSource({"0.1", "1/3", "-22/7", "2 pi", "pi/6", "1e-5", "123456.789", "7"})
  void aRoundedConstantIsGuessedAsItWasTyped(String text) {
    Expr guess = Snap.of(Fixtures.number(text));
    assertThat(Algebra.on().isZero(Exprs.sub(guess, Fixtures.expr(text)))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "exp(x y), 0.5, 2",
    "log(x) y, 1e-200, 3",
    "1/(x + 1e-9) + y, 0, 0",
    "sin(x y), 1e4, -1"
  })
  void aSlopeFromSamplesContainsTheDerivative(String text, double x, double y) {
    Expr function = Fixtures.expr(text);
    double[] point = {x, y};
    Cauchy cauchy = Cauchy.about(Enclosing.of(function), point).orElseThrow();
    List<Ball> truth = Enclosing.of(Slopes.gradient(function, 2)).at(point, 512);
    for (int axis = 0; axis < 2; axis++) {
      assertThat(cauchy.slopes(axis, 64).get(0).minus(truth.get(axis)).sign()).isZero();
      Ball gap = cauchy.slopes(axis, 256).get(0).minus(truth.get(axis));
      assertThat(gap.sign()).isZero();
      assertThat(gap.range().magnitude())
          .isLessThan(1e-20 * (1 + truth.get(axis).range().magnitude()));
    }
    assertThat(Cauchy.about(Enclosing.of(Fixtures.expr("abs(x - " + x + ")")), point)).isEmpty();
  }

  @Test
  void everySmallFractionIsGuessed() {
    for (int below = 1; below <= 1000; below += 37) {
      for (int above = -2001; above < 2000; above += 173) {
        Expr guess = Snap.of(above / (double) below);
        assertThat(guess).isEqualTo(Expr.Num.of(new BigFraction(above, below)));
      }
    }
  }
}
