package dev.spoonbill.internal.datasource;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.text.Secrets;
import dev.spoonbill.logging.Log;
import dev.spoonbill.logging.LogFactory;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLClientInfoException;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.Statement;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * One holder's use of a pooled connection. Once it has ended, neither the connection nor any
 * statement made from it reaches the driver again.
 */
public final class Lease implements InvocationHandler {
  private static final Log LOG = LogFactory.getLog(Lease.class);
  private static final String CLOSED = "This connection is closed, and back in its pool.";
  private static final int CANCEL_ATTEMPTS = 20;
  private static final long CANCEL_INTERVAL_MILLIS = 50;

  final AgroalPool.Taken taken;
  final long since = System.nanoTime();
  final Connection connection = proxy(Connection.class, this);

  private final LeasingPool pool;
  private final AtomicReference<@Nullable String> endedBecause = new AtomicReference<>();

  /** Held in every call that can run or commit work, so that none follows the final rollback. */
  private final ReentrantLock working = new ReentrantLock();

  private final Set<LeasedStatement> statements = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Statement running;

  Lease(LeasingPool pool, AgroalPool.Taken taken) {
    this.pool = pool;
    this.taken = taken;
  }

  /** The driver's connection behind a leased one. Any other is returned as it is. */
  public static Connection unwrap(Connection connection) {
    return Proxy.isProxyClass(connection.getClass())
            && Proxy.getInvocationHandler(connection) instanceof Lease lease
        ? lease.taken.physical()
        : connection;
  }

  boolean isLive() {
    return endedBecause.get() == null;
  }

  /** Refuses all further calls with that reason. Only the first caller gets true. */
  boolean end(String reason) {
    return endedBecause.compareAndSet(null, reason);
  }

  /**
   * Stops what the holder of an ended lease is running, closes its statements and rolls back.
   *
   * @return whether the connection is fit for another holder
   */
  boolean undo() {
    boolean fit = awaitQuiet();
    try {
      for (LeasedStatement statement : statements) {
        fit &= attempt(statement.target::close);
      }
      statements.clear();
      Connection physical = taken.physical();
      return attempt(
              () -> {
                if (!physical.getAutoCommit()) {
                  physical.rollback();
                }
              })
          && fit;
    } finally {
      working.unlock();
    }
  }

  /** Takes the lock from the holder, and returns false if that took an abort. */
  private boolean awaitQuiet() {
    if (working.tryLock()) {
      return true;
    }
    try {
      for (int i = 0; i < CANCEL_ATTEMPTS; i++) {
        Statement statement = running;
        if (statement != null) {
          attempt(statement::cancel);
        }
        if (working.tryLock(CANCEL_INTERVAL_MILLIS, TimeUnit.MILLISECONDS)) {
          return true;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    attempt(() -> taken.physical().abort(Runnable::run));
    working.lock();
    return false;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return identity(proxy, method, args, "Pooled connection");
    }
    switch (method.getName()) {
      case "close" -> {
        if (end(CLOSED)) {
          pool.returned(this, true);
        }
        return null;
      }
      case "abort" -> {
        if (end("This connection was aborted.")) {
          attempt(() -> taken.physical().abort(Runnable::run));
          pool.returned(this, false);
        }
        return null;
      }
      case "isClosed" -> {
        return !isLive() || taken.physical().isClosed();
      }
      case "isValid" -> {
        return isLive() && taken.physical().isValid((Integer) args[0]);
      }
      default -> {
        working.lock();
        try {
          Object result = call(taken.handle(), method, args);
          return result instanceof Statement statement ? track(statement, method) : result;
        } finally {
          working.unlock();
        }
      }
    }
  }

  private Object track(Statement statement, Method madeBy) {
    LeasedStatement leased = new LeasedStatement(statement);
    statements.add(leased);
    return proxy(madeBy.getReturnType(), leased);
  }

  private @Nullable Object call(Object target, Method method, Object[] args) throws Throwable {
    String reason = endedBecause.get();
    if (reason != null) {
      throw method.getName().equals("setClientInfo")
          ? new SQLClientInfoException(reason, "08003", Map.of())
          : new SQLNonTransientConnectionException(reason, "08003");
    }
    try {
      return method.invoke(target, args);
    } catch (InvocationTargetException e) {
      reason = endedBecause.get();
      throw reason != null && e.getCause() instanceof SQLException interrupted
          ? new SQLNonTransientConnectionException(reason, "08003", interrupted)
          : requireNonNull(e.getCause());
    }
  }

  private final class LeasedStatement implements InvocationHandler {
    final Statement target;

    LeasedStatement(Statement target) {
      this.target = target;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
      if (method.getDeclaringClass() == Object.class) {
        return identity(proxy, method, args, "Pooled statement");
      }
      switch (method.getName()) {
        case "close" -> {
          if (statements.remove(this)) {
            target.close();
          }
          return null;
        }
        case "isClosed" -> {
          return !isLive() || target.isClosed();
        }
        case "getConnection" -> {
          return connection;
        }
        default -> {
          return method.getName().startsWith("execute")
              ? execute(method, args)
              : call(target, method, args);
        }
      }
    }

    private @Nullable Object execute(Method method, Object[] args) throws Throwable {
      working.lock();
      try {
        running = target;
        return call(target, method, args);
      } finally {
        running = null;
        working.unlock();
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // A proxy equals only itself.
  private static Object identity(Object proxy, Method method, Object[] args, String kind) {
    return switch (method.getName()) {
      case "equals" -> proxy == args[0];
      case "hashCode" -> System.identityHashCode(proxy);
      default -> kind + "@" + Integer.toHexString(System.identityHashCode(proxy));
    };
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(Lease.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private interface Step {
    void run() throws SQLException;
  }

  private static boolean attempt(Step step) {
    try {
      step.run();
      return true;
    } catch (SQLException | RuntimeException | AbstractMethodError e) {
      LOG.debug("A pooled connection failed during clean-up: " + Secrets.NONE.hide(e.toString()));
      return false;
    }
  }
}
