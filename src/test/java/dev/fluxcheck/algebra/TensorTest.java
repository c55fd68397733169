package dev.fluxcheck.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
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
}
