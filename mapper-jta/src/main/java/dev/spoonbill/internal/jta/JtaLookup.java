package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.jta.server.Servers;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.util.List;
import java.util.function.Function;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/** Finds the transaction services once, at start-up: {@code java:comp} fails on plain threads. */
public final class JtaLookup {
  private JtaLookup() {}

  /** The services from JNDI, else from the fallback, or null when neither has a registry. */
  public static @Nullable Jta find(Function<Class<?>, @Nullable Object> fallback) {
    TransactionSynchronizationRegistry registry =
        find(TransactionSynchronizationRegistry.class, Servers.registryNames(), fallback);
    if (registry == null) {
      return null;
    }
    return new Jta(
        registry,
        find(TransactionManager.class, Servers.managerNames(), fallback),
        () -> find(UserTransaction.class, List.of("java:comp/UserTransaction"), fallback));
  }

  @SuppressWarnings("BanJNDI") // The names are constants.
  private static <T> @Nullable T find(
      Class<T> type, List<String> names, Function<Class<?>, @Nullable Object> fallback) {
    for (String name : names) {
      try {
        Object found = InitialContext.doLookup(name);
        if (type.isInstance(found)) {
          return type.cast(found);
        }
      } catch (NamingException e) {
        // Each server knows only some of the names.
      }
    }
    return type.cast(fallback.apply(type));
  }
}
