package dev.fluxcheck.internal.check.equal;

import dev.fluxcheck.internal.engine.trusted.regularity.Variables;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Jet;
import dev.fluxcheck.internal.model.expression.Symbols;
import dev.fluxcheck.internal.show.words.Reason;
import dev.fluxcheck.internal.show.words.Why;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An equation as a comparison of two formulas, with the unknowns' values and derivatives as
 * variables.
 */
final class Jets {
  private final Reading reading;
  private final Variables all;
  private Comparison.@Nullable Outcome outcome;

  Jets(Reading reading) {
    this.reading = reading;
    this.all =
        new Variables(
            reading.space().whole(),
            reading.constants().constants(),
            Symbols.undefined(reading.generic().both()));
  }

  private Comparison.Outcome outcome() {
    if (outcome == null) {
      List<Expr> both = reading.generic().both().stream().map(all::in).toList();
      List<String> coordinates = reading.space().coordinates();
      outcome =
          new Comparison(
                  reading.domain(reading.generic()).stream().map(all::in).toList(),
                  both.subList(0, both.size() / 2),
                  both.subList(both.size() / 2, both.size()),
                  all.extent(),
                  Stream.of(Exprs.variables(coordinates.size()), all.constants(), all.jets())
                      .flatMap(List::stream)
                      .map(variable -> Printer.scalar(variable, coordinates))
                      .toList(),
                  reading.generic().differentiates()
                      ? all.free()
                          | reading.working().free(reading.dimension(), reading.constants())
                      : 0,
                  0)
              .judge();
    }
    return outcome;
  }

  /**
   * Seeks values on every branch at which the sides differ, and gives Taylor polynomials that have
   * them.
   */
  Optional<Example> search() {
    return (all.areFew() ? outcome().witness() : Optional.<Comparison.Witness>empty())
        .map(
            found ->
                new Example(
                    reading,
                    reading.components(
                        (unknown, function) ->
                            taylor((Jet) ((Expr.Call) function).op(), found.place())),
                    Arrays.copyOf(found.point(), all.firstJet())));
  }

  /** Why examples that agree are not enough, if they are not. */
  Optional<Reason> doubt() {
    if (!all.areFew()) {
      return Optional.of(Why.BRANCHES_TOO_MANY.of()).filter(why -> reading.hasBranches());
    }
    return outcome()
        .witness()
        .map(found -> Why.SIDES_DIFFER_NEAR.of(Arrays.copyOf(found.point(), all.firstJet())))
        .or(outcome()::doubt);
  }

  private Expr taylor(Jet function, List<Expr> point) {
    Expr sum = Exprs.ZERO;
    for (Expr.Call call : all.jets()) {
      Jet jet = (Jet) call.op();
      Expr term =
          jet.function().equals(function.function())
              ? point.get(all.firstJet() + all.jets().indexOf(call))
              : Exprs.ZERO;
      for (int slot = 0; slot < jet.arity(); slot++) {
        Expr offset =
            Exprs.sub(Exprs.variable(slot), Exprs.substitute(all.in(call.argument(slot)), point));
        for (int power = 1; power <= jet.orders().get(slot); power++) {
          term = Exprs.div(Exprs.mul(term, offset), Exprs.integer(power));
        }
      }
      sum = Exprs.add(sum, term);
    }
    return sum;
  }
}
