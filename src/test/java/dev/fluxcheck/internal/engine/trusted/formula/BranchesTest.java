package dev.fluxcheck.internal.engine.trusted.formula;

import static dev.fluxcheck.Fixtures.expr;
import static dev.fluxcheck.Fixtures.extent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.regularity.Extent;
import dev.fluxcheck.internal.engine.trusted.regularity.Regularity;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Lowering;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BranchesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          atan2(y, x) | 1..2, -1..1 | true
          atan2(y, x) | -2..-1, 0..1 | true
          atan2(y, x) | -2..-1, -1..-0.5 | true
          atan2(y, x) | -1..1, 1..2 | true
          atan2(y, x) | -1..1, -2..-1 | true
          atan2(y, x) | 0.1..1, 1..2 | true
          atan2(y, x) | -1..-0.1, -2..-1 | true
          atan2(y, x) | -2..-1, -1..1 | false
          atan2(y, x) | -2..-1, -1..0 | false
          atan2(y, x) | 0..1, 0..1 | false
          atan2(y, x) | 0..1, -1..1 | false
          atan2(1, sqrt(x)) | -1..1, 0..1 | false
          floor(x) | 0.5..0.75, 0..1 | true
          floor(x) | -1..2, 0..1 | true
          floor(x) | 0..9, 0..1 | false
          floor(x) | 1e17..1e17, 0..1 | false
          H(x y) | 1..2, -1..1 | true
          H(x y) | -1..1, -2..-1 | true
          H(x + y) | 1..2, -3..1 | false
          H(x y) | -1..1, -1..1 | false
          H((sqrt(x) + 1) y) | -1..1, -1..1 | false
          abs(sqrt(x)) | -1..1, 0..1 | false
          """)
  void aBranchIsTakenOnlyIfItHasTheCallsValuesOnTheWholeBox(
      String text, String sides, boolean taken) {
    Interval[] box = extent(sides).box();
    Expr.Call call = (Expr.Call) Lowering.lower(expr(text));
    Expr branch = Branches.taken(call, part -> Enclosing.of(part).range(box));
    assertThat(branch.equals(call)).isEqualTo(!taken);
    for (double[] point :
        List.of(
            new double[] {box[0].lo(), box[1].hi()},
            new double[] {box[0].hi(), box[1].lo()},
            Extent.somewhere(box, 0),
            Extent.somewhere(box, 1))) {
      assertThat(Program.valueOf(branch, point))
          .isCloseTo(Program.valueOf(call, point), within(1e-15));
    }
  }

  @Test
  void oneTestDecidesThoughTheOtherHasNoValue() {
    Interval[] box = extent("1..2").box();
    Stream.of("if(log(-x) > 0 or x > 0, 3, 4)", "if(log(-x) > 0 and x < 0, 4, 3)")
        .forEach(
            text ->
                assertThat(Regularity.of(expr(text)).resolved(box, Map.of()).formula())
                    .isEqualTo(expr("3")));
  }
}
