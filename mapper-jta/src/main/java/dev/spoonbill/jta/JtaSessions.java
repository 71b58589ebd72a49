package dev.spoonbill.jta;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.jta.Jta;
import dev.spoonbill.internal.jta.JtaLookup;
import dev.spoonbill.internal.jta.SharedSessions;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.transaction.TransactionException;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;

/**
 * Makes thread-safe sessions whose calls take part in the caller's JTA transaction. Create one for
 * the application and keep it.
 *
 * <pre>{@code
 * JtaSessions sessions = JtaSessions.fromJndi();
 * OrderMapper orders = sessions.session(factory).getMapper(OrderMapper.class);
 * }</pre>
 */
public final class JtaSessions {
  private final SharedSessions sessions;

  private JtaSessions(Jta jta) {
    sessions = new SharedSessions(jta);
  }

  /**
   * Uses the server's transaction services. Call it where {@code java:comp} can be looked up, such
   * as in a component's start-up code; the result works on any thread.
   */
  public static JtaSessions fromJndi() {
    Jta jta = JtaLookup.find(type -> null);
    if (jta == null) {
      throw new TransactionException(
          "JNDI has no java:comp/TransactionSynchronizationRegistry on this thread."
              + " Pass the registry to JtaSessions.of instead.");
    }
    return new JtaSessions(jta);
  }

  /**
   * Uses this registry. On most servers, a registry alone can't give statements the transaction's
   * deadline.
   */
  public static JtaSessions of(TransactionSynchronizationRegistry registry) {
    return new JtaSessions(new Jta(requireNonNull(registry), null, () -> null));
  }

  /** Uses this registry, and asks the manager for each transaction's deadline. */
  public static JtaSessions of(
      TransactionSynchronizationRegistry registry, TransactionManager manager) {
    return new JtaSessions(new Jta(requireNonNull(registry), requireNonNull(manager), () -> null));
  }

  /**
   * The factory's shared session. Calls in one transaction share a batch and open cursors; a call
   * outside any is committed by itself. It needs no closing, and refuses {@code commit}, {@code
   * rollback} and {@code close}.
   *
   * <p>From now on, {@code MANAGED} sessions that the factory opens inside a transaction also keep
   * their changes to the second-level cache back until it commits.
   */
  public SqlSession session(SqlSessionFactory factory) {
    return sessions.of(factory.getConfiguration());
  }

  /**
   * Runs the work, batching the writes that this thread makes through this object's sessions, and
   * sends them before it returns.
   */
  public void batched(Runnable work) {
    sessions.batched(
        () -> {
          work.run();
          return null;
        });
  }
}
