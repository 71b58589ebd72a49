package dev.spoonbill.internal.jta.server;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.logging.LogFactory;
import dev.spoonbill.transaction.TransactionException;
import jakarta.transaction.Status;
import jakarta.transaction.SystemException;
import jakarta.transaction.Transaction;
import jakarta.transaction.TransactionManager;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The public methods by which GlassFish keeps each running component's transaction and handles. */
final class GlassFishComponents {
  private final Object invocations;
  private final TransactionManager manager;
  private final Method getCurrentInvocation;
  private final Method getTransaction;
  private final Method setTransaction;
  private final Method getInstance;
  private final Method handlesOf;
  private final Method ownerOfHandle;

  private GlassFishComponents(ClassLoader loader) throws ReflectiveOperationException {
    Class<?> invocationsType = load("org.glassfish.api.invocation.InvocationManager", loader);
    Class<?> invocation = load("org.glassfish.api.invocation.ComponentInvocation", loader);
    Class<?> managerType =
        load("com.sun.enterprise.transaction.api.JavaEETransactionManager", loader);
    Class<?> handle = load("com.sun.enterprise.transaction.spi.TransactionalResource", loader);
    Method service =
        load("org.glassfish.internal.api.Globals", loader).getMethod("get", Class.class);
    invocations = requireNonNull(service.invoke(null, invocationsType));
    manager = (TransactionManager) requireNonNull(service.invoke(null, managerType));
    getCurrentInvocation = invocationsType.getMethod("getCurrentInvocation");
    getTransaction = invocation.getMethod("getTransaction");
    setTransaction = invocation.getMethod("setTransaction", Object.class);
    getInstance = invocation.getMethod("getInstance");
    handlesOf = managerType.getMethod("getResourceList", Object.class, invocation);
    ownerOfHandle = handle.getMethod("getComponentInstance");
  }

  /** Under OSGi, the transaction manager's loader sees only the packages that it imports. */
  private static Class<?> load(String name, ClassLoader loader) throws ClassNotFoundException {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      return Class.forName(name, false, GlassFishComponents.class.getClassLoader());
    }
  }

  static @Nullable GlassFishComponents find(ClassLoader serversLoader) {
    try {
      return new GlassFishComponents(serversLoader);
    } catch (ReflectiveOperationException | RuntimeException e) {
      LogFactory.getLog("dev.spoonbill.jta")
          .warn(
              "Spoonbill cannot tell this server's pools which transaction to enlist in. Writes"
                  + " will be refused under @Transactional below an EJB, and once a commit has"
                  + " begun. Cause: "
                  + e);
      return null;
    }
  }

  /**
   * The server's internal manager, which changes the thread's transaction, and never a component's.
   */
  TransactionManager manager() {
    return manager;
  }

  /** Null on a thread that runs no component, where pools use the thread's transaction. */
  @Nullable ComponentInvocation currentInvocation() {
    Object invocation = invoke(getCurrentInvocation, invocations);
    return invocation == null ? null : new ComponentInvocation(invocation);
  }

  private static @Nullable Object invoke(Method method, Object target, @Nullable Object... values) {
    try {
      return method.invoke(target, values);
    } catch (ReflectiveOperationException e) {
      throw new TransactionException("Cannot call the server's " + method.getName() + ": " + e, e);
    }
  }

  /** The innermost call of a servlet or an EJB on this thread. */
  @SuppressWarnings("ReferenceEquality")
  final class ComponentInvocation {
    private final Object invocation;

    private ComponentInvocation(Object invocation) {
      this.invocation = invocation;
    }

    boolean hasTransaction() {
      return invoke(getTransaction, invocation) != null;
    }

    boolean hasThreadsTransaction() {
      return invoke(getTransaction, invocation) == threadsTransaction();
    }

    Undo useThreadsTransaction() {
      return use(threadsTransaction());
    }

    Undo use(@Nullable Transaction transaction) {
      Object own = invoke(getTransaction, invocation);
      invoke(setTransaction, invocation, transaction);
      return () -> invoke(setTransaction, invocation, own);
    }

    /**
     * A transaction that has committed stays on the thread for its callbacks, but can enlist
     * nothing.
     */
    private @Nullable Transaction threadsTransaction() {
      try {
        return manager.getStatus() == Status.STATUS_COMMITTED ? null : manager.getTransaction();
      } catch (SystemException e) {
        throw new TransactionException("Cannot get the JTA transaction: " + e, e);
      }
    }

    /** Handles that are taken before this is undone don't stay on the component's list. */
    Undo unlistNewHandles() {
      List<Object> handles = handles();
      int before = handles.size();
      return () -> {
        if (handles.size() > before) {
          handles.subList(before, handles.size()).clear();
        }
      };
    }

    /** Takes the open handles off the component's list, until undone. */
    Undo hideOpenHandles() {
      List<Object> handles = handles();
      if (handles.isEmpty()) {
        return Undo.NOTHING;
      }
      List<Object> hidden = new ArrayList<>(handles);
      handles.clear();
      return () -> {
        Object component = invoke(getInstance, invocation);
        for (Object handle : hidden) {
          // A handle that was closed meanwhile has no owner any more, or a new one.
          if (invoke(ownerOfHandle, handle) == component && !handles.contains(handle)) {
            handles.add(handle);
          }
        }
      };
    }

    @SuppressWarnings("unchecked")
    private List<Object> handles() {
      Object component = invoke(getInstance, invocation);
      return component == null
          ? new ArrayList<>()
          : (List<Object>) requireNonNull(invoke(handlesOf, manager, component, invocation));
    }
  }
}
