package dev.fluxcheck.internal.engine.trusted;

import static dev.fluxcheck.Fixtures.expr;
import static dev.fluxcheck.Fixtures.extent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.model.evaluate.Program;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferenceTest {
  private static Difference between(String domain, String truth, String claim) {
    return new Difference(
        Fixtures.exprs(domain), Fixtures.exprs(truth), Fixtures.exprs(claim), extent("-9..9"), 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x | x; x^2 | x; x x | 2 | EQUAL
          x | x; x^2 | x; x^2 + 1e-90 | 2 | DIFFERENT
          x | x | x + 1 | 10 | NOTHING
          log(x) | x | x + 1 | -1 | NOTHING
          abs(x) | x | x + 1 | 0 | DOUBT
          x | log(x) | 1 | -1 | LOST
          x | abs(x) | 1 | 0 | DOUBT
          x | 1 | H(x) | 0 | DOUBT
          x | 1; 1 | H(x); 2 | 0 | DIFFERENT
          x | x | sqrt(x)^2 | -1 | DIFFERENT
          x | asin(x) | atan(x/sqrt(1 - x^2)) | 0.5 | EQUAL
          x | abs(x) | x | 1 | EQUAL
          """)
  void aPointRefutesOnlyWhereAllIsAnalytic(
      String domain, String truth, String claim, String x, Difference.Shows shows) {
    Certified<Difference.Look> look = between(domain, truth, claim).at(List.of(expr(x)), 128);
    assertThat(look.value().shows()).isEqualTo(shows);
    assertThat(look.certificate().isProof()).isEqualTo(shows == Difference.Shows.DIFFERENT);
  }

  @Test
  void theGapIsTheClaimLessTheTruth() {
    Difference difference = between("x", "x; x^2", "x; x^2 + 3 x");
    Difference.Gap gap = difference.at(List.of(expr("2")), 128).value().gaps().get(0);
    assertThat(gap.component()).isOne();
    assertThat(Stream.of(gap.actual(), gap.claimed(), gap.gap()).map(ball -> ball.range().middle()))
        .containsExactly(4.0, 10.0, 6.0);
    assertThat(difference.gaps().stream().map(Fixtures::text)).containsExactly("0", "3*x");
    assertThat(difference.plainGaps().stream().map(each -> Program.valueOf(each, 2)))
        .containsExactly(0.0, 6.0);
    assertThat(difference.extent().closed()).containsExactly(Interval.within(9));
  }

  @ParameterizedTest
  @CsvSource({
    "atan(x) + exp(-900), asin(x/sqrt(1 + x^2)), 1",
    "tanh(300 x), 1, 1",
    "erf(30 x), 1, 1",
    "1e-90 atan(x) + sin(1e-200 x), 1e-90 asin(x/sqrt(1 + x^2)), 2"
  })
  void theBitsThatALookAsksForShowASlightDifference(String truth, String claim, String x) {
    Difference difference = between("x", truth, claim);
    Difference.Look first = difference.at(List.of(expr(x)), 128).value();
    assertThat(first.bits()).isBetween(100.0, 4000.0);
    assertThat(difference.at(List.of(expr(x)), Math.max(128, (int) first.bits())).value().shows())
        .isEqualTo(Difference.Shows.DIFFERENT);
  }
}
