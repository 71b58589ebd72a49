package dev.spoonbill.internal.run;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A transaction that must know of every use of its session. Reading a lazy property uses the
 * session without calling any of its methods.
 */
public interface LazyLoadGuard {
  /** Loads the property in the session that found its object, or in a session of its own. */
  @Nullable Object load(Supplier<@Nullable Object> inSession, Supplier<@Nullable Object> alone);
}
