package dev.fluxcheck.internal.show.explore;

import dev.fluxcheck.internal.engine.symbolic.Formula;
import dev.fluxcheck.internal.engine.symbolic.Symbolic;
import dev.fluxcheck.internal.language.pose.Sketch;
import dev.fluxcheck.internal.model.problem.Node;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A drag moves only the block, so an explorer keeps the last form that it read, with its
 * derivative.
 */
final class LastForm {
  /** A form, whose derivative is taken when it is first wanted. */
  static final class Read {
    private final Map<String, @Nullable String> keys;
    private final Sketch sketch;
    private volatile @Nullable Formula derivative;

    private Read(Map<String, @Nullable String> keys) {
      this.keys = keys;
      this.sketch = Sketch.of(Node.Fields.options(keys));
    }

    Sketch sketch() {
      return sketch;
    }

    Formula derivative() {
      Formula known = derivative;
      if (known == null) {
        known = Symbolic.d(sketch.form());
        derivative = known;
      }
      return known;
    }
  }

  private volatile @Nullable Read last;

  Read of(Map<String, String> state) {
    Map<String, @Nullable String> keys = new HashMap<>();
    keys.put("given", state.getOrDefault("form", ""));
    keys.put("constants", state.get("constants"));
    keys.put(
        "coordinates",
        state.getOrDefault("coordinates", "").isBlank() ? null : state.get("coordinates"));
    keys.put("as", state.get("as"));
    Read read = last;
    if (read == null || !read.keys.equals(keys)) {
      read = new Read(keys);
      last = read;
    }
    return read;
  }
}
