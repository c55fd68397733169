package dev.fluxcheck.internal.engine.trusted.tower;

import static dev.fluxcheck.Fixtures.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.engine.trusted.regularity.Extent;
import dev.fluxcheck.internal.engine.trusted.regularity.Zone;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Lowering;
import dev.fluxcheck.internal.testing.harness.Settings;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TowerTest {
  private static final List<String> PARTS =
      List.of(
          "x", "y", "x - y", "y - x", "x y", "x + 1", "1 - x", "x^2 - 1", "1 - x^2", "x/y", "x^2",
          "2 x", "x/2", "-x", "sin(x)", "cos(y)", "exp(x)", "sqrt(x)", "log(y)", "x^y", "4", "-1",
          "1/2");

  /** Each holds for positive parts or whole exponents at least, and many nowhere else. */
  private static final List<String> RULES =
      List.of(
          "sqrt(A B) - sqrt(A) sqrt(B)",
          "sqrt(A^2) - A",
          "sqrt(A^2 B) - A sqrt(B)",
          "sqrt(A/B) - sqrt(A B)/B",
          "sqrt(A B^3) - B sqrt(A B)",
          "sqrt(A^2 B^2) - A B",
          "(A^2)^(3/2) - A^3",
          "(A^4)^(1/4) - A",
          "(A^2 B)^(1/3) - (A^2)^(1/3) B^(1/3)",
          "sqrt(A^2 + 2 A B + B^2) - A - B",
          "sqrt(A) sqrt(A^2 + A B) - A sqrt(A + B)",
          "log(A B) - log(A) - log(B)",
          "exp(log(A^2)/2) - A",
          "log(exp(A) exp(B)) - A - B",
          "exp(B log(A^2)) - (A^2)^B",
          "log(sqrt(A^2)) - log(A^2)/2",
          "A^(2 B) - (A^B)^2",
          "sqrt(A^(2 B)) - A^B",
          "A^(B + 1) - A A^B",
          "(A^2)^(B/2) - A^B",
          "A^B A^(-B) - 1",
          "(A B)^C - A^C B^C",
          "sqrt(1 - cos(A)^2) - sin(A)",
          "sqrt(1 + tan(A)^2) cos(A) - 1",
          "sin(A) - 2 sin(A/2) cos(A/2)",
          "sqrt((1 + cos(A))/2) - cos(A/2)",
          "atan(-A) + atan(A)",
          "atan(tan(A)) - A",
          "cosh(log(A)) - (A + 1/A)/2",
          "sqrt(cosh(A)^2 - 1) - sinh(A)",
          "asinh(A) - log(A + sqrt(A^2 + 1))");

  private static boolean isZero(String text, String block) {
    return Tower.isZero(
        Lowering.lower(Fixtures.expr(text)), Zone.of(Extent.of(Fixtures.ends(block))), -1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sqrt(x^2 - 1) - sqrt(x - 1) sqrt(x + 1) | true
      (x + 1)^(1/3) (x + 1)^(1/6) - sqrt(x + 1) | true
      1/(sqrt(x) + sqrt(y)) - (sqrt(x) - sqrt(y))/(x - y) | true
      sqrt(x/y)^2 y - x | true
      sqrt(x^2)^2 - x^2 | true
      sqrt(12 x) - 2 sqrt(3) sqrt(x) | true
      x^(y + 2) - x^2 x^y | true
      x^(2 y) - (x^y)^2 | true
      exp(x/2)^3 - exp(x) exp(x/2) | true
      exp(x (y + 1)) - exp(x) exp(x y) | true
      log(x^2 y^2) - log(x^2) - log(y^2) | true
      exp(log(x^2)) - x^2 | true
      tan(x/2) - sin(x)/(1 + cos(x)) | true
      sin(-3 x) + 3 sin(x) - 4 sin(x)^3 | true
      atan(-x/y) + atan(x/y) + erf(-x) + erf(x) | true
      sqrt(x^2) - x | false
      sqrt(x^2) + x | false
      sqrt(x^2 y^2) - x y | false
      sqrt(x y) sqrt(x/y) - x | false

      sqrt(x^2 - 1) sqrt((x - 1)/(x + 1)) - x + 1 | false
      exp(log(x^2)/2) - x | false
      sqrt(1 - cos(x)^2) - sin(x) | false
      sin(3 x) + 3 sin(x) - 4 sin(x)^3 | false
      atan(-x) - atan(x) | false
      sqrt(2) sqrt(3) - sqrt(5) | false
      sqrt(x^2 + 1e-40) - sqrt(x^2) | false
          sin(-x) + sin(x) | true
          sin(-x) - sin(x) | false
          sin(x - x) + cos(y - y) - 1 | true
          sin(16 x) - 2 sin(8 x) cos(8 x) + sin(x) - sin(x) | true
          log(exp(x) y) - x - log(y) | true
          exp((x + 1)/(y + 4)) - exp(x/(y + 4)) exp(1/(y + 4)) | true
          (x^2 + 1)^y - exp(y log(x^2 + 1)) | true
          (x^2)^y - exp(y log(x^2)) | false
          x^y x^-y - 1 | true
          (x^2)^(1/2) (x^2)^(1/2) - x^2 | true
          (x^4)^(1/2) - x^2 | true
          (x^2 y^4)^(3/2) - x^3 y^6 | false
          sqrt(x^2 - y^2) - sqrt(x - y) sqrt(x + y) | true
          sqrt(x - y) sqrt(x + y) - sqrt(x^2 - y^2) | true
          1/(x^2 - 1) + 1/(x + 1) - x/(x^2 - 1) | true
          sqrt((x^2 - 1)/(x - 1) + x - x) - sqrt(x + 1) | true
          sqrt(1/(x + 4) + (x + 3)/(x + 4)) - 1 | true
          sqrt(x y + x) sqrt(x) - x sqrt(y + 1) | true
          sqrt(-x) sqrt(-y) - sqrt(x y) | true
          sqrt(-x) sqrt(-y) + sqrt(x y) | false
          sqrt(x)^3 - x sqrt(x) | true
          sqrt(sqrt(x)^2) sqrt(x)^-1 - 1 | true
          sqrt((x^2 - x + 1)^2) - x^2 + x - 1 | true
          sqrt((x - x^2 - 1)^2) + x^2 - x + 1 | false
          sqrt(((x - 1)^2 - 2 x^2 - 3)^2) - x^2 - 2 x - 2 | true
          sqrt((sin(x) - x^2 - 1.1 + x - y^2/9)^2) + sin(x) - x^2 - 1.1 + x - y^2/9 | true
          x^(1/8) x^(1/3) - x^(11/24) | true
          (x - x)^-1 | false
          (x - x)^2 | true
          x^100 - x^50 x^50 | true
          sqrt((x^2 y - 1)^2) - sqrt(x^4 y^2 - 2 x^2 y + 1)^1 + x^2 y - 1 | false
          (x + y + sin(x) + cos(y) + exp(x) + 1)^40 + 1 - (x + y + sin(x) + cos(y) + exp(x) + 1)^40 - 1 | false
          ((x^2)^(1/3))^(3/2) - x | false
      """)
  void zeroIsShownOnlyWhereItIsTrue(String text, boolean zero) {
    assertThat(isZero(text, "-3..3, -3..3")).isEqualTo(zero);
  }

  @Test
  void aThinSetCountsUnlessItIsAlongAFreeAxis() {
    Expr onlyOnTheDiagonal = Fixtures.expr("sqrt(x - y) sqrt(y - x) + 1");
    Zone plane = Zone.of(Extent.everywhere(2));
    assertThat(Tower.isZero(Lowering.lower(onlyOnTheDiagonal), plane, -1)).isTrue();
    assertThat(Tower.isZero(Lowering.lower(onlyOnTheDiagonal), plane, 0)).isFalse();
  }

  @Test
  void theZoneGivesAFactorItsSign() {
    assertThat(isZero("sqrt(x^2) - x", "0..1")).isTrue();
    assertThat(isZero("sqrt(x^2) + x", "-1..0")).isTrue();
    assertThat(isZero("sqrt(x^2) - x", "-1..0")).isFalse();
    assertThat(isZero("sqrt(x^2) - x", "-1e-9..1")).isFalse();
  }

  @Test
  @Tag("slow")
  void whatIsShownToBeZeroIsZeroAtEveryPointWhereItIsDefined() {
    Random random = new Random(Settings.seed());
    int shown = 0;
    for (int i = 0; i < 1_500; i++) {
      String text = RULES.get(i % RULES.size());
      for (String letter : List.of("A", "B", "C")) {
        text = text.replace(letter, "(" + PARTS.get(random.nextInt(PARTS.size())) + ")");
      }
      if (!isZero(text, "-4..4, -4..4")) {
        continue;
      }
      shown++;
      Enclosing values = Enclosing.of(Fixtures.expr(text));
      for (int point = 0; point < 24; point++) {
        double[] at = {
          random.nextDouble(-4, 4),
          point % 2 == 0 ? random.nextDouble(-4, 4) : random.nextInt(-3, 4)
        };
        Interval value = values.range(new Interval(at[0], at[0]), new Interval(at[1], at[1]));
        assertThat(value.isEmpty() || value.partial() || value.contains(0))
            .as("%s at %s, %s", text, at[0], at[1])
            .isTrue();
      }
    }
    assertThat(shown).isBetween(500, 1_300);
  }

  @Test
  void moreCasesOfSignThanAreTakenProveNothing() {
    List<String> roots =
        IntStream.rangeClosed(1, 6).mapToObj(k -> "sqrt(sin(" + k + " x + y)^2)").toList();
    assertThat(
            isZero(
                String.join(" ", roots.subList(0, 3))
                    + " - "
                    + String.join(" ", roots.subList(0, 3)),
                "-9..9, -9..9"))
        .isTrue();
    assertThat(isZero(String.join(" ", roots) + " - " + String.join(" ", roots), "-9..9, -9..9"))
        .isFalse();
  }

  @Test
  void theExponentsOfAllAtomsAreKeptApart() {
    for (int atom = 0; atom < Powers.ATOMS; atom++) {
      Powers cube = Powers.of(atom, 3);
      Powers other = Powers.of((atom + 9) % Powers.ATOMS, 1);
      Powers both = cube.times(cube).times(other);
      assertThat(IntStream.range(0, Powers.ATOMS).map(both::at).sum()).isEqualTo(7);
      assertThat(both.over(cube).at(atom)).isEqualTo(3);
      assertThat(both.over(other).over(cube))
          .isEqualTo(cube)
          .isNotEqualTo(other)
          .isGreaterThan(Powers.of(atom, 2))
          .isLessThan(Powers.of(atom, 4));
      assertThat(cube.compareTo(other)).isEqualTo(atom + 9 < Powers.ATOMS ? -1 : 1);
      assertThat(List.of(cube.over(other).overflows(), both.overflows()))
          .containsExactly(true, false);
      Powers highest = Powers.of(atom, Byte.MAX_VALUE);
      assertThatThrownBy(() -> highest.times(cube)).isInstanceOf(Tower.GiveUp.class);
    }
    assertThatThrownBy(() -> Powers.of(Powers.ATOMS, 1)).isInstanceOf(Tower.GiveUp.class);
  }

  @Test
  void aSignThatOnlyTheZoneShowsIsKept() {
    assertThat(isZero("sqrt((x^2 - x - 0.01)^2) + (x^2 - x - 0.01)", "0..1")).isTrue();
    assertThat(isZero("sqrt((x^2 - x - 0.01)^2) - (x^2 - x - 0.01)", "0..1")).isFalse();
    assertThat(isZero("sqrt(sin(x)^2) - sin(x)", "0.1..3")).isTrue();
    assertThat(isZero("sqrt((x^2 - x - 0.01)^2) + sqrt(4 (x^2 - x - 0.01)^2)/2", "0..1")).isFalse();
    assertThat(
            Tower.isZero(
                Lowering.lower(expr("sqrt(-(x - y)^2) + 1")), Zone.of(Extent.everywhere(2)), 0))
        .isFalse();
  }
}
