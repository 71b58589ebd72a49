package dev.spoonbill.internal.cdi;

import dev.spoonbill.cdi.MybatisCdiConfigurationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, on first use. A failed attempt is tried again on the next. */
final class MemoizingSupplier<T> {
  private final String description;
  private final Supplier<T> supplier;
  private final ReentrantLock lock = new ReentrantLock();
  private volatile @Nullable T value;

  MemoizingSupplier(String description, Supplier<T> supplier) {
    this.description = description;
    this.supplier = supplier;
  }

  T get() {
    T result = value;
    return result != null ? result : compute();
  }

  /** Whether this thread is inside the supplier. */
  boolean isComputing() {
    return lock.isHeldByCurrentThread();
  }

  private T compute() {
    if (isComputing()) {
      throw new MybatisCdiConfigurationException(
          description
              + " is used while it is being built. A plugin, type handler or producer may inject"
              + " its mappers, but can't call them until it has been created.");
    }
    lock.lock();
    try {
      T result = value;
      if (result == null) {
        result = supplier.get();
        value = result;
      }
      return result;
    } finally {
      lock.unlock();
    }
  }
}
