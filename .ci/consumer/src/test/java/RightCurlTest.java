import static dev.fluxcheck.kit.FluxAssertions.assertCurl;

import dev.fluxcheck.kit.CurlContract;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** A curl by sixth-order central differences. */
class RightCurlTest implements CurlContract {
  @Override
  public double[] curl(UnaryOperator<double[]> field, double[] x) {
    return new double[] {
      slope(field, x, 2, 1) - slope(field, x, 1, 2),
      slope(field, x, 0, 2) - slope(field, x, 2, 0),
      slope(field, x, 1, 0) - slope(field, x, 0, 1)
    };
  }

  private static double slope(UnaryOperator<double[]> field, double[] x, int component, int axis) {
    double step = 2e-4 * Math.max(1, Math.abs(x[axis]));
    double[] weights = {45, -9, 1};
    double sum = 0;
    for (int i = 1; i <= weights.length; i++) {
      double[] above = x.clone();
      double[] below = x.clone();
      above[axis] += i * step;
      below[axis] -= i * step;
      sum += weights[i - 1] * (field.apply(above)[component] - field.apply(below)[component]);
    }
    return sum / (60 * step);
  }

  @Test
  void aRotationHasTwiceItsRateAsCurl() {
    assertCurl(x -> new double[] {-x[1], x[0], 0}, x -> new double[] {0, 0, 2});
  }
}
