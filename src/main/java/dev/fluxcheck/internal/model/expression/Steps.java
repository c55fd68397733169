package dev.fluxcheck.internal.model.expression;

import dev.fluxcheck.internal.model.expression.Expr.Call;
import dev.fluxcheck.internal.model.expression.Expr.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Several expressions, lowered, as one straight list of steps in which each distinct subexpression
 * comes once. Nothing changes the arrays once they are made.
 */
public class Steps {
  public final Expr[] nodes;

  /** The operation of each step, which is never a reciprocal; null for a number or a variable. */
  public final @Nullable Op[] ops;

  /** The variable that a step reads, or −1. */
  public final int[] variable;

  /** The variables that each step depends on, a bit for each. */
  public final long[] variables;

  public final int[] first;
  public final int[] second;
  public final int[] third;
  public final int[] outputs;
  private final Map<Expr, Integer> steps = new HashMap<>();

  public Steps(List<Expr> expressions) {
    List<Expr> listed = new ArrayList<>();
    outputs = new int[expressions.size()];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = list(Lowering.lower(expressions.get(i)), listed);
    }
    nodes = listed.toArray(new Expr[0]);
    ops = new Op[nodes.length];
    variable = new int[nodes.length];
    variables = new long[nodes.length];
    first = new int[nodes.length];
    second = new int[nodes.length];
    third = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {

      variables[i] = nodes[i].variables();
      variable[i] = nodes[i] instanceof Var v ? v.index() : -1;
      if (nodes[i] instanceof Call call) {
        int last = call.op().arity() - 1;
        ops[i] = call.op();
        first[i] = step(call.argument(0));
        second[i] = step(call.argument(Math.min(1, last)));
        third[i] = step(call.argument(last));
      }
    }
  }

  private int list(Expr node, List<Expr> listed) {
    Integer known = steps.get(node);
    if (known != null) {
      return known;
    }
    if (node instanceof Call call) {
      for (int i = 0; i < call.op().arity(); i++) {
        list(call.argument(i), listed);
      }
    }
    steps.put(node, listed.size());
    listed.add(node);
    return listed.size() - 1;
  }

  /** The step that computes a lowered subexpression. */
  public final int step(Expr lowered) {
    return Objects.requireNonNull(steps.get(lowered));
  }

  /** The same, or −1 if there is none. */
  public final int find(Expr lowered) {
    return steps.getOrDefault(lowered, -1);
  }
}
