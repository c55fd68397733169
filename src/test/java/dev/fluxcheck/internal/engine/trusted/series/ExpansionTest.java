package dev.fluxcheck.internal.engine.trusted.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.model.evaluate.Program;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Execution(ExecutionMode.CONCURRENT)
class ExpansionTest {
  private static Expansion beside(String text, double end, int length, long singular) {
    Interval side = new Interval(0, end, true, false);
    return new Expansion(
        Fixtures.expr(text),
        new Interval[] {side, singular == 1 ? Interval.within(1) : side},
        Interval.box(end, end),
        singular,
        length,
        terms -> {});
  }

  private static Interval integral(Expansion expansion) {
    return expansion.tail().range().plus(expansion.tail().rest());
  }

  /**
   * The integrals over (0, 1/8] are mpmath's; the widths are shares of them. Short expansions try
   * the remainder, and long ones the terms.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^0.5 exp(x) | 0.031774419366748445 | 1e-13
          sin(x)/x | 0.12489154390467225 | 1e-13
          (1 - cos(x))/x^2.5 | 0.35346134603363222 | 1e-13
          log(x)^2 cos(x) | 1.3084401743074688 | 1e-13
          log(1 + x)/x^1.5 | 0.69306617204556247 | 1e-10
          atan(x)/x^1.25 | 0.2799027975787826 | 1e-9
          atan(1 + x)/sqrt(x) | 0.56955572773593707 | 1e-10
          erf(x)/x^1.5 | 0.79705558989082626 | 1e-12
          erf(0.5 + x) x^-0.25 | 0.15855241027248711 | 1e-12
          atan(1/x) | 0.18855725979899953 | 1e-10
          atan(-1/x) log(x) | 0.58454215506299762 | 1e-11
          erf(1/x) | 0.125 | 1e-13
          erf(-1/x)/sqrt(x) | -0.70710678118654752 | 1e-13
          exp(-1/x)/x^3 | 0.0030191636511226065 | 3
          exp(-1/x^2) log(x) | -3.1948830646012961e-31 | 60
          x^x | 0.10665286458129435 | 1e-13
          x^(x - 0.5) | 0.63273502964848964 | 1e-13
          1/(x log(x)^2) | 0.4808983469629878 | 1e-13
          1/(sqrt(x) log(x)) | -0.2053332766127431 | 2
          log(-log(x)) | 0.13534397544481159 | 2
          sqrt(x + x^2) | 0.030544102430006836 | 1e-11
          (2 + x)^-3/sqrt(x) | 0.083249666406257034 | 1e-11
          (1 + x)^9 log(x) | -0.63673576990028007 | 1e-13
          log(sin(x)) | -0.38503873358689407 | 1e-13
          log(2 + x) x^-0.5 | 0.50459218209861329 | 1e-13
          cos(1 + x) x^-0.75 | 1.2339638816670032 | 1e-13
          sin(2 - 3 x) log(x) | -0.36852444321857233 | 1e-12
          1/sqrt(exp(x) - 1) | 0.69976461516419412 | 1e-13
          x^(pi - 4) | 5.2612431262996245 | 2
          x^sqrt(2) | 0.0027350937683560435 | 2
          (x - sin(x))/x^3.5 | 0.11783271976394578 | 1e-13
          abs(log(x))^1.5 | 0.70026326844382446 | 0.04
          min(x, x^2)/x^2.5 | 0.70710678118654752 | 1e-13
          max(x, sqrt(x))/x | 0.70710678118654752 | 1e-13
          tanh(x)/x^1.5 | 0.70637275801197137 | 1e-8
          asin(x)/x^1.5 | 0.70747651391992083 | 1e-11
          exp(0.5 log(x) + x) | 0.031774419366748445 | 1e-13
          sqrt(1 - x) log(x) | -0.37464842504706083 | 1e-11
          exp(-sqrt(-log(x))) | 0.02270040852495701 | 3
          1/(x^0.5 + x^0.25) | 0.19519315938765058 | 1e-2
          """)
  void aTailContainsTheIntegralAndARangeTheValues(String text, double truth, double width) {
    Interval near = Interval.of(truth).plus(Interval.within(2 * Math.ulp(truth)));
    for (int length : new int[] {4, 5, 7}) {
      Expansion expansion = beside(text, 0.125, length, 1);
      assertThat(expansion.diverges()).isFalse();
      assertThat(integral(expansion).intersect(near).isEmpty())
          .as("%s, of length %d", integral(expansion), length)
          .isFalse();
      assertThat(
              Enclosing.valueOf(expansion.tail().exact())
                  .intersect(expansion.tail().range())
                  .isEmpty())
          .isFalse();
      for (double x = 0.125; x > 1e-9; x /= 20) {
        Interval value = Enclosing.of(Fixtures.expr(text)).at(new double[] {x}, 256).get(0).range();
        assertThat(expansion.range().intersect(value).isEmpty()).as("at %s", x).isFalse();
      }
    }
    assertThat(integral(beside(text, 0.125, 10, 1)).width()).isLessThan(width * Math.abs(truth));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/x | true | true
          -1/(x sqrt(-log(x))) | true | true
          1/(x log(x)) | true | true
          sin(x)/x^2 | true | true
          exp(1/x) x^9 | true | true
          (2 + y)/x^1.5 + 7/x | true | true
          (2 + sin(1/x))/x | true | true
          x^-0.999 | false | true
          1/(x log(x)^2) | false | true
          log(x) | false | true
          1/log(x) | false | false
          sin(1/x) | false | false
          1/x - 1/sin(x) | false | false
          exp(-1/x)/x^2 | false | false
          exp(sin(1/x)/x) | false | false
          (2 + sin(1/x))/x^0.5 | false | true
          exp(1/x) + exp(1/x) sin(1/x)/2 | true | true
          x^-sqrt(2) | true | true
          x^-sqrt(0.5) | false | true
          exp(sqrt(-log(x))) | false | true
          x^(sin(1/x)/4 - 0.9) | false | true
          x^(sin(1/x)/4 - 1.3) | true | true
          1/x - exp(-H(sin(1/x))/x)/x | false | false
          atan(exp(sin(1/x)/x))/x | false | false
          """)
  void divergenceAndGrowthFollowTheFirstTerm(String text, boolean diverges, boolean grows) {
    assertThat(beside(text, 0.125, 6, 1).diverges()).isEqualTo(diverges);
    assertThat(beside(text, 0.125, 6, 1).grows()).isEqualTo(grows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/(x^2 + y^2) | 0.125 | 3 | BLOW_UP | 3
          1/(x + x y + x^2 y) - 1/(x + y) | 0.125 | 3 | BLOW_UP | 3
          y/x | 0.125 | 1 | LOCATE | 2
          sin(1/x)/x | 0.125 | 1 | MORE_TERMS | 1
          1/(sin(x) - x + x^3/6) | 0.125 | 1 | MORE_TERMS | 1
          1/(x - 100 x^2) | 0.125 | 1 | SHRINK | 1
          1/(x (1 - 100 y)) | 0.125 | 3 | SHRINK | 2
          log(x) | 0.5 | 1 | SHRINK | 1
          sqrt(-x) | 0.125 | 1 | SHRINK | 1
          log(-x) | 0.125 | 1 | SHRINK | 1
          x sqrt(y) | 0.125 | 1 | SHRINK | 2
          """)
  void whatCannotBeDecidedNamesItsRemedy(
      String text, double end, long singular, Obstacle.Remedy remedy, long axes) {
    Obstacle obstacle =
        catchThrowableOfType(Obstacle.class, () -> beside(text, end, 4, singular).diverges());
    assertThat(obstacle.remedy()).isEqualTo(remedy);
    assertThat(obstacle.axes()).isEqualTo(axes);
  }

  /** On these cells the branch is not known, so the range must cover both. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "abs(y + x)",
        "min(y, x)",
        "max(y, -x)",
        "if(y > x, 2 + x, y)",
        "floor(9 y + x)",
        "H(y - x) - x",
        "atan(y/x)",
        "erf(y/x)",
        "cos(y/x)",
        "(y + x)^8"
      })
  void aRangeCoversEveryBranch(String text) {
    Interval range = beside(text, 0.125, 4, 1).range();
    assertThat(range.magnitude()).isLessThan(11);
    for (double x : new double[] {1e-6, 0.05, 0.125}) {
      for (double y = -1; y <= 1; y += 0.125) {
        assertThat(Program.valueOf(Fixtures.expr(text), x, y)).isBetween(range.lo(), range.hi());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "abs(y), -1, 1",
    "abs(x y), -0.125, 0.125",
    "floor(9 y + x), -10, 9.125",
    "'min(x y, 0)', -0.125, 0.125",
    "'if(y > x, 3, 5 + x)', 2.875, 5.125",
    "3 + H(y - x), 3, 4"
  })
  void anUndecidedBranchKeepsTheOrderOfItsParts(String text, double least, double most) {
    Interval range = beside(text, 0.125, 4, 1).range();
    assertThat(range.lo()).isGreaterThan(least - 1e-12);
    assertThat(range.hi()).isLessThan(most + 1e-12);
  }

  @Test
  void aBranchThatAShorterSideWouldDecideIsNoted() {
    Expansion expansion = beside("H(x - 100 x^2)", 0.125, 4, 1);
    assertThat(expansion.range()).isEqualTo(new Interval(0, 1));
    assertThat(expansion.postponed().orElseThrow().remedy()).isEqualTo(Obstacle.Remedy.SHRINK);
  }

  @Test
  void theDepthCountsThePowersUpToTheRemainder() {
    assertThat(beside("exp(x)/sqrt(x)", 0.125, 4, 1).depth()).isEqualTo(4);
    assertThat(beside("(exp(x) - 1 - x) x^3", 0.125, 5, 1).depth()).isEqualTo(3);
    assertThat(beside("x + sqrt(x)", 0.125, 4, 1).depth()).isInfinite();
    Expansion.Tail tail = beside("exp(y)/sqrt(x)", 0.125, 4, 3).tail();
    assertThat(tail.axis()).isEqualTo(1);
    assertThat(tail.rate()).isEqualTo(5);
  }

  /** Both x and y start at 0 here. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/(x y) | true | true
          x/y | true | false
          1/sqrt(x y) | false | true
          (1 + y)/x | true | true
          """)
  void atACornerEachAxisCounts(String text, boolean diverges, boolean grows) {
    assertThat(beside(text, 0.125, 4, 3).diverges()).isEqualTo(diverges);
    assertThat(beside(text, 0.125, 4, 3).grows()).isEqualTo(grows);
  }

  @Test
  void anExponentThatNoTermLeadsProvesNoDivergenceAndAsksForSectors() {
    Expansion expansion = beside("exp(1/x - 1/y)", 0.125, 4, 3);
    assertThat(expansion.diverges()).isFalse();
    assertThat(expansion.postponed().orElseThrow().remedy()).isEqualTo(Obstacle.Remedy.BLOW_UP);
    assertThat(beside("exp(-1/x - 1/y)", 0.125, 4, 3).range().hi()).isBetween(Math.exp(-16), 1.0);
    assertThat(beside("exp(1/x - 1/y)", 0.125, 4, 3).range().hi()).isInfinite();
  }

  @Test
  void aLimitNeedsAnExactConstantAndTermsThatVanish() {
    assertThat(
            Stream.of("2 + sin(1/x)", "1 + 1/x", "log(x)", "1 + x y")
                .map(text -> beside(text, 0.125, 4, 1).limit().isPresent()))
        .containsExactly(false, false, false, true);
  }

  @Test
  void anExponentIsKeptWholeWhereAFactorAloneWouldOverflow() {
    assertThat(beside("exp(1e9 - 1.25e8/x)", 0.125, 4, 1).range().hi()).isBetween(1.0, 1.1);
  }
}
