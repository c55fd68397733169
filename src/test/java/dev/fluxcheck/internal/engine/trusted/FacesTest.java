package dev.fluxcheck.internal.engine.trusted;

import static dev.fluxcheck.Fixtures.mapped;
import static dev.fluxcheck.Fixtures.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.internal.engine.sampled.quadrature.Integrals;
import dev.fluxcheck.internal.model.evaluate.Region;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacesTest {
  /** The form is one whose flux is the area or the volume, or on a surface its shadow's area. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x, y | 0..2, 1..4 | 4 | x dy | 6
          x cos(y), x sin(y) | 0..2, 0..2 pi | 1 | x dy | 4 pi
          1e-12 x cos(y), 1e-12 x sin(y) | 0..2, 0..2 pi | 1 | x dy | 4e-24 pi
          x cos(y), x sin(y) | 1..2, 0..2 pi | 2 | x dy | 3 pi
          x cos(y), x sin(y) | 0..2, 0..6.28318530717 | 3 | x dy | 2*6.28318530717
          x cos(y), x sin(y) | 1e-30..2, 0..pi | 4 | x dy | 2 pi
          x, x y | 0..1, 0..1 | 3 | x dy | 1/2
          sin(x) cos(y), sin(x) sin(y), cos(x) | 0..pi/2, 0..2 pi | 1 | x dy | pi
          x sin(y) cos(z), x sin(y) sin(z), x cos(y) | 0..1, 0..pi, 0..2 pi | 1 | z dx^dy | 4 pi/3
          x cos(y), x sin(y), z | 0..1, 0..2 pi, 0..3 | 3 | z dx^dy | 3 pi
          cos(x), sin(x) | 0..2 pi | 0 | x | 0
          x^2, x | 1..2 | 2 | x | 3
          1e9 + x cos(y), x sin(y) | 1..2, 0..2 pi | 2 | -y dx | 3 pi
          """)
  void facesThatCollapseOrAreGluedAreDropped(
      String images, String sides, int kept, String form, String flux) {
    Region region = mapped(images, sides);
    Faces faces = Faces.of(region);
    assertThat(faces.kept()).hasSize(kept);
    assertThat(faces.dropped()).hasSize(2 * region.dimension() - kept);
    Integrals integrals = new Integrals(typed(form, Fixtures.items(images).size()), false);
    Fixtures.assertNear(integrals.over(faces).estimate().value(), Fixtures.number(flux));
    Fixtures.assertNear(integrals.over(faces.region()).estimate().value(), Fixtures.number(flux));
  }

  @Test
  void theEndsOfAMobiusBandAddUpAndDoNotCancel() {
    assertThat(
            Faces.of(
                    mapped(
                        "(2 + x cos(y/2)) cos(y), (2 + x cos(y/2)) sin(y), x sin(y/2)",
                        "-1..1, 0..2 pi"))
                .kept())
        .hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + x, y, z | 10
          2 - x, 1 - y, z | 10
          1 + x, z, 1 - y | 10
          1 + y, 1 - x, z | 10
          1 + x, z, y | 12
          1 + x, y^2, z | 12
          """)
  void twoCubesLoseTheFaceThatTheyShareWithOppositeSigns(String second, int kept) {
    String cube = "0..1, 0..1, 0..1";
    Region both =
        new Region(
            List.of(mapped("x, y, z", cube).cells().get(0), mapped(second, cube).cells().get(0)));
    assertThat(Faces.of(both).kept()).hasSize(kept);
  }

  @Test
  void inPolarCoordinatesTheFacesAreJudgedInThePlane() {
    Region block = mapped("x, y", "0..2, 0..2 pi");
    Faces faces = Faces.of(block, mapped("x cos(y), x sin(y)", "0..1, 0..1").cells().get(0).map());
    assertThat(faces.kept()).containsExactly(new Faces.Face(block.cells().get(0), 0, 1));
    assertThat(faces.kept().get(0).centre()).containsExactly(2, Math.PI);
    assertThat(Faces.of(block, block.cells().get(0).map()).kept()).hasSize(4);
  }

  @Test
  void aFaceOnWhichTheMapHasNoValueIsNotTakenForCollapsed() {
    assertThat(Faces.of(mapped("x, x y + 0 log(x)", "0..1, 0..1")).kept()).hasSize(4);
    assertThat(Faces.of(mapped("x, x y + x sqrt(y - 2)", "0..1, 0..1")).kept()).hasSize(4);
  }

  @Test
  void norIsOneWhereOnlyDoublesGiveItAValue() {
    assertThat(
            Faces.of(mapped("x, x y + x sqrt(3.14159265358979323846 - pi)", "0..1, 0..1")).kept())
        .hasSize(4);
  }
}
