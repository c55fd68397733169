package dev.fluxcheck.internal.model.evaluate;

import dev.fluxcheck.internal.model.expression.Repeats;

/**
 * Samples a program's first expression at one point after another, and repeats only the steps whose
 * variables have changed, which on a grid are few. An instance belongs to one thread.
 */
public final class Tracer {
  private final Program program;
  private final double[] all;
  private final double[] last;
  private final double[] values;
  private final Repeats repeats;
  private boolean started;

  public Tracer(Program program, int dimension) {
    this.program = program;
    this.repeats = new Repeats(program);
    this.all = Box.copy(program.constants);
    this.last = new double[dimension];
    this.values = new double[program.outputs.length];
  }

  public double value(double[] point) {
    Sampler sampler = program.sampler();
    if (sampler == null) {
      return trace(point)[program.outputs[0]];
    }
    sampler.sample(point, values);
    return values[0];
  }

  /** A bound on the error of the value; see {@link Rounding}. */
  public double rounding(double[] point) {
    return Rounding.of(program, trace(point))[0];
  }

  private double[] trace(double[] point) {
    long changed = 0;
    for (int axis = 0; axis < last.length; axis++) {
      // By bits, since 1/x tells −0 from 0.
      if (Double.doubleToRawLongBits(point[axis]) != Double.doubleToRawLongBits(last[axis])) {
        changed |= 1L << axis;
        last[axis] = point[axis];
      }
    }
    if (started) {
      for (int i : repeats.after(changed)) {
        program.run(i, all, point);
      }
    } else {
      for (int i = 0; i < all.length; i++) {
        program.run(i, all, point);
      }
      started = true;
    }
    return all;
  }
}
