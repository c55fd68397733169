package dev.fluxcheck.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ChainTest {
  @Test
  void theBoundaryOfAnIntervalIsItsEndMinusItsStart() {
    assertThat(Block.of(2, 5).boundary())
        .isEqualTo(
            Chain.of(SingularBlock.point(5)).plus(Chain.of(SingularBlock.point(2)).times(-1)));
  }

  @Test
  void aSquareIsWalkedAnticlockwise() {
    SingularBlock square = SingularBlock.of(SmoothMap.identity(2), Block.of(0, 1, 2, 4));
    assertThat(Chain.of(square).boundary().terms())
        .isEqualTo(
            Map.of(
                square.face(1, 0),
                -1L,
                square.face(1, 1),
                1L,
                square.face(2, 0),
                1L,
                square.face(2, 1),
                -1L));
    assertThat(square.face(2, 1).lowerCorner()).containsExactly(0, 4);
    assertThat(square.face(2, 1).freeAxes()).containsExactly(0);
  }

  @Test
  void sharedFacesCancelAndABoundaryHasNone() {
    assertThat(
            Block.of(-1, -0.0, 0, 1).chain().plus(Block.of(0, 1, 0, 1).chain()).boundary().terms())
        .hasSize(6);
    Chain cube = Block.between(new double[8], new double[] {1, 2, 3, 4, 5, 6, 7, 8}).boundary();
    assertThat(cube.terms()).hasSize(16);
    assertThat(cube.boundary()).isEqualTo(Chain.EMPTY);
  }

  @Test
  void aBlockKnowsItsMeasures() {
    Block block = Block.of(1, 3, -2, 4);
    assertThat(block.volume()).isEqualTo(12);
    assertThat(block.centre()).containsExactly(2, 1);
  }

  @Test
  void degenerateBlocksAndMixedChainsAreRejected() {
    assertThatThrownBy(() -> Block.of(0, 1, 2, 2)).hasMessageContaining("side 2");
    assertThatThrownBy(() -> Block.of(0, Double.NaN)).hasMessageContaining("side 1");
    assertThatThrownBy(() -> Block.of(0, 1).chain().plus(Block.of(0, 1).boundary()))
        .hasMessageContaining("0-chain");
  }

  @Test
  void blocksAndChainsAreValues() {
    assertThat(Block.of(-0.0, 1, -1, -0.0))
        .isEqualTo(Block.of(0, 1, -1, 0))
        .hasSameHashCodeAs(Block.of(0, 1, -1, 0))
        .isNotEqualTo(Block.of(0, 2, -1, 0))
        .isNotEqualTo(Block.of(0, 1, -2, 0))
        .doesNotHaveSameHashCodeAs(Block.of(0, 2, -1, 0));
    Chain twice = Block.of(0, 1).chain().times(2);
    assertThat(Block.of(0, 1).chain().plus(Block.of(0, 1).chain()))
        .isEqualTo(twice)
        .hasSameHashCodeAs(twice)
        .isNotEqualTo(twice.times(2))
        .doesNotHaveSameHashCodeAs(Chain.EMPTY);
    assertThat(twice.times(0)).hasToString("the empty chain");
    assertThat(twice.boundary()).hasToString("{the point [0.0]=-2, the point [1.0]=2}");
    assertThatThrownBy(() -> Block.of(0, 1, 2)).hasMessageContaining("two ends");
    assertThatThrownBy(() -> Block.of(-1e308, 1e308)).hasMessageContaining("finite");
    assertThatThrownBy(() -> Block.between(new double[1], new double[2]))
        .hasMessageContaining("1 and 2 coordinates");
  }
}
