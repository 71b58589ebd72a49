package dev.spoonbill.internal.datasource;

import static dev.spoonbill.internal.datasource.PhysicalConnection.attempt;
import static java.util.Objects.requireNonNull;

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
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * One holder's use of a pooled connection. Once the pool has revoked it, neither the connection nor
 * any statement made from it reaches the driver again.
 */
public final class BorrowedConnection implements InvocationHandler {
  private static final int CANCEL_ATTEMPTS = 20;
  private static final long CANCEL_INTERVAL_MILLIS = 50;

  final PhysicalConnection physical;
  final long borrowedAt = System.nanoTime();
  final Connection proxy = newProxy(Connection.class, this);

  /** The message for every call after the pool has revoked the connection; null until then. */
  volatile @Nullable String closedBecause;

  private final ConnectionPool pool;
  private final Connection target;

  /** Held in every call that can run or commit work, so that none follows the final rollback. */
  private final ReentrantLock callLock = new ReentrantLock();

  private final Set<Statement> statements = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Statement running;

  BorrowedConnection(ConnectionPool pool, PhysicalConnection physical) {
    this.pool = pool;
    this.physical = physical;
    this.target = physical.connection;
  }

  /** The driver's connection behind a borrowed one. Any other is returned as it is. */
  public static Connection unwrap(Connection connection) {
    return Proxy.isProxyClass(connection.getClass())
            && Proxy.getInvocationHandler(connection) instanceof BorrowedConnection borrowed
        ? borrowed.target
        : connection;
  }

  /**
   * Stops what the holder of a revoked connection is running, closes its statements and rolls back.
   *
   * @return whether all of that succeeded
   */
  boolean stopAndRollBack() {
    boolean clean = lockOutHolder();
    try {
      for (Statement statement : statements) {
        clean &= attempt(statement::close);
      }
      statements.clear();
      return attempt(physical::rollBack) && clean;
    } finally {
      callLock.unlock();
    }
  }

  /** Takes the lock from the holder, and returns false if that took an abort. */
  private boolean lockOutHolder() {
    if (callLock.tryLock()) {
      return true;
    }
    try {
      for (int i = 0; i < CANCEL_ATTEMPTS; i++) {
        Statement statement = running;
        if (statement != null) {
          attempt(statement::cancel);
        }
        if (callLock.tryLock(CANCEL_INTERVAL_MILLIS, TimeUnit.MILLISECONDS)) {
          return true;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    attempt(() -> target.abort(Runnable::run));
    callLock.lock();
    return false;
  }

  @Override
  public @Nullable Object invoke(Object self, Method method, Object[] args) throws Throwable {
    return switch (method.getName()) {
      case "equals", "hashCode", "toString" ->
          objectMethod(self, method, args, "Pooled connection");
      case "isClosed" -> closedBecause != null || target.isClosed();
      case "isValid" -> closedBecause == null && target.isValid((Integer) args[0]);
      case "close" -> {
        if (pool.revoke(this, "This connection is closed, and back in its pool.")) {
          pool.release(this, true);
        }
        yield null;
      }
      case "abort" -> {
        if (pool.revoke(this, "This connection was aborted.")) {
          attempt(() -> target.abort(Runnable::run));
          pool.release(this, false);
        }
        yield null;
      }
      default -> callLocked(target, method, args);
    };
  }

  private @Nullable Object callLocked(Object on, Method method, Object[] args) throws Throwable {
    callLock.lock();
    try {
      running = on instanceof Statement statement ? statement : null;
      if (closedBecause == null) {
        physical.beforeCall(method.getName());
      }
      Object result = call(on, method, args);
      return result instanceof Statement made ? track(made, method.getReturnType()) : result;
    } finally {
      running = null;
      callLock.unlock();
    }
  }

  private Object track(Statement statement, Class<?> type) {
    statements.add(statement);
    return newProxy(
        type,
        (self, method, args) ->
            switch (method.getName()) {
              case "equals", "hashCode", "toString" ->
                  objectMethod(self, method, args, "Pooled statement");
              case "isClosed" -> closedBecause != null || statement.isClosed();
              case "getConnection" -> proxy;
              case "close" -> {
                if (statements.remove(statement)) {
                  statement.close();
                }
                yield null;
              }
              default ->
                  method.getName().startsWith("execute")
                      ? callLocked(statement, method, args)
                      : call(statement, method, args);
            });
  }

  private @Nullable Object call(Object on, Method method, Object[] args) throws Throwable {
    String reason = closedBecause;
    if (reason != null) {
      throw method.getName().equals("setClientInfo")
          ? new SQLClientInfoException(reason, "08003", Map.of())
          : new SQLNonTransientConnectionException(reason, "08003");
    }
    try {
      return method.invoke(on, args);
    } catch (InvocationTargetException e) {
      reason = closedBecause;
      throw reason != null && e.getCause() instanceof SQLException interrupted
          ? new SQLNonTransientConnectionException(reason, "08003", interrupted)
          : requireNonNull(e.getCause());
    }
  }

  @SuppressWarnings("ReferenceEquality") // A proxy equals only itself.
  private static Object objectMethod(Object proxy, Method method, Object[] args, String kind) {
    return switch (method.getName()) {
      case "equals" -> proxy == args[0];
      case "hashCode" -> System.identityHashCode(proxy);
      default -> kind + "@" + Integer.toHexString(System.identityHashCode(proxy));
    };
  }

  private static <T> T newProxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            BorrowedConnection.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
