package dev.fluxcheck.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TensorTest {
  @Test
  void positionsFollowTheLexicographicOrderUpToDimensionEight() {
    for (int n = 0; n <= 8; n++) {
      for (int k = 0; k <= n; k++) {
        List<MultiIndex> all = MultiIndex.all(n, k);
        assertThat(all).hasSize(MultiIndex.count(n, k)).isSorted().doesNotHaveDuplicates();
        for (int i = 0; i < all.size(); i++) {
          assertThat(all.get(i).position(n)).isEqualTo(i);
        }
      }
    }
  }

  @Test
  void aWedgeOfCovectorsIsTheirDeterminant() {
    Tensor a = Tensor.of(3, 1, 1, 2, 3);
    Tensor b = Tensor.of(3, 1, 4, 5, 7);
    assertThat(a.wedge(b).components()).containsExactly(-3, -5, -1);
    assertThat(b.wedge(a)).isEqualTo(a.wedge(b).times(-1)).isNotEqualTo(a.wedge(b));
    assertThat(a.wedge(b).wedge(Tensor.of(3, 1, 1, 1, 1)).components()).containsExactly(1);
    assertThat(a.wedge(b).apply(new double[] {1, 0, 2}, new double[] {0, 3, 1}))
        .isCloseTo(7 * 22 - 9 * 18, within(1e-12));
    assertThat(a.minus(b).norm()).isEqualTo(4);
  }

  @Test
  void theSkewArrayHasNoFactorial() {
    assertThat(Tensor.of(3, 2, 1, 2, 3).skewArray()).containsExactly(0, 1, 2, -1, 0, 3, -2, -3, 0);
    double[] volume = Tensor.of(3, 3, 5).skewArray();
    assertThat(new double[] {volume[5], volume[7], volume[15], volume[21], volume[4]})
        .containsExactly(5, -5, 5, -5, 0);
  }

  @Test
  void aPullbackTakesMinors() {
    assertThat(Tensor.of(2, 2, 3).pullback(new double[][] {{1, 2, 0}, {0, 4, 5}}).components())
        .containsExactly(12, 15, 30);
  }

  @Test
  void mismatchesAreRejectedWithTheValue() {
    assertThatThrownBy(() -> MultiIndex.of(2, 1)).hasMessageContaining("[2, 1]");
    assertThatThrownBy(() -> MultiIndex.of(3).position(3)).hasMessageContaining("R^3");
    assertThatThrownBy(() -> Tensor.of(3, 2, 1)).hasMessageContaining("has 3 components, not 1");
    assertThatThrownBy(() -> Tensor.of(2, 1, 1, 2).plus(Tensor.of(2, 2, 1)))
        .hasMessageContaining("cannot add");
    assertThatThrownBy(() -> Tensor.of(2, 1, 1, 2).apply(new double[3]))
        .hasMessageContaining("R^2");
  }

  @Test
  void indicesReachTheSixtyFourthAxisAndNoFurther() {
    assertThat(MultiIndex.of(0, 63).position(64)).isEqualTo(62);
    assertThat(MultiIndex.count(64, 64)).isEqualTo(1);
    assertThat(MultiIndex.count(2, 3)).isZero();
    assertThatThrownBy(() -> MultiIndex.of(64)).hasMessageContaining("0..63");
    assertThatThrownBy(() -> MultiIndex.of(1, 1)).hasMessageContaining("must increase");
    assertThatThrownBy(() -> MultiIndex.count(65, 1)).hasMessageContaining("R^65");
    assertThatThrownBy(() -> MultiIndex.count(64, 32)).hasMessageContaining("too many");
    assertThatThrownBy(() -> Tensor.of(20, 20, 1).skewArray()).hasMessageContaining("20^20");
  }

  @Test
  void indicesAndTensorsAreValues() {
    MultiIndex index = MultiIndex.volume(3).without(1);
    assertThat(index)
        .isEqualTo(MultiIndex.of(0, 2))
        .hasSameHashCodeAs(MultiIndex.of(0, 2))
        .isNotEqualTo(MultiIndex.of(0, 1))
        .doesNotHaveSameHashCodeAs(MultiIndex.EMPTY)
        .hasToString("[0, 2]");
    assertThat(index.label(List.of("a", "b", "c"))).isEqualTo("da^dc");
    assertThat(IntStream.range(0, 4).filter(index::contains)).containsExactly(0, 2);
    Tensor tensor = Tensor.of(2, 1, 3, 4);
    assertThat(tensor)
        .hasSameHashCodeAs(Tensor.of(2, 1, 3, 4))
        .doesNotHaveSameHashCodeAs(tensor.times(2))
        .hasToString("the 1-tensor [3.0, 4.0] on R^2");
    assertThat(new int[] {tensor.dimension(), tensor.degree()}).containsExactly(2, 1);
    assertThatThrownBy(() -> tensor.get(index)).hasMessageContaining("no component [0, 2]");
    assertThatThrownBy(() -> tensor.wedge(Tensor.of(1, 0, 1))).hasMessageContaining("cannot wedge");
    assertThatThrownBy(() -> tensor.pullback(new double[3][1]))
        .hasMessageContaining("2 rows, not 3");
  }

  @Test
  void aComponentThatTheVectorsDoNotSeeMayBeUndefined() {
    assertThat(Tensor.of(2, 1, 3, Double.NaN).apply(new double[] {2, 0})).isEqualTo(6);
    assertThat(Tensor.of(2, 0, 5).apply()).isEqualTo(5);
  }
}
