package dev.spoonbill.internal.cdi;

import dev.spoonbill.internal.jta.SharedSessions;
import dev.spoonbill.internal.jta.server.Undo;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Interceptors just outside and just inside Jakarta's {@code @Transactional}, which tell the
 * sessions when it suspends or begins a transaction.
 *
 * <p>A passivated bean holds its interceptors, so the names of these classes are in stored HTTP
 * sessions and must not change.
 */
public final class Boundaries {
  private static final int JAKARTAS_PRIORITY = Interceptor.Priority.PLATFORM_BEFORE + 200;

  private Boundaries() {}

  static List<Class<?>> interceptors() {
    return List.of(
        BeforeRequired.class,
        BeforeRequiresNew.class,
        BeforeNotSupported.class,
        InsideRequired.class,
        InsideRequiresNew.class);
  }

  /** Takes a step before the call, and undoes it afterwards. */
  public abstract static class Boundary implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject Application application;

    abstract Undo enter(SharedSessions sessions);

    @AroundInvoke
    public @Nullable Object around(InvocationContext context) throws Exception {
      Undo step = enter(application.sessions());
      try (step) {
        return context.proceed();
      }
    }
  }

  /** Before a transaction that begins only if the caller has none. */
  @Transactional(TxType.REQUIRED)
  @Interceptor
  @Priority(JAKARTAS_PRIORITY - 1)
  public static class BeforeRequired extends Boundary {
    private static final long serialVersionUID = 1L;

    @Override
    Undo enter(SharedSessions sessions) {
      sessions.beforeTransaction();
      return Undo.NOTHING;
    }
  }

  /** Before a transaction that suspends the caller's. */
  @Transactional(TxType.REQUIRES_NEW)
  @Interceptor
  @Priority(JAKARTAS_PRIORITY - 1)
  public static class BeforeRequiresNew extends Boundary {
    private static final long serialVersionUID = 1L;

    @Override
    Undo enter(SharedSessions sessions) {
      return sessions.beforeNewTransaction();
    }
  }

  /** Before a call that suspends the caller's transaction, and may begin others. */
  @Transactional(TxType.NOT_SUPPORTED)
  @Interceptor
  @Priority(JAKARTAS_PRIORITY - 1)
  public static class BeforeNotSupported extends Boundary {
    private static final long serialVersionUID = 1L;

    @Override
    Undo enter(SharedSessions sessions) {
      return sessions.beforeSuspension();
    }
  }

  /** Once the transaction has been begun or joined. */
  @Transactional(TxType.REQUIRED)
  @Interceptor
  @Priority(JAKARTAS_PRIORITY + 1)
  public static class InsideRequired extends Boundary {
    private static final long serialVersionUID = 1L;

    @Override
    Undo enter(SharedSessions sessions) {
      return sessions.afterTransactionBegan();
    }
  }

  /** Once the new transaction has begun. */
  @Transactional(TxType.REQUIRES_NEW)
  @Interceptor
  @Priority(JAKARTAS_PRIORITY + 1)
  public static class InsideRequiresNew extends Boundary {
    private static final long serialVersionUID = 1L;

    @Override
    Undo enter(SharedSessions sessions) {
      return sessions.afterTransactionBegan();
    }
  }
}
