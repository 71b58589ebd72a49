package dev.spoonbill.internal.lazy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a proxy has yet to load, and the hook that its methods call.
 *
 * <p>A state is immutable, and a change replaces it in the proxy's volatile field. So a call that
 * concerns nothing pending takes no lock, and a clone loads independently of its original. A
 * property stays pending until its value is stored, which makes other readers wait for the lock.
 */
record LazyState(
    ProxyType type, LazyOptions options, ReentrantLock lock, List<PendingProperty> pending)
    implements BiFunction<Object, @Nullable String, Object> {
  static LazyState attach(Object proxy, ProxyType type, LazyOptions options) {
    LazyState state = new LazyState(type, options, new ReentrantLock(), List.of());
    type.setState(proxy, state);
    return state;
  }

  void defer(Object proxy, PendingProperty added) {
    lock.lock();
    try {
      List<PendingProperty> next = without(proxy, old -> old.property().equals(added.property()));
      next.add(added);
      update(proxy, next);
    } finally {
      lock.unlock();
    }
  }

  /** Runs before the named method. With no name, it returns what is serialized for the proxy. */
  @Override
  public Object apply(Object proxy, @Nullable String method) {
    if (method == null) {
      return replacement(proxy);
    }
    if (concerns(method)) {
      lock.lock();
      try {
        before(proxy, method);
      } finally {
        lock.unlock();
      }
    }
    return proxy;
  }

  private boolean concerns(String method) {
    for (PendingProperty one : pending) {
      if (one.isReadBy(method) || one.isWrittenBy(method)) {
        return true;
      }
    }
    return !pending.isEmpty() && options.loadsAll(method);
  }

  private void before(Object proxy, String method) {
    List<PendingProperty> now = pendingOf(proxy);
    if (now.stream().anyMatch(one -> one.isStoringThrough(method))) {
      return;
    }
    boolean all = options.loadsAll(method);
    for (PendingProperty one : now) {
      BooleanSupplier wanted = () -> pendingOf(proxy).contains(one);
      if ((all || one.isReadBy(method)) && wanted.getAsBoolean() && one.load(proxy, wanted)) {
        update(proxy, without(proxy, one::equals));
      }
    }
    update(proxy, without(proxy, one -> one.isWrittenBy(method)));
  }

  private Object replacement(Object proxy) {
    lock.lock();
    try {
      // Copying a collection calls its methods, which may load.
      Object plain = type.plainCopy(proxy);
      List<PendingProperty> now = pendingOf(proxy);
      if (now.isEmpty()) {
        return plain;
      }
      return new SerialProxy(proxy, type, plain, Detached.of(options, now));
    } finally {
      lock.unlock();
    }
  }

  private List<PendingProperty> pendingOf(Object proxy) {
    return type.state(proxy).pending;
  }

  private List<PendingProperty> without(Object proxy, Predicate<PendingProperty> dropped) {
    List<PendingProperty> rest = new ArrayList<>(pendingOf(proxy));
    rest.removeIf(dropped);
    return rest;
  }

  private void update(Object proxy, List<PendingProperty> next) {
    type.setState(proxy, new LazyState(type, options, lock, List.copyOf(next)));
  }
}
