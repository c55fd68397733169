package dev.fluxcheck.internal.engine.trusted.regularity;

import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.engine.trusted.formula.Seam;
import dev.fluxcheck.internal.engine.trusted.series.Algebra;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Lowering;
import dev.fluxcheck.internal.support.Deadline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points of a box at which some functions are defined and have given signs. Some variables may
 * be pinned to formulas in the others; the conditions then no longer hold those variables.
 */
public record Zone(Extent extent, List<Condition> conditions, Map<Integer, Expr> pins) {
  /** A function lies in a set: 0, a half line with or without 0, or the whole line. */
  public record Condition(Expr function, Interval values) {}

  /** The search for a proof that a zone is empty looks at this many boxes. */
  private static final int MOST_BOXES = 1_500;

  /** It looks at fewer, if they times the size of its functions would be more than this. */
  private static final int MOST_STEPS = 60_000;

  /** Sums of up to three conditions are tried, among this many of the latest. */
  private static final int SUMMED = 8;

  /** A side whose ends differ by more than this factor is cut at their geometric mean. */
  private static final double GEOMETRIC = 16;

  public static Zone of(Extent extent) {
    return new Zone(extent, List.of(), Map.of());
  }

  /** The part in which some formulas are defined. */
  public Zone inDomainOf(List<Expr> formulas) {
    Zone inside = this;
    for (Expr formula : formulas) {
      for (Seam edge : Seam.edges(formula)) {
        if (edge.side() != 0
            && edge.kind() != Seam.Kind.POWER
            && edge.function().variables() != 0) {
          Interval side = Interval.withSign(edge.side());
          inside =
              inside.with(
                  edge.function(), edge.kind() == Seam.Kind.ROOT ? side.hull(Interval.ZERO) : side);
        }
      }
      inside =
          Seam.within(List.of(formula)).isEmpty() ? inside : inside.with(formula, Interval.ALL);
    }
    return inside;
  }

  public Zone with(Expr function, int sign) {
    return with(function, Interval.withSign(sign));
  }

  /** A condition that is linear in one variable also moves an end of the box. */
  public Zone with(Expr function, Interval values) {
    Condition more = new Condition(Lowering.lower(function), values);
    if (conditions.contains(more)) {
      return this;
    }
    Extent narrowed = extent;
    int sign = values.lo() >= 0 == values.hi() <= 0 ? 0 : (values.lo() >= 0 ? 1 : -1);
    if (sign != 0 && Long.bitCount(more.function.variables()) == 1) {
      int axis = Long.numberOfTrailingZeros(more.function.variables());
      Optional<Root> root = root(more.function, axis);
      End end = root.map(found -> End.of(found.place)).orElse(extent.lo()[axis]);
      end = end.isZero() && values.nonzero() ? End.OPEN_ZERO : end;
      boolean rising = root.isPresent() && root.get().direction == sign;
      End lo = extent.lo()[axis];
      End hi = extent.hi()[axis];
      boolean inside = end.value.lo() > lo.value.hi() && end.value.hi() < hi.value.lo();
      if (root.isPresent()
          && end.isFinite()
          && (inside || (end.isOpen() && (rising ? lo : hi).isZero()))) {
        narrowed = rising ? extent.with(axis, end, hi) : extent.with(axis, lo, end);
      }
    }
    return new Zone(narrowed, Stream.concat(conditions.stream(), Stream.of(more)).toList(), pins);
  }

  private record Root(Expr place, int direction) {}

  /** Where a function that is linear in a variable is 0, if its slope is nowhere 0. */
  private Optional<Root> root(Expr function, int axis) {
    Interval[] box = extent.box();
    return Algebra.on(box)
        .coefficients(function, axis, 1)
        .flatMap(
            terms -> {
              int direction = Enclosing.of(terms.get(1)).range(box).sign();
              Expr place = Exprs.neg(Exprs.div(terms.get(0), terms.get(1)));
              return direction == 0
                  ? Optional.empty()
                  : Optional.of(new Root(Algebra.on(box).simplify(place), direction));
            });
  }

  /** The part in which a function is 0, with a variable pinned, if one can be solved for. */
  public Optional<Zone> solved(Expr function) {
    int[] axes = Extent.axes(function.variables());
    for (int i = axes.length - 1; i >= 0; i--) {
      Optional<Root> root = root(function, axes[i]);
      if (root.isPresent()) {
        return Optional.of(pinned(axes[i], root.get().place));
      }
    }
    return Optional.empty();
  }

  private Zone pinned(int axis, Expr place) {
    List<Expr> images = Exprs.variables(extent.dimension());
    images.set(axis, place);
    Map<Integer, Expr> all = new TreeMap<>(Map.of(axis, place));
    pins.forEach((other, pin) -> all.put(other, Exprs.substitute(pin, images)));
    Zone zone = new Zone(extent, List.of(), all);
    for (Condition condition : conditions) {
      zone = zone.with(Exprs.substitute(condition.function, images), condition.values);
    }
    for (int side = -1; side <= 1; side += 2) {
      End end = (side > 0 ? extent.lo() : extent.hi())[axis];
      Interval room =
          end.isOpen() ? Interval.withSign(side) : Interval.withSign(side).hull(Interval.ZERO);
      zone = end.isFinite() ? zone.with(Exprs.sub(place, end.exact()), room) : zone;
    }
    return zone;
  }

  /** A formula with each pinned variable replaced. */
  public Expr placed(Expr formula) {
    return Exprs.substitute(
        formula,
        IntStream.range(0, extent.dimension())
            .mapToObj(axis -> pins.getOrDefault(axis, Exprs.variable(axis)))
            .toList());
  }

  /** The ranges that the conditions give. */
  public Map<Expr, Interval> known() {
    Map<Expr, Interval> known = new HashMap<>();
    conditions.forEach(each -> known.merge(each.function, each.values, Interval::intersect));
    return known;
  }

  /** Whether it is shown to have no point. False proves nothing. */
  public boolean isEmpty() {
    Interval[] box = extent.box();
    Algebra algebra = Algebra.on(box);
    Map<Expr, Interval> known = known();
    List<Condition> open = new ArrayList<>();
    for (Condition each : conditions) {
      Enclosing function = Enclosing.of(each.function);
      int root = function.indexOf(each.function);
      if (root >= 0 && function.trace(box, known)[root].isEmpty()) {
        return true;
      }
      if (!meets(function.range(box), each)) {
        boolean signed = !each.values.equals(Interval.ALL);
        open.add(
            !signed
                ? each
                : new Condition(
                    algebra.isZero(each.function) ? Exprs.ZERO : algebra.simplify(each.function),
                    each.values));
      }
    }
    return !open.isEmpty() && (contradict(open, algebra) || isEmptyByHalving(open));
  }

  /** Whether a function with this range certainly meets a condition. */
  public static boolean meets(Interval range, Condition condition) {
    return !range.partial() && range.intersect(condition.values).equals(range);
  }

  /** Whether a sum of functions that must be positive, or at least not negative, cannot be. */
  private static boolean contradict(List<Condition> all, Algebra algebra) {
    List<Condition> rising = new ArrayList<>();
    for (Condition each : all.subList(Math.max(0, all.size() - SUMMED), all.size())) {
      if (each.values.lo() >= 0) {
        rising.add(each);
      }
      if (each.values.hi() <= 0) {
        rising.add(new Condition(Exprs.neg(each.function), each.values.negate()));
      }
    }
    List<Condition> sums = new ArrayList<>();
    for (int i = 0; i < rising.size(); i++) {
      for (int j = 0; j < i; j++) {
        Condition pair = sum(rising.get(i), rising.get(j));
        sums.add(pair);
        rising.subList(0, j).forEach(third -> sums.add(sum(pair, third)));
      }
    }
    return sums.stream()
        .anyMatch(sum -> algebra.range(sum.function).intersect(sum.values).isEmpty());
  }

  private static Condition sum(Condition a, Condition b) {
    return new Condition(Exprs.add(a.function, b.function), a.values.plus(b.values));
  }

  private boolean isEmptyByHalving(List<Condition> open) {
    Work work = new Work();
    Enclosing functions = Enclosing.of(open.stream().map(Condition::function).toList());
    Map<Expr, Level> levels = new HashMap<>();
    Set<Integer> signs = new HashSet<>();
    Deque<Extent> boxes = new ArrayDeque<>(List.of(extent));
    for (int count = 0;
        count < Math.min(MOST_BOXES, MOST_STEPS / functions.size()) && !boxes.isEmpty();
        count++) {
      Deadline.check();
      Extent part = boxes.remove();
      List<Interval> ranges = functions.ranges(part.box());
      long variables = 0;
      boolean excluded = false;
      for (int i = 0; i < open.size() && !excluded; i++) {
        Condition each = open.get(i);
        if (!meets(ranges.get(i), each)) {
          variables |= each.function.variables();
          excluded =
              ranges.get(i).intersect(each.values).isEmpty()
                  || (!each.values.equals(Interval.ALL)
                      && excludes(
                          levels.computeIfAbsent(
                              each.function, f -> new Level(f, part.dimension(), work)),
                          part,
                          each.values));
        }
      }
      if (!excluded) {
        List<Extent> halves = halves(part, variables, count);
        if (halves.isEmpty()
            || seemsMet(
                open, functions.ranges(Interval.box(Extent.somewhere(part.box(), count))), signs)) {
          return false;
        }
        boxes.addAll(halves);
      }
    }
    return boxes.isEmpty();
  }

  private static boolean excludes(Level level, Extent part, Interval values) {
    if (!(level.regularity(part.closed()) instanceof Regularity.Analytic analytic)) {
      return false;
    }
    Monotony function = new Monotony(level, part, analytic);
    Interval range = new Interval(function.extreme(-1).lo(), function.extreme(1).hi());
    return !range.isEmpty() && range.intersect(values).isEmpty();
  }

  /** Whether the values at a point make it idle to go on. A zero shows by both signs. */
  private static boolean seemsMet(List<Condition> open, List<Interval> values, Set<Integer> signs) {
    List<Integer> missed =
        IntStream.range(0, open.size())
            .filter(i -> !meets(values.get(i), open.get(i)))
            .boxed()
            .toList();
    if (missed.size() == 1 && open.get(missed.get(0)).values.isZero()) {
      signs.add(values.get(missed.get(0)).sign());
    }
    return missed.isEmpty() || signs.containsAll(List.of(-1, 1));
  }

  /** The halves along the longest of some sides; none if it cannot be cut. */
  private static List<Extent> halves(Extent part, long variables, int turn) {
    Interval[] box = part.closed();
    int[] axes = Extent.axes(variables);
    int best = -1;
    for (int i = 0; i < axes.length; i++) {
      int axis = axes[(i + turn) % axes.length];
      best = best < 0 || length(box[axis]) > length(box[best]) ? axis : best;
    }
    double at = best < 0 ? Double.NaN : middle(box[best]);
    return best >= 0 && at > part.lo()[best].value.hi() && at < part.hi()[best].value.lo()
        ? List.of(
            part.with(best, part.lo()[best], End.of(at)),
            part.with(best, End.of(at), part.hi()[best]))
        : List.of();
  }

  /** A side's length beside its distance from 0. An infinite one must not take every cut. */
  private static double length(Interval side) {
    return side.isFinite()
        ? side.width() / (1 + side.clearance())
        : 1 / Math.log(2 + side.clearance());
  }

  /** Where to cut a side: at 0, by orders of magnitude, or in the middle. */
  public static double middle(Interval side) {
    if (side.lo() < 0 && side.hi() > 0) {
      return 0;
    }
    double near =
        Math.max(side.clearance(), side.clearance() == 0 ? Math.min(1, side.magnitude() / 2) : 0);
    double at =
        !side.isFinite()
            ? Math.max(2 * near, near * near)
            : (side.magnitude() > GEOMETRIC * near
                ? Math.sqrt(near) * Math.sqrt(side.magnitude())
                : Math.abs(side.middle()));
    return side.hi() > 0 ? at : -at;
  }
}
