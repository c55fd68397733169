package dev.fluxcheck.internal.engine.trusted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.form.Basis;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactIntegralsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 y dx^dy | x, y | 0..1/3, -1..2 | 1/54
          -(x - y)^3/4 dx^dy | x, y | 0..1, 0..2 | 3/8
          x dy | x^2, x^3 | 0..1 | 3/5
          (x + y)^2 dx^dy | x y, y | 0..1, 0..1 | 7/12
          (x^2 + x + 1)^60 (x - x) dx | x | 0..1 | 0
          x^200 dx | x | 0..1 | 1/201
          x^201 dx | x | 0..1 | none
          x^101 x^100 dx | x | 0..1 | none
          x^100 dx | x^2 | 0..1 | none
          (x + y + z + w)^70 dx^dy^dz^dw | x, y, z, w | 0..1, 0..1, 0..1, 0..1 | none
          x^30 dx^dy^dz | x + y, y, z | 0..1, 0..1, 0..1 | none
          x dx | x | 0..pi | none
          x dx^dy | x, y | 0..1, 0..1 + 1e-30 | none
          pi x dx | x | 0..1 | none
          x/(x + 1) dx | x | 0..1 | none
          x/(2 - 2 + x - x) dx | x | 0..1 | none
          x^-1 dx | x | 1..2 | none
          x^1.5 dx | x | 1..2 | none
          2^x dx | x | 1..2 | none
          abs(x) dx | x | -1..2 | none
          sin(x) dx | x | -1..2 | none
          x dx | sin(x) | 0..1 | none
          x^1 dx | x | 0..1 | 1/2
          (x + y + z + w)^30 (x - y + z - w + 1)^9 dx^dy^dz^dw | x, y, z, w | 0..1, 0..1, 0..1, 0..1 | none
          -(-(x y z w)^40) dx^dy^dz^dw | x, y, z, w | 0..1, 0..1, 0..1, 0..1 | 1/2825761
          """)
  void onlySmallPolynomialsOverRationalEndsAreTaken(
      String form, String images, String sides, String value) {
    TypedForm typed = Fixtures.typed(form, Fixtures.items(images).size());
    Region region = Fixtures.mapped(images, sides);
    Optional<Certified<BigFraction>> found =
        ExactIntegrals.of(typed, region).map(exact -> exact.over(typed, region.chain()));
    assertThat(found.map(each -> each.value().toString().replace(" ", "")).orElse("none"))
        .isEqualTo(value);
    found.ifPresent(each -> assertThat(each.certificate().isExact()).isTrue());
  }

  @Test
  void aFaceCountsWithItsSignAndItsPinnedVariable() {
    TypedForm form = Fixtures.typed("x^2 y dy", 2);
    Region block = Fixtures.mapped("x, y", "1..3, 0..1");
    BigFraction flux =
        ExactIntegrals.of(form, block).orElseThrow().over(form, block.chain().boundary()).value();
    assertThat(ExactIntegrals.compare(flux, new BigFraction(4)).value()).isTrue();
    assertThat(ExactIntegrals.compare(flux, new BigFraction(-4)).value()).isFalse();
  }

  @Test
  void aCertificateIsAsWeakAsItsWeakestPart() {
    assertThat(Certificate.EXACT.and(Certificate.EXACT).basis()).isEqualTo(Basis.EXACT);
    assertThat(Certificate.EXACT.enclosed().basis()).isEqualTo(Basis.PROVED);
    assertThat(Certificate.PROVED.and(Certificate.EXACT).isExact()).isFalse();
    assertThat(Certificate.PROVED.and(Certificate.NONE).isProof()).isFalse();
    assertThat(Certificate.NONE.enclosed().isProof()).isFalse();
  }
}
