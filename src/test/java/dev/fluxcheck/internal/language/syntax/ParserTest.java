package dev.fluxcheck.internal.language.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluxcheck.algebra.MultiIndex;
import dev.fluxcheck.internal.engine.hunt.Draw;
import dev.fluxcheck.internal.language.bind.Constants;
import dev.fluxcheck.internal.language.bind.Coordinates;
import dev.fluxcheck.internal.language.bind.Formulas;
import dev.fluxcheck.internal.language.bind.Scope;
import dev.fluxcheck.internal.language.bind.Usage;
import dev.fluxcheck.internal.language.bind.Vocabulary;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  private static final List<String> XYZ = List.of("x", "y", "z");
  private static final double[] POINT = {0.267, 0.562, 0.659};

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "x² sin y dy∧dz; x^2*sin(y) dy^dz",
        "x**2*np.sin(y)*dy /\\ dz; x^2*sin(y) dy^dz",
        "-Sin[y] dz dy; sin(y) dy^dz",
        "\\frac{x\\,\\mathrm{d}y - y\\,dx}{2}; x/2 dy - y/2 dx",
        "xydx+2xzdy-x^2dz; x*y dx + 2*x*z dy - x^2 dz",
        "(x dy)^(y dz); x*y dy^dz",
        "ArcTan[x, y] + Log[2, z]; atan2(y, x) + log(z)/log(2)",
        "math.log(z, 2) + log10(x); log(z)/log(2) + log(x)/log(10)",
        "e^{-x^2}\\ln y + π√z; exp(-(x^2))*log(y) + pi*sqrt(z)",
        "sin^2 x + \\cos^{-1} y; sin(x)^2 + acos(y)",
        "sin 2x cos y; sin(2*x)*cos(y)",
        "\\sqrt[3]{x} + \\left|y - 1\\right|; cbrt(x) + abs(y - 1)",
        "2^-x^2; 2^(-(x^2))",
        "x**Rational(1, 2); sqrt(x)",
        "1/2x + ½y + \\frac12 z; (x + y + z)/2",
        "x if 0 < y < 1 else z; x",
        "If[x > 1 || y <= 1 && !(z == 0), x, y]; x",
        "x⁻² − 5e-1·y; 1/(x*x) - y/2",
        "max(x, y, z) + UnitStep[0]; z + 1",
        "x \\cdot y \\, dx \\wedge dy; x*y dx^dy",
        "x^2 dy \\[Wedge] dz; x^2 dy^dz"
      })
  void spellingsMeanTheSameForm(String spelling, String plain) {
    assertThat(
            Formulas.form(spelling, XYZ)
                .at(POINT)
                .minus(Formulas.form(plain, XYZ).at(POINT))
                .norm())
        .isLessThan(1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "x + sni(y); 4; did you mean 'sin'",
        "x dq; 2; unknown name 'dq'",
        "(x + y; 0; never closed",
        "x + y dx; 2; cannot be added",
        "1/xy; 3; add brackets",
        "sin x y; 6; add brackets",
        "dx^2; 2; no powers",
        "x/dy; 1; divided by a 1-form",
        "atan2(x); 0; takes 2 arguments",
        "if(x, y, z); 0; a test",
        "0,5 x; 1; decimal mark",
        "x +; 3; ends too soon",
        "x @ y; 2; no meaning",
        "9^9^9^9; 3; beyond the limit",
        "(0.5^9999)^9999 x; 4; range of a double",
        "(1.01^9999)^9999; 11; range of a double",
        "pi^1000; 2; range of a double",
        "x!; 1; '!' is not expected",
        "1e999; 0; range of a double"
      })
  void errorsPointAtThePlace(String text, int start, String problem) {
    assertThatThrownBy(() -> Formulas.form(text, XYZ))
        .isInstanceOfSatisfying(
            SyntaxError.class, e -> assertThat(e.place().start()).isEqualTo(start))
        .hasMessageContaining(problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x dz; 0; x y z",
        "x^2; 2; x y",
        "y^2; 1; y",
        "x_1 dx₃; 0; x1 x2 x3",
        "r^2 \\sin\\theta \\, d\\theta \\wedge dφ; 0; r theta phi",
        "p dq; 0; p q",
        "uv du; 0; u v"
      })
  void coordinatesAreInferredInTheirUsualOrder(String text, int dimension, String names) {
    assertThat(
            Coordinates.complete(
                Usage.of(
                        List.of(Formulas.term(text, new Scope(List.of(), true, Constants.none()))),
                        words(text))
                    .names(),
                dimension))
        .containsExactly(names.split(" "));
  }

  @Test
  void theLimitOnComponentsAppliesToTheFinishedForm() {
    List<String> names = Coordinates.standard(32);
    assertThat(Formulas.form(MultiIndex.volume(31).label(names), names).degree()).isEqualTo(31);
    assertThatThrownBy(() -> Formulas.form(MultiIndex.volume(16).label(names), names))
        .hasMessageContaining("a form of degree 16 in R^32");
  }

  @Test
  void printingThenParsingGivesTheSameForm() {
    Draw draw = new Draw(new Random(1));
    for (int i = 0; i < 1_000; i++) {
      TypedForm omega = draw.form(1 + i % 6, i % (2 + i % 6), 3);
      TypedForm again = Formulas.form(Printer.form(omega), omega.coordinates());
      double[] point = draw.point(omega.dimension());
      assertThat(again.at(point).minus(omega.at(point)).norm())
          .as(Printer.form(omega))
          .isLessThanOrEqualTo(1e-14 * omega.at(point).norm());
      assertThat(Printer.form(again)).isEqualTo(Printer.form(omega));
    }
  }

  @Test
  void noTextGivesAnythingButAFormOrALocatedError() {
    String[] pieces =
        "x y dx dy 2 0 .5 e sin if else and not ( ) [ ] { } | ^ ** * / + - , < == \\frac \\sqrt \\ _ ² ⁻ √ ∧ d pi max H"
            .split(" ");
    Random random = new Random(2);
    int parsed = 0;
    for (int i = 0; i < 20_000; i++) {
      String text =
          String.join(
              random.nextBoolean() ? " " : "",
              random
                  .ints(1 + random.nextInt(7), 0, pieces.length)
                  .mapToObj(j -> pieces[j])
                  .toList());
      try {
        Formulas.form(Printer.form(Formulas.form(text, XYZ)), XYZ);
        parsed++;
      } catch (SyntaxError e) {
        assertThat(e.place().start()).as(text).isBetween(0, text.length());
        assertThatThrownBy(
                () -> Formulas.form(text, XYZ), "what is printed for %s must parse", text)
            .isInstanceOf(SyntaxError.class);
      }
    }
    assertThat(parsed).isGreaterThan(500);
  }

  private static Vocabulary words(String text) {
    Vocabulary words = new Vocabulary(Set.of());
    words.survey(Parser.parse(text));
    return words;
  }
}
