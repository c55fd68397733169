package dev.fluxcheck.internal.engine.trusted.enclosure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluxcheck.Fixtures;
import dev.fluxcheck.Precise;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Op;
import dev.fluxcheck.internal.testing.harness.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The one contract of the kernel, for every operation, against Apfloat. */
@Tag("slow")
@Execution(ExecutionMode.CONCURRENT)
class ContainmentTest {
  private static final int TRIES = 150;
  private static final Expr X = Exprs.variable(0);
  private static final Expr Y = Exprs.variable(1);

  /** Apfloat is itself good only to a few digits short of its precision. */
  private static final Apfloat SLACK = new Apfloat("1e-36", Precise.DIGITS);

  /** Apfloat is slow, so the intervals and the balls are tried at the same points. */
  private static final Map<Expr, List<Sample>> SAMPLES = new ConcurrentHashMap<>();

  private record Sample(double x, double y, Optional<Apfloat> truth) {}

  private static List<Sample> samples(Expr call) {
    ContainmentTest source = new ContainmentTest();
    source.random.setSeed(Settings.seed());
    return SAMPLES.computeIfAbsent(
        call,
        key ->
            Stream.generate(() -> new double[] {source.number(), source.number()})
                .limit(TRIES)
                .map(at -> new Sample(at[0], at[1], truth(call, at[0], at[1])))
                .toList());
  }

  private final Random random = new Random(Settings.seed() + 1);

  static Stream<Named<Expr>> calls() {
    return Stream.concat(
            Op.all().stream()
                .filter(op -> !op.names().isEmpty() && op.arity() < 3 && op != Basic.CANTOR)
                .map(op -> op.arity() == 1 ? op.of(X) : op.of(X, Y)),
            Stream.of(
                    "x + y",
                    "x - y",
                    "x y",
                    "x/y",
                    "-x",
                    "x^2",
                    "x^3",
                    "x^-2",
                    "x^11",
                    "x^(1/3)",
                    "x^-1.5",
                    "0.1 + pi x + e",
                    "if(x < y, x, 2)",
                    "if(x >= 0 and y != 0 or not x > y, 1/y, x)")
                .map(Fixtures::expr))
        .map(call -> Named.of(Fixtures.text(call), call));
  }

  /** Numbers of all sizes, many of them at or beside 0, ±1 and the multiples of π/2. */
  private double number() {
    double size =
        Math.pow(
            10,
            random.nextInt(4) == 0 ? -12 * random.nextDouble() : 2.5 * random.nextDouble() - 1.2);
    double signed = random.nextBoolean() ? size : -size;
    return switch (random.nextInt(8)) {
      case 0 -> random.nextInt(5) - 2;
      case 1 -> random.nextInt(3) - 1 + signed * 1e-3;
      case 2 -> (random.nextInt(9) - 4) * Math.PI / 2;
      default -> signed;
    };
  }

  private Interval around(double x) {
    return random.nextInt(3) == 0
        ? Interval.of(x)
        : Interval.between(x, x + number())
            .hull(Interval.of(random.nextBoolean() ? x : x - number()));
  }

  private static Optional<Apfloat> truth(Expr call, double x, double y) {
    try {
      return Double.isNaN(Program.valueOf(call, x, y))
              || (x == 0 && Double.isInfinite(Program.valueOf(call, x, y)))
          ? Optional.empty()
          : Optional.of(
              Precise.value(call, Precise.exact(x), Precise.exact(y)).precision(Precise.DIGITS));
    } catch (ArithmeticException e) {
      return Optional.empty();
    }
  }

  private static boolean contains(Interval range, Apfloat value) {
    Apfloat slack = ApfloatMath.abs(value).multiply(SLACK);
    return !range.isEmpty()
        && (Double.isInfinite(range.lo())
            || Precise.exact(range.lo()).compareTo(value.add(slack)) <= 0)
        && (Double.isInfinite(range.hi())
            || Precise.exact(range.hi()).compareTo(value.subtract(slack)) >= 0);
  }

  @ParameterizedTest
  @MethodSource("calls")
  void anIntervalContainsTheValueAndMarksWhereThereIsNone(Expr call) {
    Enclosing compiled = Enclosing.of(call);
    int tight = 0;
    for (Sample sample : samples(call)) {
      double x = sample.x;
      double y = sample.y;
      Interval[] box = {around(x), around(y)};
      Interval range = compiled.range(box);
      String where = Arrays.toString(box) + " gives " + range + " for " + x + ", " + y;
      sample.truth.ifPresent(value -> assertThat(contains(range, value)).as(where).isTrue());
      assertThat(range.partial() || !Double.isNaN(Program.valueOf(call, x, y))).as(where).isTrue();
      tight += range.width() <= 1e-13 * range.magnitude() ? 1 : 0;
    }
    assertThat(tight).isPositive();
  }

  @ParameterizedTest
  @MethodSource("calls")
  void aBallContainsTheValueAtLowPrecisionAndHasItsDigitsAtHigh(Expr call) {
    Enclosing compiled = Enclosing.of(call);
    int known = 0;
    for (Sample sample : samples(call)) {
      double[] point = {sample.x, sample.y};
      Optional<Apfloat> truth = sample.truth;
      Ball fine = compiled.at(point, 320).get(0);
      if (truth.isPresent() && fine.sign() != 0) {
        known++;
        Apfloat miss =
            new Apfloat(fine.show(Precise.DIGITS), Precise.DIGITS)
                .subtract(truth.get())
                .divide(truth.get());
        assertThat(miss.doubleValue()).as(Arrays.toString(point)).isCloseTo(0, within(1e-25));
        for (int bits : new int[] {12, 40, 100}) {
          Ball coarse = compiled.at(point, bits).get(0);
          assertThat(fine.minus(coarse).sign())
              .as("%s at %d bits", Arrays.toString(point), bits)
              .isZero();
        }
      }
    }
    assertThat(known).isGreaterThan(TRIES / 20);
  }

  /**
   * The mean of an analytic function round a circle is its value at the centre, and its integral
   * round it is 0. So a wrong formula, sign or branch shows.
   */
  @ParameterizedTest
  @MethodSource("calls")
  void aComplexBoxContainsTheAnalyticContinuation(Expr call) {
    Enclosing compiled = Enclosing.of(call);
    int nodes = 32;
    int analytic = 0;
    for (int i = 0; i < TRIES; i++) {
      double x = number();
      ComplexBox y = ComplexBox.of(Interval.of(number()));
      double reach = Math.abs(number());
      ComplexBox whole =
          compiled
              .continued(
                  ComplexBox.of(
                      Interval.of(x).plus(Interval.within(reach)), Interval.within(reach)),
                  y)
              .get(0);
      double size = whole.modulus().hi();
      if (whole.isAnalytic() && size < 1e100 && reach > 0) {
        analytic++;
        double mean = 0;
        double twist = 0;
        double allowed = 1e-9 * size;
        for (int j = 0; j < nodes; j++) {
          double angle = 2 * Math.PI * j / nodes;
          double radius = reach * (i % 2 == 0 ? 0.3 : 0.99);
          ComplexBox at =
              compiled
                  .continued(
                      ComplexBox.of(
                          Interval.of(x + radius * Math.cos(angle)),
                          Interval.of(radius * Math.sin(angle))),
                      y)
                  .get(0);
          assertThat(
                  List.of(
                      at.re().intersect(whole.re()),
                      at.im().intersect(whole.im()),
                      at.modulus().intersect(whole.modulus())))
              .as("%s ± %s", x, reach)
              .noneMatch(Interval::isEmpty);
          allowed += (at.re().width() + at.im().width()) / nodes;
          mean += at.re().middle() / nodes;
          twist +=
              (at.re().middle() * Math.cos(angle) - at.im().middle() * Math.sin(angle)) / nodes;
        }
        if (i % 2 == 0) {
          allowed += 1e-14 * size * Math.abs(x) / reach;
          assertThat(mean)
              .as("%s ± %s", x, reach)
              .isCloseTo(compiled.range(Interval.of(x), y.re()).middle(), within(allowed));
          assertThat(twist).as("%s ± %s", x, reach).isCloseTo(0, within(allowed));
        }
      }
    }
    assertThat(analytic).isPositive();
  }

  @Test
  void aConstantThatCancelsIsWorkedOutInBalls() {
    Interval gap = Enclosing.valueOf(Fixtures.expr("exp(pi sqrt(163)) - 262537412640768744"));
    assertThat(new double[] {gap.lo(), gap.hi()})
        .containsExactly(
            new double[] {-7.499274028018143e-13, -7.499274028018143e-13}, within(1e-27));
  }

  @Test
  void theCantorFunctionIsExactInItsGaps() {
    Enclosing cantor = Enclosing.of(Basic.CANTOR.of(X));
    assertThat(cantor.range(new Interval(0.4, 0.6))).isEqualTo(Interval.of(0.5));
    assertThat(cantor.range(Interval.of(0.25)).contains(1 / 3.0)).isTrue();
  }
}
