package dev.spoonbill.internal.jta;

import org.jspecify.annotations.Nullable;

/** The application's code, run inside a batch or a transaction. */
@FunctionalInterface
public interface ApplicationCode<E extends Exception> {
  @Nullable Object run() throws E;
}
