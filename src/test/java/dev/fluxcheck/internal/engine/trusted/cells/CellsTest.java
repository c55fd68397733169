package dev.fluxcheck.internal.engine.trusted.cells;

import static dev.fluxcheck.Fixtures.assertNear;
import static dev.fluxcheck.Fixtures.expr;
import static dev.fluxcheck.Fixtures.extent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.Ledger;
import dev.fluxcheck.internal.engine.trusted.enclosure.Ball;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.regularity.Level;
import dev.fluxcheck.internal.engine.trusted.regularity.Regularity;
import dev.fluxcheck.internal.engine.trusted.regularity.Work;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Lowering;
import dev.fluxcheck.internal.model.expression.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways to cut a cell and to bound its integral, and what each refuses. */
public class CellsTest {
  public static Cell cell(String text, String sides) {
    return Cell.of(Fixtures.expr(text), Fixtures.ends(sides), new Work());
  }

  public static String show(Optional<Division> division) {
    return division.orElseThrow().parts().stream()
        .map(
            cell ->
                Arrays.stream(cell.closed())
                    .map(side -> Numbers.show(side.lo(), 6) + ".." + Numbers.show(side.hi(), 6))
                    .collect(Collectors.joining(", ")))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2/x - y | 0.1..9, 1..2 | 2/1.5
          x/y - 3 | 0..9, 1..2 | 4.5
          y - 2 x | 0..9, 1..2 | 0.75
          x^2 - y | -9..0, 1..2 | -sqrt(1.5)
          x^3 + y | -9..0, 1..2 | -1.5^(1/3)
          x^-4 - y | 0.1..9, 1..2 | 1.5^-0.25
          cos(x) - y/2 | 4..6, 1..2 | 2 pi - acos(0.75)
          sin(x) - y/2 | 2..4, 1..2 | pi - asin(0.75)
          x^2 + x - y | 0..9, 1..2 | (sqrt(7) - 1)/2
          x^2 + x - y | -9..-1, 1..2 | -(sqrt(7) + 1)/2
          x y + x - 5 | 0..9, 1..2 | 2
          exp(-sqrt(x)) - y/9 | 0..9, 1..2 | log(6)^2
          x^2 - y | -9..9, 1..2 | none
          sin(x) - y/2 | 0..3, 1..2 | none
          x y - 1 | 0..9, -1..2 | none
          x exp(x) - y | 0..9, 1..2 | none
          """)
  void aSeamIsSolvedOnTheBranchOfItsBox(String text, String sides, String root) {
    Optional<Expr> found = Isolation.of(Fixtures.expr(text), 0, cell(text, sides).closed());
    assertThat(found.isEmpty()).isEqualTo(root.equals("none"));
    found.ifPresent(
        graph -> Fixtures.assertNear(Program.valueOf(graph, 0, 1.5), Fixtures.number(root)));
  }

  @Test
  void sidesAreHalvedAtShortFractionsAndLongOnesGeometrically() {
    assertThat(show(cell("x", "0..pi").halves(0))).isEqualTo("0..1.625; 1.625..3.14159");
    assertThat(show(cell("x", "-256..-1").halves(0))).isEqualTo("-256..-16; -16..-1");
    Cell cell = cell("x", "0..2, 1..4, 0..5");
    assertThat(cell.volume(0b010)).isEqualTo(Interval.of(10));

    assertThat(cell.open()[0].contains(0)).isFalse();
    assertThat(cell.halves(1).orElseThrow().parts().get(0).depth()).isOne();
  }

  /**
   * With room to spare, one node does; its bound is then Petras's on the first ellipse, where ρ is
   * 5.
   */
  @Test
  void theTruncationIsThatOfTheEllipse() {
    Work work = new Work();
    Gauss rule = new Gauss(Cell.of(Fixtures.expr("x"), Fixtures.ends("-1..1"), work), 10);
    assertThat(rule.nodes()).isOne();
    Fixtures.assertNear(rule.inIntervals().value().hi(), 64 * Math.hypot(2.6, 2.4) / (15 * 4 * 5));
    assertThat(work.samples()).isOne();
  }

  @ParameterizedTest
  @CsvSource({"cos(200 x) + y, 0", "x + cos(200 y), 1", "x/(y - 0.3), 1"})
  void theAxisThatNoRuleResolvesIsBlamed(String text, int axis) {
    Gauss rule = new Gauss(cell(text, "0..1, 0..1"), 1e-14);
    assertThat(rule.isPossible()).isFalse();
    assertThat(rule.hardest()).isEqualTo(axis);
  }

  @Test
  void aLongSumLosesNoDigits() {
    IntervalSum sum = new IntervalSum();
    sum.add(Interval.of(1e20));
    sum.add(new Interval(1, 3));
    sum.add(Interval.of(-1e20));
    assertThat(sum.total()).isEqualTo(new Interval(1, 3));
  }

  @Test
  void aCutIsRefusedWhereItWouldChangeTheIntegral() {
    Cell cell = cell("x y", "1..2, 0..1");
    assertThat(cell.cut(0, 3)).isEmpty();
    assertThat(Substitutions.centredAt(cell, Map.of(0, Fixtures.expr("2 + 1e-40")))).isEmpty();
    assertThat(Substitutions.centredAt(cell, Map.of(0, Fixtures.expr("2")))).isPresent();
    assertThat(Substitutions.blownUp(cell, 0b11)).isEmpty();
    assertThat(Substitutions.replaced(cell, Fixtures.expr("x"), Fixtures.expr("x + 1e-40")))
        .isEmpty();
    assertThat(Substitutions.replaced(cell, Fixtures.expr("y"), Fixtures.expr("y^2/y"))).isEmpty();
    assertThat(Substitutions.replaced(cell, Fixtures.expr("x"), Fixtures.expr("x^2/x")))
        .isPresent();
  }

  @Test
  void theZerosOfAFunctionNeedItToBeAnalyticOnThatVeryCell() {
    Cell wide = cell("x", "0..10");
    Cell narrow = cell("x", "0.1..0.9");
    Level sawtooth = wide.patch().level(Fixtures.expr("x - floor(x) - 1/2"));
    assertThat(sawtooth.regularity(wide.closed())).isInstanceOf(Regularity.Split.class);
    Regularity.Analytic analytic = (Regularity.Analytic) sawtooth.regularity(narrow.closed());
    assertThatIllegalArgumentException().isThrownBy(() -> new Zeroset(wide, sawtooth, analytic));
    assertThat(new Zeroset(narrow, sawtooth, analytic).sign()).isEmpty();
  }

  @Test
  void aWrongGuessAtARootIsPassedOver() {
    Cell cell = cell("abs(x - 1/3)", "0..1");
    Level level = cell.patch().level(Fixtures.expr("x - 1/3"));
    Division division =
        new Zeroset(cell, level, (Regularity.Analytic) level.regularity(cell.closed()))
            .atRoot(near -> List.of(Fixtures.expr("0.3333333333333333"), Exprs.ONE))
            .orElseThrow();
    assertThat(division.parts().get(0).hi()[0].exact())
        .isEqualTo(Lowering.lower(Fixtures.expr("1/3")));
  }

  @Test
  void aLedgerTakesOnlyMovesAboutItsOwnOpenCells() {
    Ledger ledger = new Ledger(Fixtures.expr("x"), Fixtures.ends("0..1"), new Work());
    Ledger.Entry whole = ledger.whole();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> whole.divide(cell("x", "0..1").halves(0).orElseThrow()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> whole.narrow(new Gauss(cell("1", "0..1"), 1)));
    List<Ledger.Entry> halves = whole.divide(whole.cell().halves(0).orElseThrow());
    assertThatIllegalArgumentException().isThrownBy(whole::settle);
    halves.get(0).settle();
    assertThat(ledger.total().certificate().isProof()).isFalse();
    halves.get(1).settle();
    assertThat(ledger.total().certificate().isProof()).isTrue();
    assertThat(ledger.total().value()).isEqualTo(new Interval(0.25, 0.75));
  }

  @Test
  void eachGaussRuleEnclosesTheMonomialsThatItShouldIntegrateExactly() {
    for (int order : new int[] {1, 2, 5, 12, 32}) {
      LegendreRule rule = LegendreRule.build(order);
      assertThat(rule.nodes()).hasSize(order);
      for (int power = 0; power < 2 * order; power += 2) {
        Ball sum = Ball.of(new BigFraction(-2, power + 1), 256);
        for (int i = 0; i < order; i++) {
          sum = sum.plus(rule.nodes().get(i).power(power).times(rule.weights().get(i)));
        }
        assertThat(sum.sign()).isZero();
        assertThat(sum.range().magnitude()).isLessThan(1e-40);
      }
    }
  }

  @Test
  void nothingIsProvedOverASideThatRunsDownwards() {
    Ledger ledger =
        new Ledger(Exprs.ONE, List.of(new Region.Side(Exprs.ONE, Exprs.ZERO)), new Work());
    ledger.whole().settle();
    assertThat(ledger.total().certificate().isProof()).isFalse();
  }

  private static Zeroset zeros(Cell cell, String function) {
    Level level = cell.patch().level(expr(function));
    return new Zeroset(cell, level, (Regularity.Analytic) level.regularity(cell.closed()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x - y | 1..2, 0..1 | 1
          y - x | 1..2, 0..1 | -1
          x^2 | -1..1, 0..1 | 1
          x - y | 0..2, 0..1 | none
          sin(x)^2 + cos(x)^2 - 1 | 0..1, 0..1 | 0
          sin(x)^2 + cos(x)^2 - 1 + 1e-30 (x - 0.3) | 0..1, 0..1 | none
          1e-30 x + 1 - 1 | 0..1, 0..1 | 1
          """)
  void aFunctionHasASignOnlyIfItsZerosAreANullSetOrAll(String function, String sides, String sign) {
    assertThat(
            zeros(cell("x", sides), function).sign().map(found -> "" + found.sign).orElse("none"))
        .isEqualTo(sign);
  }

  @Test
  void aRootIsSoughtOnlyWhereAMonotoneFunctionChangesSign() {
    Stream.of("x", "x - 1", "(x - 0.3) (x - 0.6)", "x - y")
        .forEach(
            function ->
                assertThat(zeros(cell("x", "0..1, 0..1"), function).atRoot(near -> List.of()))
                    .as(function)
                    .isEmpty());
    Cell cell = cell("abs(x - 0.1 exp(x))", "0..1");
    List<Interval> asked = new ArrayList<>();
    zeros(cell, "x - 0.1 exp(x)")
        .atRoot(
            near -> {
              asked.add(near);
              return List.of();
            });
    assertThat(asked.get(0).contains(0.11183255915896297)).isTrue();
    assertThat(asked.get(0).width()).isBetween(1e-15, 1e-12);
  }

  @Test
  void aCellIsNotCutAtItsEnds() {
    assertThat(Stream.of(1.0, 2.0).map(at -> cell("x", "1..2").cut(0, at)))
        .allMatch(Optional::isEmpty);
    assertThat(show(cell("x", "1..3").halves(0))).isEqualTo("1..2; 2..3");
  }

  @Test
  void aCutInTwoVariablesGivesFourOrthantsAndSparesAnEarlierOrigin() {
    Optional<Division> quarters =
        Substitutions.centredAt(
            cell("x y", "0..3, 0..7"), new TreeMap<>(Map.of(0, expr("1"), 1, expr("2"))));
    assertThat(show(quarters)).isEqualTo("0..1, 0..2; 0..1, 0..5; 0..2, 0..2; 0..2, 0..5");
    Cell corner = quarters.orElseThrow().parts().get(3);
    assertThat(show(Substitutions.centredAt(corner, Map.of(1, expr("4")))))
        .isEqualTo("0..2, 0..2; 0..2, 0..2; 0..2, 0..1");
    List<Cell> sectors = Substitutions.blownUp(corner, 0b11).orElseThrow().parts();
    assertThat(
            sectors.stream()
                .map(sector -> Program.of(sector.patch().chart.images()).at(0.5, 0.25))
                .toList())
        .containsExactly(new double[] {1.5, 2.125}, new double[] {1.125, 2.25});
    assertThat(sectors)
        .allMatch(sector -> sector.patch().chart.blowUps() == 1 && sector.origins() == 0b11);
    assertThat(
            sectors.stream()
                .map(sector -> sector.patch().chart.shifts().stream().map(Fixtures::text).toList())
                .toList())
        .containsExactly(List.of("1 + x", "y"), List.of("x", "2 + y"));
  }

  @Test
  void aRuleTakesTheLowestOrderThatSomeEllipseAllows() {
    assertThat(
            Stream.of("x^2 + 1", "exp(x/100)", "exp(x)", "1/(x + 3)", "1/(x + 1.6)")
                .map(text -> new Gauss(cell(text, "-1..1"), 1e-14).nodes()))
        .containsExactly(3.0, 4.0, 8.0, 12.0, 32.0);
    assertNear(new Gauss(cell("x - y", "-1..1, 2..4"), 1e-14).inIntervals().size(), 12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/(x + y) | -9..9, -1..1 | 0",
        "1/(x + y) | -0.1..0.1, -9..9 | 1",
        "1/(x - y) | 100..102, 101..111 | 1",
        "1/(x - y) | 1e-9..1e-6, 1e-7..2e-7 | 0"
      })
  void whereEveryAxisFailsTheLongestForItsPlaceIsCut(String text, String sides, int axis) {
    assertThat(new Gauss(cell(text, sides), 1e-14).hardest()).isEqualTo(axis);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | true
          sin(x)^2 + cos(x)^2 - 1 | true
          1e-300 x | false
          sqrt(x) - sqrt(x) | false
          """)
  void aDensityVanishesOnlyIfItIsDefinedAndZero(String text, boolean vanishes) {
    assertThat(Ledger.vanishing(expr(text), extent("-1..1").box()).isPresent()).isEqualTo(vanishes);
  }

  @Test
  void aCornerThatIsIntegratedOutLeavesTheOtherAxes() {
    Cell corner =
        Substitutions.centredAt(cell("y/sqrt(y - 2)", "1..5, 2..3"), Map.of(1, expr("2")))
            .orElseThrow()
            .parts()
            .get(0);
    Cell base = new Corner(corner, 4).integratedOut().parts().get(0);
    assertThat(Program.of(base.patch().chart.images()).at(3, 0.5)).containsExactly(3, 2);
    assertThat(base.origins()).isZero();
    assertNear(Program.valueOf(base.patch().formula, 3, 0.5), 14 / 3.0);
  }

  /** A proof is cut off by this count, so no part of it may be free. */
  @Test
  void everyLookAtACellCountsAsWork() {
    Work work = new Work();
    Cell cell = Cell.of(expr("sin(x y) + abs(x - 9)"), Fixtures.ends("0..1, 0..1"), work);
    Level level = cell.patch().level(expr("sin(x y)"));
    Gauss rule = new Gauss(cell, 1e-3);
    long size = level.function.depth();
    List<Runnable> looks =
        List.of(
            () -> new Gauss(cell, 1e-3),
            rule::inIntervals,
            () -> rule.inBalls(64),
            () -> new Inspection(cell),
            () -> Cell.of(expr("sin(x y)"), Fixtures.ends("0..1, 0..1"), work),
            () -> new Level(level.function, 2, work),
            () -> level.range(cell.closed()),
            () -> level.slopes(cell.closed()),
            () -> level.signInBalls(new double[] {1, 1}),
            () -> level.exactly(Map.of(), cell.closed()));
    for (Runnable look : looks) {
      long before = work.steps();
      look.run();
      assertThat(work.steps() - before).isGreaterThan(size);
    }
  }
}
