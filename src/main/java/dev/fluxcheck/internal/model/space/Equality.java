package dev.fluxcheck.internal.model.space;

import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An equation, with each side as its signed terms, and each term as its components.
 *
 * @param kind something of the sides' kind and degree, to print components as
 * @param vacuous whether it reads 0 = 0 because some form's degree is above the dimension
 * @param differentiates whether it takes any derivative
 */
public record Equality(
    List<List<Expr>> left,
    List<List<Expr>> right,
    Operand kind,
    boolean vacuous,
    boolean differentiates) {
  public static Equality of(
      List<Operand> left,
      List<Operand> right,
      Operand kind,
      List<String> names,
      boolean overflowed,
      boolean differentiates) {
    Function<Operand, List<Expr>> components = term -> kind.components(term, names);
    boolean empty =
        Stream.concat(left.stream(), right.stream())
            .flatMap(term -> term.entries().stream())
            .allMatch(Exprs.ZERO::equals);
    return new Equality(
        left.stream().map(components).toList(),
        right.stream().map(components).toList(),
        kind,
        components.apply(kind).isEmpty() || (empty && overflowed),
        differentiates);
  }

  public static List<Expr> sum(List<List<Expr>> terms) {
    return IntStream.range(0, terms.get(0).size())
        .mapToObj(i -> terms.stream().map(term -> term.get(i)).reduce(Exprs.ZERO, Exprs::add))
        .toList();
  }

  /** The left side less the right. */
  public List<Expr> gaps() {
    return sum(List.of(sum(left), sum(right).stream().map(Exprs::neg).toList()));
  }

  /** The components of both sides in turn. */
  public List<Expr> both() {
    return Stream.concat(sum(left).stream(), sum(right).stream()).toList();
  }

  /** With the sign of one term changed; those of the right side are counted after the left's. */
  public Equality flipped(int term) {
    List<List<Expr>> all = new ArrayList<>(left);
    all.addAll(right);
    all.set(term, all.get(term).stream().map(Exprs::neg).toList());
    return new Equality(
        all.subList(0, left.size()),
        all.subList(left.size(), all.size()),
        kind,
        vacuous,
        differentiates);
  }

  /** Some components as a thing of the sides' kind. */
  public Operand operand(List<Expr> components, List<String> coordinates) {
    return components.stream().allMatch(Exprs.ZERO::equals)
        ? new Operand.Scalar(Exprs.ZERO)
        : kind.with(components, coordinates);
  }

  public Equality map(UnaryOperator<Expr> change) {
    UnaryOperator<List<List<Expr>>> side =
        terms -> terms.stream().map(term -> term.stream().map(change).toList()).toList();
    return new Equality(side.apply(left), side.apply(right), kind, vacuous, differentiates);
  }

  /** Whether both sides are plain numbers, the same in any space. */
  public boolean isConstant() {
    return !differentiates()
        && both().size() == 2
        && both().stream().allMatch(each -> each.variables() == 0)
        && Symbols.free(both()).isEmpty();
  }
}
