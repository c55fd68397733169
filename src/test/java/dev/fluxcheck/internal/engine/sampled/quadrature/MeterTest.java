package dev.fluxcheck.internal.engine.sampled.quadrature;

import static dev.fluxcheck.Fixtures.expr;
import static dev.fluxcheck.Fixtures.typed;
import static dev.fluxcheck.internal.engine.sampled.quadrature.Boxes.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.engine.data.Partial;
import dev.fluxcheck.internal.engine.data.Samples;
import dev.fluxcheck.internal.engine.sampled.flux.LevelSearch;
import dev.fluxcheck.internal.support.Budget;
import dev.fluxcheck.internal.support.Deadline;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeterTest {
  @Test
  void anAllowanceCountsSurveysAsEightSamples() {
    Meter meter = new Meter();
    meter.countSample();
    meter.allow(9);
    meter.countSurvey();
    assertThat(meter.isSpent()).isFalse();
    meter.countSample();
    assertThat(meter.isSpent()).isTrue();
    assertThat(meter.samples()).isEqualTo(2);
  }

  @Test
  void everyLongComputationHeedsTheDeadline() {
    List<Runnable> computations =
        List.of(
            () -> Integrator.integral(typed("sin(1e4 x) dx", 1), Block.of(0, 1).chain()),
            () -> LevelSearch.of(expr("x"), Block.of(0, 1), 0.5, 0),
            () -> typed("dx", 2).wedge(typed("dy", 2)),
            () ->
                new Samples(new double[][] {{0, 1, 2}}, new double[][] {{0, 1, 2}})
                    .at(new double[1], List.of(List.of(new Partial(1, 0, 0)))));
    for (Runnable computation : computations) {
      assertThatThrownBy(
              () ->
                  Deadline.within(
                      Budget.ofClock(Duration.ofSeconds(-1)),
                      () -> {
                        computation.run();
                        return 0;
                      }))
          .isInstanceOf(Deadline.Passed.class);
    }
  }

  @Test
  void facesOfMoreDimensionsGetMoreSamples() {
    assertThat(IntStream.of(1, 2, 3).mapToLong(n -> Effort.forFaces(n).samples()))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void theDeadlineIsCheckedEveryFewThousandSamples() {
    Meter meter = new Meter();

    assertThatThrownBy(
            () ->
                Deadline.within(
                    Budget.ofClock(Duration.ofSeconds(-1)),
                    () -> {
                      IntStream.range(0, 9_000).forEach(i -> meter.countSample());
                      return 0;
                    }))
        .isInstanceOf(Deadline.Passed.class);
  }

  @Test
  void surveysOfABoxAndOfItsSeamsAreWork() {
    Meter meter = new Meter();
    meter.allow(16);
    new TypedIntegrand(expr("H(x)"), 1, meter)
        .terrain(box("-1..1"), new BitSet())
        .seams()
        .get(0)
        .bounds(box("-1..1"));
    assertThat(meter.isSpent()).isTrue();
  }
}
