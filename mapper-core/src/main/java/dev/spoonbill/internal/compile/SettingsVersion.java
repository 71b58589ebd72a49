package dev.spoonbill.internal.compile;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the changes to settings and type handlers, each of which outdates what was compiled. */
public final class SettingsVersion {
  private volatile int current;

  private record Versioned<T>(int version, T value) {}

  public synchronized void increment() {
    current++;
  }

  /** Compiles on first use, and again after each change. A race only compiles twice. */
  public <T> Supplier<T> cache(Supplier<T> compiler) {
    return new Supplier<>() {
      private @Nullable Versioned<T> compiled;

      @Override
      public T get() {
        Versioned<T> known = compiled;
        int version = current;
        if (known == null || known.version != version) {
          known = new Versioned<>(version, compiler.get());
          compiled = known;
        }
        return known.value;
      }
    };
  }
}
