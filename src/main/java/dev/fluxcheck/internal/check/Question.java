package dev.fluxcheck.internal.check;

import dev.fluxcheck.internal.check.measured.DataOperator;
import dev.fluxcheck.internal.show.words.Why;
import java.util.List;
import java.util.Optional;

/**
 * The inputs of one check. A constructor throws {@link dev.fluxcheck.internal.support.BadInput} if
 * they do not fit together, so a whole file is validated before any of it runs.
 */
public interface Question {
  /** A question about measured data, which has no formula to show. */
  interface OfData extends Question {
    DataOperator operator();

    @Override
    default Result prove() {
      return answer().ifProved(Why.NOTHING_KNOWN_BETWEEN.of());
    }

    @Override
    default boolean hasFormula() {
      return false;
    }

    @Override
    default void illustrate(Canvas canvas, Result result) {
      canvas.measured(operator(), result);
    }
  }

  /** The name of the check in case files and results, such as {@code derivative}. */
  String check();

  /** The names in the result's value; none if that is one number, or nothing. */
  default List<String> valueNames() {
    return List.of();
  }

  /** What to call a value that is one number; empty if the check has no value at all. */
  default Optional<String> valueLabel() {
    return Optional.of("value");
  }

  /** Does the work. The same question always gets the same result, on any thread. */
  Result answer();

  /** The same, where only an exact or a proved verdict will do. */
  default Result prove() {
    return answer().ifProved(Why.CHECK_RESTS_SAMPLES.of());
  }

  /** What the question is about, for a page. */
  Exhibit exhibit();

  /** Whether the exhibit's form is the subject, and no mere stand-in for data. */
  default boolean hasFormula() {
    return true;
  }

  /** The hypotheses that bear on it, each measured or read from its result. */
  default List<Finding> hypotheses(Result result) {
    return List.of();
  }

  /** Draws the pictures that show its point. */
  default void illustrate(Canvas canvas, Result result) {
    canvas.formAndBlock(exhibit(), result, Canvas.FORM_AND_BLOCK);
  }
}
