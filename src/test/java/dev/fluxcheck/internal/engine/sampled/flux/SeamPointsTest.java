package dev.fluxcheck.internal.engine.sampled.flux;

import static dev.fluxcheck.Fixtures.asLambda;
import static dev.fluxcheck.Fixtures.assertNear;
import static dev.fluxcheck.Fixtures.expr;
import static dev.fluxcheck.Fixtures.typed;
import static dev.fluxcheck.internal.engine.sampled.quadrature.Boxes.box;
import static dev.fluxcheck.internal.engine.sampled.quadrature.Boxes.integrand;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.algebra.MultiIndex;
import dev.fluxcheck.form.Form;
import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.engine.sampled.quadrature.Boxes;
import dev.fluxcheck.internal.engine.sampled.quadrature.Integrator;
import dev.fluxcheck.internal.engine.sampled.quadrature.Meter;
import dev.fluxcheck.internal.model.evaluate.Program;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeamPointsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x dy | ``
          abs(x - 2) dy | (2, 2)
          abs(y - 2) dy | ``
          abs(y - 2.5) dx | (3, 2.5)
          abs(x - 1) dy | ``
          (abs(x - 2) + abs(2x - 4)) dy | (2, 2)
          H(x + 2y - 5) dy | (2, 1.5)
          H(2y - x - 3) dy | (2, 2.5)
          dy/((x - 2.2)^2 + (y - 1.7)^2) | (2.2, 1.7)
          dy/(abs(x - 2) + abs(y - 1.5)) | (2, 1.5) (2, 2)
          dy/(x + 2y - 5) | (2, 1.5)
          """)
  void everySeamThatAFaceCanCrossGetsAPoint(String text, String points) {
    assertThat(Boxes.show(SeamPoints.in(typed(text, 2), Block.of(1, 5, 1, 3)))).isEqualTo(points);
  }

  @Test
  void theCantorFunctionGetsAPointWhereItRises() {
    assertThat(SeamPoints.in(typed("cantor(x - 2) dy", 2), Block.of(2, 3, 1, 3)))
        .singleElement()
        .satisfies(
            point -> {
              assertThat(new Neighbourhood(typed("cantor(x - 2) dy", 2), point).isSmooth())
                  .isFalse();
              assertThat(point[0]).isBetween(2.25, 2.95);
              assertNear(point[1], 2.2);
            });
  }

  @Test
  void aScanSaysWhenItCouldNotFollowEverySeam() {
    assertThat(new SeamScan(integrand("floor(9x)", 1), box("0..1"), 0, false).isComplete())
        .isTrue();
    assertThat(new SeamScan(integrand("floor(9000x)", 1), box("0..1"), 0, false).isComplete())
        .isFalse();
  }

  @Test
  void aLambdasWallsAreFoundByBisectionAndByName() {
    Form form = asLambda("H(x - 4.99) + H(x - 1.01) + H(y - 2)", 2).withSeam(x -> x[0] - 3);
    SeamScan scan =
        new SeamScan(
            Integrator.integrand(form, MultiIndex.EMPTY, new Meter()), box("1..5, 1..3"), 0, false);
    assertThat(scan.walls.stream().map(Boxes::show))
        .containsExactly("1.01, 1..3", "4.99, 1..3", "3, 1..3");
  }

  @Test
  void aPointThatSeveralComponentsShareIsListedOnce() {
    assertThat(
            Boxes.show(
                SeamPoints.in(typed("abs(x - 3) dy + abs(y - 2) dx", 2), Block.of(1, 5, 1, 3))))
        .isEqualTo("(3, 2)");
  }

  @Test
  void theCantorPointIsAwayFromTheEndsOfTheGaps() {
    double[] point = SeamPoints.in(typed("cantor(y) dx", 2), Block.of(0, 1, 0, 1)).get(0);
    assertNear(point[0], 0.6);
    assertThat(
            DoubleStream.of(-1e-6, 0, 1e-6)
                .map(shift -> Program.valueOf(expr("cantor(x)"), point[1] + shift)))
        .doesNotHaveDuplicates();
    assertThat(point[1]).isGreaterThan(0.6);
  }
}
