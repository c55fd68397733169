package dev.fluxcheck.internal.engine.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.internal.engine.trusted.enclosure.Ball;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.language.bind.Formulas;
import dev.fluxcheck.internal.model.expression.Expr;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Symja finds the signs of constants in doubles, so it must never be left to go by one. */
class FaintConstantsTest {
  private static final List<String> FAINT =
      List.of(
          "pi - 3.14159265358979323846",
          "pi - 3.14159265358979323847",
          "sqrt(2) - 1.41421356237309504880",
          "sqrt(2) - 1.41421356237309504881",
          "(pi + x) - (3.14159265358979323846 + x)",
          "(pi + x) - (3.14159265358979323847 + x)",
          "sqrt(2 + x - x) - 1.41421356237309504881",
          "log(e/2.71828182845904523536)",
          "log(e/2.71828182845904523537)",
          "cos(1.57079632679489661923)",
          "cos(1.57079632679489661924)",
          "atan(1e30) - pi/2",
          "tanh(40) - 1",
          "acos(1/3) - 1.23095941734077468214",
          "exp(-1000) - exp(-999)",
          "-exp(-1000)",
          "erf(7) - 1");

  static Stream<String> formulas() {
    return Stream.of(
            "sqrt(C^2)",
            "(C^2)^(1/4) (C^2)^(1/4)",
            "exp(log(C^2)/2)",
            "sqrt(C^2 y^2)",
            "(C^4)^(3/4)",
            "log(C^2)",
            "acos(cos(C))",
            "acosh(cosh(C))",
            "asin(sin(pi/2 + C)) - pi/2",
            "atan(tan(pi/2 + C))",
            "atan(C) + atan(1/C)",
            "sqrt(sin(C)^2)",
            "sqrt((y C)^2)/C")
        .flatMap(
            shape ->
                FAINT.stream()
                    .map(constant -> "y (" + shape.replace("C", "(" + constant + ")") + ")"));
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void shorteningKeepsTheValue(String typed) {
    Expr formula = Formulas.scalar(typed, List.of("x", "y"));
    Expr shortened = Simplifier.shorten(formula);
    List<Ball> values =
        Enclosing.of(List.of(formula, shortened)).at(new double[] {0.5, 0.75}, 4096);
    assertThat(values).allMatch(value -> value.sign() != 0);
    assertThat(values.get(0).minus(values.get(1)).sign()).as("%s", shortened).isZero();
  }
}
