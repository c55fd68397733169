import dev.fluxcheck.kit.CurlContract;
import java.util.function.UnaryOperator;

/** The same curl with the sign of its middle component lost. The laws must catch it. */
class WrongCurlTest implements CurlContract {
  @Override
  public double[] curl(UnaryOperator<double[]> field, double[] x) {
    double[] curl = new RightCurlTest().curl(field, x);
    curl[1] = -curl[1];
    return curl;
  }
}
