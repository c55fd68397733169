package dev.fluxcheck.internal.engine.trusted.regularity;

import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.engine.trusted.formula.Seam;
import dev.fluxcheck.internal.engine.trusted.series.Algebra;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Expr.Call;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Lowering;
import dev.fluxcheck.internal.model.expression.Op;
import dev.fluxcheck.internal.model.expression.Slopes;
import dev.fluxcheck.internal.model.expression.Smooth;
import dev.fluxcheck.internal.support.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shows that a function vanishes on no open set. Open means open along the free axes; the other
 * variables are constants, and what is shown must hold at each of their values.
 */
public final class Thin {
  private static final int HIGHEST_ORDER = 3;
  private static final int MOST_CUTS = 3;

  /** Slopes grow with each order. The squared sizes of what they are taken of add up to this. */
  private static final int MOST_WORK = 20_000;

  /** These vanish only where their first argument does. */
  private static final Set<Op> WITH_ARGUMENT =
      Set.of(
          Basic.NEG,
          Basic.ABS,
          Basic.SIGN,
          Basic.DIV,
          Basic.POW,
          Smooth.SQRT,
          Smooth.CBRT,
          Smooth.ASIN,
          Smooth.ATAN,
          Smooth.SINH,
          Smooth.TANH,
          Smooth.ASINH,
          Smooth.ATANH,
          Smooth.ERF,
          Smooth.EXPM1,
          Smooth.LOG1P);

  private static final Set<Op> FIELD =
      Set.of(Basic.ADD, Basic.SUB, Basic.MUL, Basic.DIV, Basic.NEG);

  private final Interval[] box;
  private final long free;
  private long work;

  private Thin(Interval[] box, long free) {
    this.box = box;
    this.free = free;
  }

  /**
   * Functions of the constants alone, one of which is 0 whenever the function vanishes on an open
   * part of the box. With none it never does; the result is empty if nothing could be shown.
   */
  public static Optional<List<Expr>> exceptions(Expr function, Interval[] box, long free) {
    Thin thin = new Thin(box, free);
    List<Expr> functions = new ArrayList<>(List.of(Lowering.lower(function)));
    if (thin.isNonzero(functions.get(0))) {
      return Optional.of(List.of());
    }
    // The chain rule gives no slope where a root inside stays at its edge.
    Seam.within(functions).stream()
        .filter(seam -> (seam.function().variables() & free) != 0)
        .flatMap(seam -> FlatRoots.flatWhere(seam).stream())
        .forEach(functions::add);
    return thin.ofAll(functions, HIGHEST_ORDER);
  }

  /** Functions one of which is 0 wherever a lowered one is. */
  public static List<Expr> factors(Expr function) {
    if (!(function instanceof Call call)) {
      return List.of(function);
    }
    if (call.op() == Basic.MUL) {
      return call.arguments().stream().flatMap(part -> factors(part).stream()).distinct().toList();
    }
    return WITH_ARGUMENT.contains(call.op()) ? factors(call.argument(0)) : List.of(function);
  }

  private boolean isNonzero(Expr function) {
    Interval range = Enclosing.of(function).range(box);
    return range.isEmpty() || range.excludesZero();
  }

  private Optional<List<Expr>> ofAll(List<Expr> functions, int order) {
    Set<Expr> exceptions = new LinkedHashSet<>();
    for (Expr factor :
        functions.stream().flatMap(each -> factors(each).stream()).distinct().toList()) {
      Optional<List<Expr>> own = of(factor, order);
      if (own.isEmpty()) {
        return own;
      }
      exceptions.addAll(own.get());
    }
    return Optional.of(List.copyOf(exceptions));
  }

  /** Where a function vanishes on an open set, so do its slopes. */
  private Optional<List<Expr>> of(Expr factor, int order) {
    Deadline.check();
    if (isNonzero(factor)) {
      return Optional.of(List.of());
    }
    if ((factor.variables() & free) == 0) {
      return Optional.of(List.of(factor)).filter(exception -> factor.variables() != 0);
    }
    if (isNonzeroSomewhere(factor, box, MOST_CUTS)) {
      return Optional.of(List.of());
    }
    if (order == 0) {
      return Optional.empty();
    }
    // The zeros of one function are isolated, so its argument would be constant.
    Expr varying =
        factor instanceof Call call && call.op() instanceof Smooth ? call.argument(0) : factor;
    int size = Exprs.subtrees(List.of(varying)).size();
    work += (long) size * size;
    if (work > MOST_WORK) {
      return Optional.empty();
    }
    List<Expr> gradient = Slopes.gradient(varying, box.length);
    Optional<List<Expr>> fewest = Optional.empty();
    for (int axis : Extent.axes(factor.variables() & free)) {
      Expr slope = gradient.get(axis);
      for (Expr written : List.of(slope, Algebra.on(box).collect(slope))) {
        if (fewest.filter(List::isEmpty).isEmpty()) {
          fewest =
              Stream.concat(
                      fewest.stream(), ofAll(List.of(Lowering.lower(written)), order - 1).stream())
                  .min(Comparator.comparingInt(List::size));
        }
      }
    }
    return fewest;
  }

  /** A quotient of analytic functions that is not 0 at one point of a box is 0 on no open part. */
  private boolean isNonzeroSomewhere(Expr function, Interval[] part, int cuts) {
    Enclosing values = Enclosing.of(function);
    if (values.range(part).isEmpty()) {
      return true;
    }
    if (isMeromorphic(function, part)) {
      double[] general = Extent.somewhere(part, 0);
      return IntStream.range(0, 2)
          .mapToObj(
              origin ->
                  values.range(
                      IntStream.range(0, part.length)
                          .mapToObj(
                              axis ->
                                  (free >>> axis & 1) == 0
                                      ? part[axis]
                                      : Interval.of(
                                          origin == 1 && part[axis].contains(0)
                                              ? 0
                                              : general[axis]))
                          .toArray(Interval[]::new)))
          .anyMatch(value -> !value.partial() && value.excludesZero());
    }
    for (int axis : Extent.axes(cuts == 0 ? 0 : function.variables() & free)) {
      if (part[axis].contains(0)) {
        return IntStream.of(1, -1)
            .allMatch(
                sign -> {
                  Interval[] half = part.clone();
                  half[axis] = part[axis].intersect(Interval.withSign(sign));
                  return half[axis].isEmpty() || isNonzeroSomewhere(function, half, cuts - 1);
                });
      }
    }
    return false;
  }

  private boolean isMeromorphic(Expr function, Interval[] part) {
    if (!(function instanceof Call call) || (call.variables() & free) == 0) {
      return true;
    }
    if (FIELD.contains(call.op())
        || (call.op() == Basic.POW && Seam.of(call).stream().allMatch(seam -> seam.side() == 0))) {
      return call.arguments().stream().allMatch(argument -> isMeromorphic(argument, part));
    }
    return Regularity.isAnalytic(call.op() == Smooth.TAN ? call.argument(0) : call, part);
  }
}
