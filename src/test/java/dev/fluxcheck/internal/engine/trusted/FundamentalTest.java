package dev.fluxcheck.internal.engine.trusted;

import static dev.fluxcheck.Fixtures.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.symbolic.Antiderivatives;
import dev.fluxcheck.internal.engine.symbolic.SymjaAlgebraist;
import dev.fluxcheck.internal.language.bind.Constants;
import dev.fluxcheck.internal.language.bind.Formulas;
import dev.fluxcheck.internal.language.bind.Scope;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.evaluate.TypedMap;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Symbols;
import dev.fluxcheck.internal.model.region.Stretch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one constant is a, which is positive, and is 2 where a value is taken. */
class FundamentalTest {
  private static final Oracle SYMJA = new SymjaAlgebraist();
  private static final List<Expr.Named> A = List.of(Expr.Named.positive("a"));
  private static final List<String> NAMES = List.of("x", "y", "z");

  private static Scope scope(int dimension) {
    return Scope.of(NAMES.subList(0, dimension), Constants.of("a").asSymbols());
  }

  /**
   * In the images, FAR and ALL stand for the stretches of 0..1 and −1..1, in x, to infinity; and
   * YFAR in y.
   */
  private static Optional<Certified<Expr>> integral(
      String form, String images, String sides, long times, Fundamental.Search search) {
    List<Region.Side> ends = Fixtures.ends(sides);
    Map<String, Expr> stretches =
        Map.of(
            "FAR",
            Stretch.toInfinity(Exprs.variable(0)),
            "YFAR",
            Stretch.toInfinity(Exprs.variable(1)),
            "ALL",
            Stretch.toBothInfinities(Exprs.variable(0)));
    List<Expr> map =
        Arrays.stream(images.split(";"))
            .map(String::strip)
            .map(
                image ->
                    stretches.containsKey(image)
                        ? stretches.get(image)
                        : Formulas.scalar(image, scope(3)))
            .toList();
    Region region =
        new Region(
            List.of(
                new Region.Cell(times, new TypedMap(NAMES.subList(0, ends.size()), map), ends)));
    return Fundamental.integral(Formulas.form(form, scope(map.size())), region, A, search, SYMJA);
  }

  private static Certified<Expr> integral(String form, String images, String sides) {
    return integral(form, images, sides, 1, Antiderivatives::of).orElseThrow();
  }

  private static double atTwo(Certified<Expr> value) {
    return Program.valueOf(Symbols.asVariables(A, 0).apply(value.value()), 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 dx | a x | 0..1 | 8/3 | true
          x^a dx | x | 0..1 | 1/3 | true
          cos(a x) dx | x | 1..2 | (sin(4) - sin(2))/2 | true
          x dy | a cos(x); a sin(x) | 0..2 pi | 4 pi | true
          y dx + a dy | x; x^2 | 0..1 | 7/3 | true
          dx^dy | a x cos(y); a x sin(y) | 0..1, 0..2 pi | 4 pi | true
          1 | a cos(x); a sin(x) | 0..pi | 2 pi | true
          x | -a x | 0..1 | -2 | true
          1 | a x sin(y); a x cos(y) | 0..1, 0..pi | 2 pi | true
          1 | a sin(x) cos(y); a sin(x) sin(y); a cos(x) | 0..pi, 0..2 pi | 16 pi | true
          1 | a x; a x | 0..1 | 2 sqrt(2) | true
          1 | a x^2 | -1..1 | 0 | false
          abs(x - a - 1) dx | x | 0..1 | 2.5 | true
          sqrt(a x) dx | x | 0..1 | 2 sqrt(2)/3 | true
          exp(-a x) dx | FAR | 0..1 | 1/2 | true
          1/(x^2 + a^2) dx | ALL | -1..1 | pi/2 | true
          exp(-a x - y) dx^dy | FAR; YFAR | 0..1, 0..1 | 1/2 | true
          exp(-a x) cos(y) dx^dy | FAR; y | 0..1, 0..3 | sin(3)/2 | false
          exp(-a x) cos(x) dx | FAR | 0..1 | 2/5 | true
          a cos(x) y dx^dy | x; y | 0..3, 0..1 | sin(3) | true
          a/x^2 dx | x | -1..1 | -4 | false
          1/(x - a)^2 dx | x | 0..1 | 1/2 | false
          sqrt(a - x) dx | x | 0..1 | 2 (sqrt(8) - 1)/3 | false
          x^(a - 1) dx | x | 1..2 | 3/2 | true
          x^(a - 1) dx | x | 0..1 | 1/2 | false
          1 | a x^2; a x^2 | -2..-1 | 6 sqrt(2) | true
          """)
  void aFormulaIsExactOnlyIfEveryStepHoldsForAllValues(
      String form, String images, String sides, String value, boolean exact) {
    Certified<Expr> found = integral(form, images, sides);
    assertThat(atTwo(found)).isCloseTo(Fixtures.number(value), within(1e-13));
    assertThat(found.certificate().isExact()).isEqualTo(exact);
  }

  @Test
  void aReversedCellTurnsAFormsIntegralAndNotALength() {
    assertThat(atTwo(integral("a dx", "x", "0..1", -3, Antiderivatives::of).orElseThrow()))
        .isEqualTo(-6);
    assertThat(atTwo(integral("a", "x", "0..1", -3, Antiderivatives::of).orElseThrow()))
        .isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({
    "x y, true",
    "x y + 1e-30 x, false",
    "x y + H(x - 0.5), false",
    "x^2 y/x, false",
    "y sqrt(x - 2)^2, false"
  })
  void aCandidateIsChecked(String candidate, boolean exact) {
    assertThat(
            integral("a dx", "x", "0..1", 1, (function, axis) -> Optional.of(expr(candidate)))
                .orElseThrow()
                .certificate()
                .isExact())
        .isEqualTo(exact);
  }

  @Test
  void withoutAnAntiderivativeOrALimitThereIsNoFormula() {
    assertThat(integral("a dx", "x", "0..1", 1, (function, axis) -> Optional.empty())).isEmpty();
    assertThat(integral("H(x - a) dx", "x", "0..1", 1, (function, axis) -> Optional.of(function)))
        .isEmpty();
    assertThat(integral("cos(a x) dx", "FAR", "0..1", 1, Antiderivatives::of)).isEmpty();
    assertThat(integral("exp(-a x) dx", "ALL", "-1..1", 1, Antiderivatives::of)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "FAR, 0..1, true",
    "ALL, -1..1, true",
    "FAR, 0..1/2, false",
    "FAR, 1/2..1, false",
    "ALL, -1..0, false",
    "ALL, 0..1, false",
    "FAR; x, 0..1, false"
  })
  void aStretchIsInfiniteOnlyOnItsWholeSideAndIfNothingElseUsesItsVariable(
      String images, String sides, boolean infinite) {
    List<Expr> asked = new ArrayList<>();
    integral(
        "x dx",
        images,
        sides,
        1,
        (function, axis) -> {
          asked.add(function);
          return Optional.empty();
        });
    assertThat(asked.equals(List.of(Exprs.variable(0)))).isEqualTo(infinite);
  }

  @ParameterizedTest
  @CsvSource({
    "sin(a), true",
    "2 sin(a/2) cos(a/2), true",
    "sin(a) + 1e-30, false",
    "sin(a) (a - 1)/(a - 1), false",
    "sin(a) + sqrt(a - 1)^2 + 1 - a, false"
  })
  void aClaimMustBeTheFormulaAtEveryValue(String claim, boolean exact) {
    assertThat(
            Fundamental.agrees(
                    integral("cos(x) dx", "a x", "0..1"),
                    Formulas.scalar(claim, scope(0)),
                    A,
                    SYMJA)
                .isExact())
        .isEqualTo(exact);
  }

  @Test
  void aGuessStaysAGuess() {
    assertThat(
            Fundamental.agrees(
                    integral("a/x^2 dx", "x", "-1..1"), Formulas.scalar("-2 a", scope(0)), A, SYMJA)
                .isProof())
        .isFalse();
  }

  @Test
  void theSameHoldsAlongALaterAxis() {
    List<Expr> asked = new ArrayList<>();
    integral(
        "y dx^dy",
        "x; YFAR; y",
        "0..1, 0..1",
        1,
        (function, axis) -> {
          asked.add(function);
          return Optional.empty();
        });
    assertThat(asked).hasSize(1).doesNotContain(Exprs.variable(1));
  }
}
