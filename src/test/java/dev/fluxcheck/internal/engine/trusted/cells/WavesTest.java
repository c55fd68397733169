package dev.fluxcheck.internal.engine.trusted.cells;

import static dev.fluxcheck.Fixtures.assertNear;
import static dev.fluxcheck.Fixtures.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.Ledger;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.engine.trusted.regularity.Work;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Slopes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavesTest {
  private static Cell corner(String text) {
    return Substitutions.centredAt(CellsTest.cell(text, "0..0.01, 0..3"), Map.of(0, Exprs.ZERO))
        .orElseThrow()
        .parts()
        .get(0);
  }

  /** Each formula is the derivative of one that tends to 0, and the cell is 3 high. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 cos(1/x) | true
          x sin(1/x) | false
          x^1.5 sin(2/x + 1) | true
          x^2 sin(1/x) cos(3/x) | true
          x^2 sin(1/x)^2 | true
          x^2 (cos(1/x) - sin(2/x))^2 | true
          -x^2 sin(1/x) sin(-2/x) | true
          x^2 (sin(1/x) + sin(-1/x + 1) + cos(-1/x)) | true
          x^3 cos(1/x^2)/(1 + x) | true
          x^2 cos(1/x) cos(1/x + 1) | true
          x^2 cos(1/x)^3 sin(x) | true
          """)
  void integrationByPartsKeepsTheIntegral(String primitive, boolean absolute) {
    Expr slope = Slopes.gradient(expr(primitive), 1).get(0);
    Waves waves = Waves.of(corner(Fixtures.text(slope))).orElseThrow();
    assertThat(waves.areReady()).isTrue();
    assertThat(waves.areAbsolute()).isEqualTo(absolute);
    assertThat(waves.diverge()).isFalse();
    Waves.Parts parts = waves.byParts().orElseThrow();
    Interval whole =
        parts.ends.plus(
            parts.left.patch().formula.equals(Exprs.ZERO)
                ? Interval.ZERO
                : new Corner(parts.left, 10).integral());
    Interval truth =
        Enclosing.valueOf(Exprs.substitute(expr(primitive), List.of(expr("0.01")))).times(3);
    assertThat(whole.intersect(truth).isEmpty()).as("%s, not %s", whole, truth).isFalse();
    assertThat(whole.width()).isLessThan(1e-9 * truth.magnitude());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sin(1/x)/x^2 | true | true | false
          (sin(1/x) - 3 cos(1/x))/x^3 | true | true | false
          -cos(1/x)/x^2 - 1 | true | true | false
          sin(1/x)/x^1.9 | true | false | true
          sin(1/x)/x^2 + sin(2/x)/x^2 | true | false | false
          sin(1/x) (x - 0.005)/x^3 | true | false | false
          sin(1/x)/(x - 0.005) | false | false | false
          sin(1/x) sqrt(-x) | false | false | false
          sin(1/x + 40000 x) | false | false | false
          sin(1/x)/x^2 + (x - 0.005)/x^3 | true | false | false
          sin(1/x)^1/x^2 | true | true | false
          sin(1/x)^8 x | true | false | true
          """)
  void wavesDivergeOnlyIfTheirTurnsDoNotShrink(
      String text, boolean ready, boolean diverges, boolean byParts) {
    Optional<Waves> waves = Waves.of(corner(text));
    assertThat(waves.filter(Waves::areReady).isPresent()).isEqualTo(ready);
    assertThat(waves.filter(Waves::diverge).isPresent()).isEqualTo(diverges);
    assertThat(waves.flatMap(Waves::byParts).isPresent()).isEqualTo(byParts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x",
        "sin(x)",
        "sin(1/x) y",
        "sin(sin(1/x))",
        "exp(sin(1/x))",
        "1/(2 + sin(1/x))",
        "sin(1/x)^9",
        "sin(1/x)^-1",
        "(2 + sin(1/x))^1.5",
        "abs(sin(1/x))",
        "H(x - 0.005) sin(1/x)",
        "sin(1/x)^2 + cos(1/x)^2",
        "(sin(1/x) + sin(9/x) + sin(81/x))^4"
      })
  void otherShapesAreNoWaves(String text) {
    assertThat(Waves.of(corner(text))).isEmpty();
  }

  @Test
  void theOriginMustHaveBeenChosen() {
    assertThat(Waves.of(CellsTest.cell("sin(1/x)", "0..0.01"))).isEmpty();
    assertThat(Waves.of(corner("sin(1/x) + cos(3/x)")).orElseThrow().phases().getSum())
        .isCloseTo(400, within(1e-9));
  }

  @Test
  void aLimitThatIsNotAbsoluteIsTakenOnlyOnALineAndIsMarked() {
    for (String text : List.of("sin(1/x)", "sin(1/x)/x")) {
      Ledger ledger = new Ledger(expr(text), Fixtures.ends("0..0.01"), new Work());
      Ledger.Entry entry = centred(ledger);
      Waves waves = Waves.of(entry.cell()).orElseThrow();
      Waves other = Waves.of(corner(text)).orElseThrow();
      assertThatIllegalArgumentException().isThrownBy(() -> entry.diverges(other));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> entry.divide(other.byParts().orElseThrow()));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> entry.diverges(new Corner(corner("x"), 3)));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> entry.narrow(new Corner(corner("x"), 3)));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> entry.narrow(new Gauss(corner("x"), 1), 64));
      assertThat(entry.diverges(waves)).isEmpty();
      entry.divide(waves.byParts().orElseThrow()).orElseThrow().settle();
      assertThat(ledger.total().certificate().isProof()).isTrue();
      assertThat(ledger.isConditional()).isEqualTo(text.endsWith("/x"));
    }
  }

  @Test
  void theWavesMayRunAlongAnyAxis() {
    Cell cell =
        Substitutions.centredAt(
                CellsTest.cell("2 y cos(1/y) + sin(1/y)", "0..3, 0..0.01"), Map.of(1, Exprs.ZERO))
            .orElseThrow()
            .parts()
            .get(0);
    assertNear(
        Waves.of(cell).orElseThrow().byParts().orElseThrow().ends.middle(),
        3e-4 * Math.cos(100),
        1e-9);
  }

  @Test
  void aLedgerEndsAtWavesThatDiverge() {
    Ledger ledger = new Ledger(expr("sin(1/x)/x^2"), Fixtures.ends("0..0.01"), new Work());
    Ledger.Entry entry = centred(ledger);
    assertThat(entry.diverges(Waves.of(entry.cell()).orElseThrow()).orElseThrow().isProof())
        .isTrue();
  }

  @Test
  void inThePlaneOnlyWavesThatConvergeAbsolutelyAreTakenByParts() {
    for (String waves : List.of("sin(1/x)", "sin(1/x)/x")) {
      Ledger ledger =
          new Ledger(
              expr("if(y < 9, " + waves + ", 0)"), Fixtures.ends("0..0.01, 0..1"), new Work());
      Ledger.Entry entry = centred(ledger);
      assertThat(
              entry
                  .divide(Waves.of(entry.cell()).orElseThrow().byParts().orElseThrow())
                  .isPresent())
          .isEqualTo(!waves.endsWith("/x"));
    }
  }

  @Test
  void anAmplitudeWithNoExpansionIsNotTakenForIntegrable() {
    assertThat(Waves.of(corner("sin(1/x) sqrt(x - 0.005)")).orElseThrow().areAbsolute()).isFalse();
  }

  private static Ledger.Entry centred(Ledger ledger) {
    return ledger
        .whole()
        .divide(Substitutions.centredAt(ledger.whole().cell(), Map.of(0, Exprs.ZERO)).orElseThrow())
        .get(0);
  }
}
