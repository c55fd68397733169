package dev.fluxcheck.bench;

import dev.fluxcheck.Calculus;
import dev.fluxcheck.algebra.Tensor;
import dev.fluxcheck.form.Estimate;
import dev.fluxcheck.form.Form;
import dev.fluxcheck.form.TensorEstimate;
import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.geometry.Chain;
import dev.fluxcheck.geometry.SingularBlock;
import dev.fluxcheck.internal.laws.Subject;
import dev.fluxcheck.internal.testing.laws.Law;
import dev.fluxcheck.internal.testing.laws.Outcome;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Sampling, D and quadrature for one 1-form in R³, and tries of a law on random forms. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 3, time = 1)
public class CoreBenchmark {
  private final Form form = Calculus.form("y*sin(x*z) dx + (exp(x*z) + y^3) dy + x/(2 + y^2) dz");
  private final Form disc = Calculus.form("H(0.3 - x^2 - y^2) dx^dy");
  private final Chain curve =
      Chain.of(SingularBlock.of(Calculus.map("cos(t), sin(t), t/5", "t"), Block.of(0, 6)));
  private final Chain square = Block.of(-1, 1, -1, 1).chain();
  private final List<List<Integer>> scope = Law.AGREEMENT.scope(Subject.THEORY);
  private final Random random = new Random(1);
  private final double[] point = {0.3, -0.7, 1.1};
  private final double[] components = new double[3];

  @Benchmark
  public double[] sampleCompiled() {
    form.sample(point, components);
    return components;
  }

  @Benchmark
  public double[] sampleByHand() {
    double x = point[0];
    double y = point[1];
    double xz = x * point[2];
    components[0] = y * Math.sin(xz);
    components[1] = Math.exp(xz) + y * y * y;
    components[2] = x / (2 + y * y);
    return components;
  }

  @Benchmark
  public Tensor derivativeByStencil() {
    return Calculus.stencil(form, point, 1e-5);
  }

  @Benchmark
  public TensorEstimate derivativeExtrapolated() {
    return Calculus.extrapolated(form, point);
  }

  @Benchmark
  public TensorEstimate derivativeByFlux() {
    return Calculus.derivative(form, point);
  }

  @Benchmark
  public Estimate integralOverCurve() {
    return Calculus.integral(form, curve);
  }

  @Benchmark
  public Estimate integralAcrossSeam() {
    return Calculus.integral(disc, square);
  }

  @Benchmark
  @BenchmarkMode(Mode.Throughput)
  @OutputTimeUnit(TimeUnit.SECONDS)
  @Warmup(iterations = 3, time = 3)
  public Outcome lawTries() {
    return Law.AGREEMENT.check(Law.AGREEMENT.draw(random, scope), Subject.THEORY);
  }
}
