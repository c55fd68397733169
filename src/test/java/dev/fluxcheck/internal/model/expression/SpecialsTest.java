package dev.fluxcheck.internal.model.expression;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.algebra.MultiIndex;
import dev.fluxcheck.internal.engine.symbolic.Symbolic;
import dev.fluxcheck.internal.engine.trusted.enclosure.Ball;
import dev.fluxcheck.internal.engine.trusted.enclosure.ComplexBox;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.engine.trusted.series.Ladders;
import dev.fluxcheck.internal.language.bind.Constants;
import dev.fluxcheck.internal.language.bind.Formulas;
import dev.fluxcheck.internal.language.bind.Scope;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The special functions against mpmath's values, which bench/special_values.py wrote. */
@Execution(ExecutionMode.CONCURRENT)
class SpecialsTest {
  private static final Path VALUES =
      Path.of(System.getProperty("fluxcheck.special", "src/test/resources/special.tsv"));
  private static final int BITS = 128;

  static Stream<Arguments> functions() throws IOException {
    return Files.readAllLines(VALUES).stream()
        .map(line -> line.split("\t"))
        .collect(
            Collectors.groupingBy(
                row -> row[0].substring(0, row[0].indexOf('(')), TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(each -> Arguments.of(each.getKey(), each.getValue()));
  }

  private static Ball ball(String digits) {
    return Ball.of(((Expr.Num) Exprs.decimal(new BigDecimal(digits))).exact(), 4 * BITS);
  }

  private static boolean contains(Interval range, String digits) {
    double value = Double.parseDouble(digits);
    return !range.partial()
        && (range.lo() <= value || value == Double.NEGATIVE_INFINITY)
        && (range.hi() >= value || value == Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("functions")
  void everyEnclosureContainsTheReferenceValue(String name, List<String[]> rows) {
    int narrow = 0;
    int bounded = 0;

    for (String[] row : rows) {
      String place = String.join(" ", row);
      Expr formula = Formulas.scalar(row[0], List.of("x"));
      Enclosing enclosing = Enclosing.of(formula);
      double x = Double.parseDouble(row[1]);
      double height = Double.parseDouble(row[3]);
      Ball reference = ball(row[2]);
      Ball found = enclosing.at(new double[] {x}, BITS).get(0);
      assertThat(
              found.isKnown()
                  && found.minus(reference.widened(reference.shifted(-BITS - Byte.SIZE))).sign()
                      == 0)
          .as("the ball, " + place)
          .isTrue();
      narrow += found.blur() < reference.top() - 53 ? 1 : 0;
      assertThat(contains(enclosing.range(Interval.of(x)), row[2]))
          .as("the point, " + place)
          .isTrue();
      Interval wide = enclosing.range(new Interval(x - height / 3, x + height / 9));
      assertThat(wide.partial() || contains(wide, row[2])).as("the interval, " + place).isTrue();
      ComplexBox box =
          enclosing
              .continued(
                  ComplexBox.of(
                      new Interval(x - height / 3, x + height / 9), Interval.within(height)))
              .get(0);
      assertThat(!box.isAnalytic() || (contains(box.re(), row[4]) && contains(box.im(), row[5])))
          .as("the box, " + place)
          .isTrue();
      bounded += box.isAnalytic() && box.modulus().isFinite() ? 1 : 0;
      Program doubles = Program.of(List.of(formula));
      double value = doubles.at(x)[0];
      double rounding = doubles.rounding(x)[0];
      // The reference is rounded too.
      if (Math.abs(reference.top()) < 500) {
        assertThat(rounding).as("the rounding, " + place).isFinite();
        assertThat(value)
            .as("the double, " + place)
            .isCloseTo(Double.parseDouble(row[2]), Offset.offset(rounding + Math.ulp(value)));
      }
    }
    assertThat(narrow).isGreaterThan(rows.size() * 9 / 10);
    assertThat(bounded).isGreaterThan(rows.size() / 2);
  }

  @ParameterizedTest
  @MethodSource("dev.fluxcheck.internal.model.expression.Higher#all")
  void symjaAndTheTableAgreeWithDifferences(Higher function) {
    Expr x = Exprs.variable(0);
    Expr step = Exprs.decimal(1e-20);
    for (int n = 0; n < 4; n++) {
      List<Expr> arguments = List.of(Exprs.integer(n), Exprs.integer(n / 2), x);
      Expr.Call call =
          new Expr.Call(
              function,
              function.arity() == 3
                  ? arguments
                  : (function.arity() == 2 ? List.of(arguments.get(0), x) : List.of(x)));
      Expr quotient =
          Exprs.div(Exprs.sub(Exprs.substitute(call, List.of(Exprs.add(x, step))), call), step);
      Expr symja =
          Symbolic.d(TypedForm.scalar(List.of("x"), call)).form().coefficient(MultiIndex.of(0));
      List<Ball> values =
          Enclosing.of(List.of(quotient, symja, function.slope(call.arguments())))
              .at(new double[] {0.37}, 2 * BITS);
      for (Ball slope : values.subList(1, 3)) {
        assertThat(slope.minus(values.get(0)).range().magnitude())
            .as(call.toString())
            .isLessThan(1e-14);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "besselj(m, x)",
        "besseli(m, x)",
        "bessely(m, x)",
        "besselk(m, x)",
        "jn(m, x)",
        "gamma(m + x)",
        "x^m"
      })
  void theRecurrencesKeepEveryValue(String text) {
    Scope scope = Scope.of(List.of("x"), Constants.of("m").asSymbols());
    Expr sum =
        Lowering.lower(
            Symbols.asVariables(List.of(Expr.Named.positive("m")), 1)
                .apply(
                    Formulas.scalar(
                        IntStream.of(-2, 0, 1, 3)
                                .mapToObj(
                                    k ->
                                        k
                                            + ".7 "
                                            + text.replace("m,", "m + " + k + ",")
                                                .replace("m + x", "m + x + " + k)
                                                .replace("^m", "^(m + " + k + ")"))
                                .collect(Collectors.joining(" + "))
                            + " + sin(x)",
                        scope)));
    for (double order : List.of(0.5, 2.0, 0.3)) {
      Expr reduced = Ladders.reduced(sum, true);
      assertThat(reduced).isNotEqualTo(sum);
      assertThat(
              Enclosing.of(Exprs.sub(sum, reduced))
                  .at(new double[] {1.3, order}, BITS)
                  .get(0)
                  .range()
                  .magnitude())
          .isLessThan(1e-25);
    }
  }
}
