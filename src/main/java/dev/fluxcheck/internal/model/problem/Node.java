package dev.fluxcheck.internal.model.problem;

import dev.fluxcheck.internal.support.Fault;
import dev.fluxcheck.internal.support.Suggestions;
import dev.fluxcheck.internal.support.Voice;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A YAML or JSON value with its line. Scalars stay text, so a decimal is never rounded. */
public sealed interface Node {
  int line();

  /** A scalar. */
  record Text(int line, String value) implements Node {}

  /** A list. */
  record Items(int line, List<Node> values) implements Node {}

  /** A map, without the keys whose value is null or empty. */
  record Fields(int line, Map<String, Node> values, Voice voice) implements Node {
    public Fields(int line, Map<String, Node> values) {
      this(line, values, Voice.KEYS);
    }

    /** The options of a command by their keys; one that is null was not given. */
    public static Fields options(Map<String, ? extends @Nullable Object> options) {
      Map<String, Node> values = new LinkedHashMap<>();
      options.forEach(
          (key, value) -> {
            if (value != null) {
              values.put(
                  key,
                  value instanceof List<?> list
                      ? new Items(
                          0, list.stream().<Node>map(each -> new Text(0, each.toString())).toList())
                      : new Text(0, value.toString()));
            }
          });
      return new Fields(0, values, Voice.OPTIONS);
    }

    public Fields with(String key, String text) {
      Map<String, Node> more = new LinkedHashMap<>(values);
      more.put(key, new Text(line, text));
      return new Fields(line, more, voice);
    }

    /** A key as a message names it. */
    public String name(String key) {
      return voice.name(key);
    }

    public Optional<Node> find(String key) {
      Node exact = values.get(key);
      if (exact != null) {
        return Optional.of(exact);
      }
      for (Map.Entry<String, Node> entry : values.entrySet()) {
        if (entry.getKey().equalsIgnoreCase(key)) {
          return Optional.of(entry.getValue());
        }
      }
      return Optional.empty();
    }

    public boolean has(String key) {
      return find(key).isPresent();
    }

    /** Reads a value; bad input inside it is given the key and the line. */
    public <T> Optional<T> optional(String key, Function<Node, T> reader) {
      Optional<Node> found = find(key);
      return found.isEmpty()
          ? Optional.empty()
          : Optional.ofNullable(found.get().read(voice.before(key), true, reader));
    }

    public <T> T required(String key, Function<Node, T> reader) {
      return optional(key, reader).orElseThrow(() -> new Fault(line, name(key) + " is missing"));
    }

    public String text(String key) {
      return optional(key, Node::text).orElse("");
    }

    /** Rejects other keys, since a mistyped one would otherwise be ignored in silence. */
    public Fields only(Collection<String> keys) {
      List<String> seen = new ArrayList<>();
      values.forEach(
          (key, value) -> {
            String known =
                keys.contains(key)
                    ? key
                    : keys.stream().filter(key::equalsIgnoreCase).findFirst().orElse("");
            if (known.isEmpty()) {
              String hint = Suggestions.hint(key, keys);
              throw new Fault(
                  value.line(),
                  "unknown key "
                      + Suggestions.quote(key)
                      + (hint.isEmpty() ? "; the keys here are " + String.join(", ", keys) : hint));
            }
            if (seen.contains(known)) {
              throw new Fault(value.line(), "'" + known + "' is given twice");
            }
            seen.add(known);
          });
      return this;
    }
  }

  default <T> T read(String context, Function<Node, T> reader) {
    return read(context, false, reader);
  }

  /** A fault in typed text already names its key, and so may one from a reader inside this. */
  private <T> T read(String context, boolean key, Function<Node, T> reader) {
    try {
      return reader.apply(this);
    } catch (Fault e) {
      String message = String.valueOf(e.getMessage());
      throw key && e.namesKey()
          ? e
          : new Fault(
              e.line() > 0 ? e.line() : line(),
              message.startsWith(context) ? message : context + message);
    } catch (IllegalArgumentException e) {
      throw new Fault(line(), context + e.getMessage());
    }
  }

  default String text() {
    if (this instanceof Text text) {
      return text.value.strip();
    }
    throw new Fault(
        line(), "this should be text or a number; text that starts with [ or { needs quotes");
  }

  default List<Node> items() {
    if (this instanceof Items items) {
      return items.values;
    }
    throw new Fault(line(), "this should be a list, such as [a, b]");
  }

  default Fields fields() {
    if (this instanceof Fields fields) {
      return fields;
    }
    throw new Fault(line(), "this should be keys with values, such as {key: value}");
  }

  /** A list of expressions as one text. YAML cuts [atan2(y, x)] at its comma; this mends it. */
  default String joined() {
    return this instanceof Items items
        ? "(" + String.join(", ", items.values.stream().map(Node::text).toList()) + ")"
        : text();
  }
}
