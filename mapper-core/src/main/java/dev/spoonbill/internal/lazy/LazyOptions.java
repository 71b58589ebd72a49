package dev.spoonbill.internal.lazy;

import java.io.Serializable;
import java.util.Set;

/**
 * Which calls load all of an object's pending properties. The name and components are a stored
 * format.
 *
 * @param aggressive whether every method does
 * @param triggerMethods the names of the methods that do in any case
 */
public record LazyOptions(boolean aggressive, Set<String> triggerMethods) implements Serializable {
  public LazyOptions {
    triggerMethods = Set.copyOf(triggerMethods);
  }

  boolean loadsAll(String method) {
    return aggressive || triggerMethods.contains(method);
  }
}
