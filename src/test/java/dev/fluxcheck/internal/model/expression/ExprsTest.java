package dev.fluxcheck.internal.model.expression;

import static dev.fluxcheck.Fixtures.assertNear;
import static dev.fluxcheck.Fixtures.expr;
import static dev.fluxcheck.Fixtures.number;
import static dev.fluxcheck.Fixtures.text;
import static dev.fluxcheck.Fixtures.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluxcheck.Calculus;
import dev.fluxcheck.Fixtures;
import dev.fluxcheck.algebra.MultiIndex;
import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.geometry.SingularBlock;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.Region;
import dev.fluxcheck.internal.model.evaluate.TypedForm;
import dev.fluxcheck.internal.model.evaluate.TypedMap;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExprsTest {
  private static final Expr X = Exprs.variable(0);

  @Test
  void zerosAndOnesAreDropped() {
    assertThat(
            List.of(
                Exprs.add(Exprs.ZERO, X),
                Exprs.add(X, Exprs.ZERO),
                Exprs.sub(X, Exprs.ZERO),
                Exprs.mul(Exprs.ONE, X),
                Exprs.mul(X, Exprs.ONE),
                Exprs.div(X, Exprs.ONE),
                Exprs.neg(Exprs.sub(Exprs.ZERO, X))))
        .containsOnly(X);
    assertThat(
            List.of(Exprs.mul(X, Exprs.ZERO), Exprs.mul(Exprs.ZERO, X), Exprs.div(Exprs.ZERO, X)))
        .containsOnly(Exprs.ZERO);
    assertThat(text(Exprs.addSigned(Exprs.addSigned(X, 1, X), -1, X))).isEqualTo("x + x - x");
    assertThat(Program.valueOf(Exprs.neg(Exprs.integer(2)))).isEqualTo(-2);
  }

  @Test
  void decimalsAreExact() {
    assertThat(((Expr.Num) Exprs.decimal(0.1)).exact()).isEqualTo(new BigFraction(1, 10));
    assertThat(Exprs.decimal(new BigDecimal("2e3"))).isEqualTo(Exprs.integer(2000));
    assertThat(Program.valueOf(Exprs.decimal(1.2345678901234567e-300)))
        .isEqualTo(1.2345678901234567e-300);
    assertThat(
            Expr.Num.of(
                    new BigFraction(
                        BigInteger.TEN.pow(400).add(BigInteger.ONE), BigInteger.TEN.pow(400)))
                .value())
        .isOne();
  }

  @Test
  void treesKnowTheirVariablesAndDepthAndCompareByStructure() {
    Expr tree = expr("sin(x z) + 2");
    assertThat(tree.variables()).isEqualTo(0b101);
    assertThat(tree.depth()).isEqualTo(3);
    assertThat(tree)
        .isEqualTo(expr("sin(x z) + 2"))
        .hasSameHashCodeAs(expr("sin(x z) + 2"))
        .isNotEqualTo(expr("sin(z x) + 2"))
        .doesNotHaveSameHashCodeAs(expr("sin(z x) + 2"))
        .doesNotHaveSameHashCodeAs(expr("sin(x z) + 3"));
    assertThat(X).isNotEqualTo(Exprs.variable(1));
    assertThat(Exprs.decimal(0.5)).isNotEqualTo(Exprs.ONE).isNotEqualTo(Exprs.decimal(1.5));
    assertThat(tree.toString()).startsWith("ADD[SIN[MUL[");
    assertThatThrownBy(() -> Smooth.SIN.of(X, X)).hasMessageContaining("takes 1 arguments, not 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x x | x^2
          (1 + 2) (5 - 1)/8 + x | 1.5 + x
          x/x + 1/(1 - 1) | x/x + 1/0
          e^x + 2^x | exp(x) + 2^x
          x < y | x - y < 0
          if(1 < 2, x, acot(2)) | if(-1 < 0, x, atan(0.5))
          1e300*2e300*1e300*x | 2e600*1e300*x
          """)
  void loweringFoldsConstantsAndNothingElse(String typed, String lowered) {
    assertThat(text(Lowering.lower(expr(typed)))).isEqualTo(lowered);
  }

  @Test
  void typedFormsAndMapsAreValues() {
    assertThat(typed("x dy + 0 dx", 2))
        .isEqualTo(typed("x dy", 2))
        .hasSameHashCodeAs(typed("x dy", 2))
        .isNotEqualTo(typed("x dx", 2))
        .isNotEqualTo(typed("x dy", 3))
        .doesNotHaveSameHashCodeAs(typed("y dy", 2));
    assertThat(typed("x dy", 2).toString()).startsWith("{[1]=");
    assertThatThrownBy(() -> new TypedForm(List.of("x"), 1, Map.of(MultiIndex.EMPTY, X)))
        .hasMessageContaining("no component");
    TypedMap map = (TypedMap) Calculus.map("s t, s, 1", "s", "t");
    assertThat(map)
        .isEqualTo(Calculus.map("a b, a, 1", "a", "b"))
        .hasSameHashCodeAs(Calculus.map("a b, a, 1", "a", "b"))
        .isNotEqualTo(Calculus.map("a b, a, 1", "a", "b", "c"))
        .doesNotHaveSameHashCodeAs(Calculus.map("s", "s"));
    assertThat(map.toString()).startsWith("[MUL[");
    assertThat(map.jacobian(2, 3)).isEqualTo(new double[][] {{3, 2}, {1, 0}, {0, 0}});
    assertNear(map.rounding(2, 3), number("18u"));
    assertThat(map.isIdentity()).isFalse();
    assertThat(TypedMap.identity(List.of("a", "b")).isIdentity()).isTrue();
  }

  @Test
  void aRegionBecomesItsChain() {
    Block block = Block.of(0.1, 2, -1, 3);
    Region region = Region.of(List.of("x", "y"), Region.sides(block));
    assertThat(region.cells().get(0).block()).isEqualTo(block);
    assertThat(region.chain().terms())
        .isEqualTo(Map.of(SingularBlock.of(TypedMap.identity(List.of("x", "y")), block), 1L));
  }

  @Test
  void largeFractionsAreRoundedOnceAndNotFolded() {
    assertThat(Expr.Num.of(new BigFraction((1L << 53) + 1, 7L)).value())
        .isEqualTo(
            new BigDecimal((1L << 53) + 1)
                .divide(new BigDecimal(7), MathContext.DECIMAL128)
                .doubleValue());
    assertThat(Lowering.lower(expr("1e-300*2e-300*3e-300"))).isInstanceOf(Expr.Call.class);
  }

  /** Each tree has 2²⁰⁰ paths, so a comparison along all of them would never end. */
  @Test
  void twoCopiesOfATreeWithSharedPartsAreComparedAndLoweredOnce() {
    List<Expr> trees =
        Stream.of("x", "x", "y")
            .map(
                leaf ->
                    Stream.iterate(
                            Fixtures.expr(leaf), each -> Basic.ADD.of(each, Smooth.SIN.of(each)))
                        .skip(200)
                        .findFirst()
                        .orElseThrow())
            .toList();
    assertThat(trees.get(0).equals(trees.get(1))).isTrue();
    assertThat(Lowering.lower(trees.get(1)).equals(trees.get(0))).isTrue();
    assertThat(trees.get(1).equals(trees.get(2))).isFalse();
  }
}
