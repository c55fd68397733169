package dev.fluxcheck.internal.engine.trusted.formula;

import dev.fluxcheck.internal.engine.trusted.enclosure.Ball;
import dev.fluxcheck.internal.engine.trusted.enclosure.ComplexBox;
import dev.fluxcheck.internal.engine.trusted.enclosure.Enclosure;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.model.expression.Arithmetic;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Op;
import dev.fluxcheck.internal.model.expression.Repeats;
import dev.fluxcheck.internal.model.expression.Smooth;
import dev.fluxcheck.internal.model.expression.Special;
import dev.fluxcheck.internal.model.expression.Steps;
import dev.fluxcheck.internal.support.Memo;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Some expressions, compiled for enclosures of any kind. They mean the real functions that they
 * spell: 0.1 is a tenth. An instance belongs to one thread.
 */
public final class Enclosing {
  /** A constant that doubles enclose less tightly than this is worked out in balls. */
  private static final double TIGHT = 0x1p-49;

  /** A value that this many bits cannot tell from 0 is left as narrow as they make it. */
  public static final int DEEP_BITS = 512;

  /** Balls start at this precision, and are doubled up to the highest. */
  public static final int FIRST_BITS = 128;

  public static final int HIGHEST_BITS = 2048;

  /** The ternary digits of the Cantor function are read as if the argument were this far off. */
  private static final double CANTOR_BLUR = 0x1p-50;

  /** A proof meets the same constants at every step, so those that needed balls are remembered. */
  private static final Memo<Expr, Interval> REFINED = new Memo<>();

  private final Steps program;
  private final Repeats repeats;

  /** The enclosure of each step that has no variable. */
  private final @Nullable Interval[] constants;

  /** The exponent of each power that has a whole one. */
  private final @Nullable Long[] wholes;

  private Enclosing(Steps program) {

    this.program = program;
    this.repeats = new Repeats(program);
    this.constants = new Interval[program.nodes.length];
    this.wholes = new Long[constants.length];
    for (int i = 0; i < constants.length; i++) {
      if (program.ops[i] == Basic.POW
          && program.nodes[program.second[i]] instanceof Expr.Num power
          && power.exact().getDenominator().equals(BigInteger.ONE)
          && Math.abs(power.value()) < Integer.MAX_VALUE) {
        wholes[i] = (long) power.value();
      }
    }
  }

  public static Enclosing of(List<Expr> expressions) {
    Enclosing compiled = new Enclosing(new Steps(expressions));
    Steps program = compiled.program;
    boolean[] used = new boolean[compiled.size()];
    Arrays.stream(program.outputs).forEach(output -> used[output] = true);
    for (int i = 0; i < used.length; i++) {
      if (program.ops[i] != null && program.variables[i] != 0) {
        used[program.first[i]] = true;
        used[program.second[i]] = true;
        used[program.third[i]] = true;
      }
    }
    for (int i = 0; i < used.length; i++) {
      compiled.constants[i] = program.variables[i] == 0 ? compiled.constant(i, used[i]) : null;
    }
    return compiled;
  }

  public static Enclosing of(Expr expression) {
    return of(List.of(expression));
  }

  /** As tight an enclosure of a constant as can be had. */
  public static Interval valueOf(Expr constant) {
    return constant instanceof Expr.Num number ? Interval.of(number.exact()) : of(constant).range();
  }

  /** One that is only a part of another constant need not be tight. */
  private Interval constant(int i, boolean tightly) {
    Interval value =
        step(i, new Interval[0], j -> Objects.requireNonNull(constants[j]), Interval.ONE);
    if (!tightly || isTight(value) || program.ops[i] == null) {
      return value;
    }
    Expr constant = program.nodes[i];
    return Exprs.subtrees(List.of(constant)).stream()
            .anyMatch(node -> node instanceof Expr.Enclosed)
        ? value
        : REFINED.get(constant, () -> refined(constant, value));
  }

  private static Interval refined(Expr constant, Interval rough) {
    Enclosing alone = new Enclosing(new Steps(List.of(constant)));
    Interval value = rough;
    for (int bits = FIRST_BITS; bits <= DEEP_BITS && !isTight(value); bits *= 4) {
      value = value.intersect(alone.balls(bits).get(0).range());
    }
    return value;
  }

  private static boolean isTight(Interval value) {
    return value.isEmpty()
        || (!value.partial()
            && value.width()
                <= TIGHT * value.clearance() + (value.nonzero() ? Double.MIN_NORMAL : 0));
  }

  /** The number of steps, as a measure of what an evaluation costs. */
  public int size() {
    return constants.length;
  }

  /** The distinct subexpressions, lowered, each after its arguments. */
  public List<Expr> nodes() {
    return Arrays.asList(program.nodes);
  }

  /** The range of the first expression on a box. */
  public Interval range(Interval... box) {
    return trace(box, Map.of())[program.outputs[0]];
  }

  public List<Interval> ranges(Interval... box) {
    return outputs(trace(box, Map.of()));
  }

  /** The range of each of the {@link #nodes}, given some that are known by other means. */
  public Interval[] trace(Interval[] box, Map<Expr, Interval> known) {
    Interval[] all = new Interval[size()];
    IntFunction<Interval> earlier = j -> all[j];
    for (int i = 0; i < all.length; i++) {
      Interval constant = constants[i];
      all[i] = constant != null ? constant : step(i, box, earlier, Interval.ONE);
      Interval more = known.isEmpty() ? null : known.get(program.nodes[i]);
      all[i] = more == null ? all[i] : all[i].intersect(more).partialIf(all[i].partial());
    }
    return all;
  }

  /** The place of a lowered subexpression among the nodes, or −1. */
  public int indexOf(Expr node) {
    return program.find(node);
  }

  /** Brings a trace up to date when only some variables have changed, and gives the first value. */
  public Interval retrace(Interval[] all, Interval[] box, long changed) {
    IntFunction<Interval> earlier = j -> all[j];
    for (int i : repeats.after(changed)) {
      all[i] = step(i, box, earlier, Interval.ONE);
    }
    return all[program.outputs[0]];
  }

  public List<ComplexBox> continued(ComplexBox... box) {
    return outputs(run(box, new ComplexBox[size()], ComplexBox.of(Interval.ONE), true));
  }

  public List<Ball> balls(int bits, Ball... point) {
    return outputs(run(point, new Ball[size()], Ball.of(1.0, bits), false));
  }

  /** The values at a point that is exactly these doubles. */
  public List<Ball> at(double[] point, int bits) {
    return balls(bits, Arrays.stream(point).mapToObj(x -> Ball.of(x, bits)).toArray(Ball[]::new));
  }

  private <T> List<T> outputs(T[] all) {
    List<T> values = new ArrayList<>(program.outputs.length);
    for (int output : program.outputs) {
      values.add(all[output]);
    }
    return values;
  }

  private <T extends Enclosure<T>> T[] run(T[] point, T[] all, T one, boolean inDoubles) {
    IntFunction<T> earlier = j -> all[j];
    for (int i = 0; i < all.length; i++) {
      Interval constant = inDoubles ? constants[i] : null;
      all[i] = constant != null ? one.constant(constant) : step(i, point, earlier, one);
    }
    return all;
  }

  private <T extends Enclosure<T>> T step(int i, T[] point, IntFunction<T> earlier, T one) {
    Op op = program.ops[i];
    if (op == null) {
      return program.variable[i] >= 0 ? point[program.variable[i]] : leaf(program.nodes[i], one);
    }
    T a = earlier.apply(program.first[i]);
    if (op instanceof Smooth function) {
      return function.on(a);
    }
    if (op instanceof Special function) {
      return function.on(program.nodes[program.first[i]], a, earlier.apply(program.third[i]));
    }
    // The commonest operations are spared the general dispatch.
    if (op == Basic.MUL || op == Basic.ADD) {
      T b = earlier.apply(program.second[i]);
      return op == Basic.MUL ? a.times(b) : a.plus(b);
    }
    Long whole = wholes[i];
    return whole != null
        ? a.power(whole)
        : basic((Basic) op, a, earlier.apply(program.second[i]), earlier.apply(program.third[i]));
  }

  /** A number or a named constant, of the same kind as a 1. */
  public static <T extends Enclosure<T>> T leaf(Expr leaf, T one) {
    if (leaf instanceof Expr.Enclosed enclosed) {
      return one.constant(enclosed.value());
    }
    return leaf instanceof Expr.Num number
        ? one.number(number.exact())
        : (leaf == Expr.Constant.PI ? one.pi() : one.exp());
  }

  /** A function with branches is analytic where its branch is known, and elsewhere only bounded. */
  public static <T extends Enclosure<T>> T basic(Basic op, T a, T b, T c) {
    return switch (op) {
      case ADD -> a.plus(b);
      case SUB -> a.minus(b);
      case MUL -> a.times(b);
      case DIV -> a.over(b);
      case POW -> a.power(b);
      case NEG -> a.negate();
      case ABS -> a.sign() == 0 ? a.covering(a.range().abs()) : (a.sign() > 0 ? a : a.negate());
      case MIN ->
          a.minus(b).sign() == 0 || a.minus(b).range().partial()
              ? a.covering(a.range().min(b.range()))
              : (a.minus(b).sign() < 0 ? a : b);
      case MAX -> basic(Basic.MIN, a.negate(), b.negate(), c).negate();
      case ATAN2 -> angle(a, b);
      case SIGN, H, LT, LE, GT, GE, EQ, NE -> piecewise(a, bySign(op, a.range()));
      case FLOOR -> a.floor();
      case CANTOR -> piecewise(a, cantor(a.range()));
      case AND -> piecewise(a, both(a.range(), b.range()));
      case OR ->
          basic(Basic.NOT, basic(Basic.AND, a.number(1).minus(a), a.number(1).minus(b), c), b, c);
      case NOT -> a.number(1).minus(a);
      case IF -> choose(a.range(), b, c);
    };
  }

  /** Where one test is false, the other need not be defined. */
  private static Interval both(Interval a, Interval b) {
    if (a.equals(Interval.ZERO) || b.equals(Interval.ZERO)) {
      return Interval.ZERO;
    }
    return a.contains(0) || b.contains(0) ? a.times(b).hull(Interval.ZERO) : a.times(b);
  }

  private static boolean isZero(Enclosure<?> test) {
    return test.range().equals(Interval.ZERO);
  }

  private static <T extends Enclosure<T>> T piecewise(T kind, Interval values) {
    return values.lo() == values.hi() && !values.partial()
        ? kind.constant(values)
        : kind.covering(values);
  }

  private static Interval bySign(Basic op, Interval a) {
    if (a.isEmpty()) {
      return a;
    }
    double below = op.apply(a.lo() < 0 ? -1 : (a.contains(0) ? 0 : 1), 0, 0);
    double above = op.apply(a.hi() > 0 ? 1 : (a.contains(0) ? 0 : -1), 0, 0);
    return Interval.between(below, above)
        .hull(Interval.of(a.contains(0) ? op.apply(0, 0, 0) : below))
        .partialIf(a.partial());
  }

  private static Interval cantor(Interval a) {
    double low = a.lo() >= 1 ? 1 : Arithmetic.cantor(a.lo() - CANTOR_BLUR);
    double high = a.hi() <= 0 ? 0 : Arithmetic.cantor(a.hi() + CANTOR_BLUR);
    return new Interval(low, high)
        .plus(Interval.within(low == high ? 0 : CANTOR_BLUR))
        .partialIf(a.partial());
  }

  private static <T extends Enclosure<T>> T angle(T y, T x) {
    if (x.sign() > 0) {
      return y.over(x).atan();
    }
    if (y.sign() != 0) {
      return y.pi().half().times(y.number(y.sign())).minus(x.over(y).atan());
    }
    return x.sign() < 0 && !x.range().partial() && isZero(y)
        ? y.pi()
        : y.covering(y.range().atan2(x.range()));
  }

  private static <T extends Enclosure<T>> T choose(Interval test, T then, T otherwise) {
    if (test.isEmpty()) {
      return then.covering(test);
    }
    T taken = test.isZero() ? otherwise : then;
    if (test.lo() == test.hi()) {
      return test.partial() ? then.covering(taken.range().partialIf(true)) : taken;
    }
    return then.covering(then.range().hull(otherwise.range()).partialIf(test.partial()));
  }
}
