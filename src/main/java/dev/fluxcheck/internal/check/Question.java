package dev.fluxcheck.internal.check;

import java.util.List;

/**
 * The inputs of one check. A constructor throws {@link dev.fluxcheck.internal.limits.BadInput} if
 * they do not fit together, so a whole file is validated before any of it runs.
 */
public interface Question {
  /** The name of the check in case files and results, such as {@code derivative}. */
  String check();

  /** The names in the result's value; none if that is one number, or nothing. */
  default List<String> valueNames() {
    return List.of();
  }

  /** Does the work. The same question always gets the same result, on any thread. */
  Result answer();
}
