package dev.fluxcheck.internal.engine.trusted;

import dev.fluxcheck.internal.support.Memo;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Map;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Empties the trusted part's caches between mutants. PIT changes a class inside a running JVM, so a
 * remembered value would hide one mutant, or get the next one blamed for it.
 */
public final class Forgetting implements BeforeEachCallback, TestWatcher {
  @Override
  public void beforeEach(ExtensionContext context) {
    forget("enclosure.BallFunctions", "enclosure.Gammas", "enclosure.Kernel", "formula.Enclosing");
  }

  /** The Gauss rules are dear to make, and CellsTest makes its own. */
  @Override
  public void testFailed(ExtensionContext context, Throwable cause) {
    forget("cells.LegendreRule");
  }

  private static void forget(String... classes) {
    for (String name : classes) {
      Class<?> type =
          ReflectionSupport.tryToLoadClass(Forgetting.class.getPackageName() + "." + name)
              .toOptional()
              .orElseThrow();
      forget(type, null);
    }
  }

  private static void forget(Class<?> type, Object owner) {
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) == (owner == null)) {
        Object value =
            ReflectionSupport.tryToReadFieldValue(field, owner).toOptional().orElse(null);
        if (value instanceof Memo<?, ?> memo) {
          forget(Memo.class, memo);
        } else if (value instanceof Map<?, ?> map) {
          map.clear();
        }
      }
    }
  }
}
