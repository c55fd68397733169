package dev.fluxcheck.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluxcheck.Calculus;
import org.junit.jupiter.api.Test;

class SingularBlockTest {
  private static final SingularBlock SQUARE =
      SingularBlock.of(SmoothMap.identity(2), Block.of(0, 1, 2, 4));

  @Test
  void facesAreNumberedFromOneAndHaveTwoEnds() {
    assertThat(SQUARE.centre()).containsExactly(0.5, 3);
    assertThat(SQUARE.face(1, 0).upperCorner()).containsExactly(0, 4);
    for (int[] face : new int[][] {{0, 0}, {3, 0}, {1, -1}, {1, 2}}) {
      assertThatThrownBy(() -> SQUARE.face(face[0], face[1])).hasMessageContaining("has no face");
    }
  }

  @Test
  void blocksAreEqualByMapAndEndsAndPointsByTheirImage() {
    SingularBlock same = SingularBlock.of(SmoothMap.identity(2), Block.of(-0.0, 1, 2, 4));
    assertThat(same)
        .isEqualTo(SQUARE)
        .hasSameHashCodeAs(SQUARE)
        .doesNotHaveSameHashCodeAs(SQUARE.face(1, 0))
        .isNotEqualTo(SQUARE.face(1, 0))
        .isNotEqualTo("square")
        .isNotEqualTo(SingularBlock.of(Calculus.map("t, s", "s", "t"), Block.of(0, 1, 2, 4)))
        .isNotEqualTo(SingularBlock.of(SmoothMap.identity(2), Block.of(0, 1, 3, 4)))
        .isNotEqualTo(SingularBlock.of(SmoothMap.identity(2), Block.of(0, 1, 2, 5)));
    SingularBlock end = SingularBlock.of(Calculus.map("-t", "t"), Block.of(0, 1)).face(1, 0);
    assertThat(end)
        .isEqualTo(SingularBlock.point(0))
        .hasSameHashCodeAs(SingularBlock.point(0))
        .isNotEqualTo(SingularBlock.point(1))
        .hasToString("the point [0.0]");
    assertThat(SQUARE.toString()).endsWith("from [0.0, 2.0] to [1.0, 4.0]");
  }

  @Test
  void aCodedMapIsCheckedForShape() {
    SmoothMap wrong = SmoothMap.of(1, 2, t -> t, t -> new double[2][2]);
    assertThatThrownBy(() -> wrong.apply(1)).hasMessageContaining("into R^2 returned [1.0]");
    assertThatThrownBy(() -> wrong.jacobian(1)).hasMessageContaining("2 rows of 1 entries");
    assertThatThrownBy(() -> SmoothMap.of(1, 2, t -> t, t -> new double[1][1]).jacobian(1))
        .hasMessageContaining("2 rows");
    assertThatThrownBy(() -> SingularBlock.of(wrong, Block.of(0, 1, 0, 1)))
        .hasMessageContaining("cannot act on [0.0, 1.0] × [0.0, 1.0]");
    assertThat(SmoothMap.identity(2).jacobian(7, 8)).isEqualTo(new double[][] {{1, 0}, {0, 1}});
  }
}
