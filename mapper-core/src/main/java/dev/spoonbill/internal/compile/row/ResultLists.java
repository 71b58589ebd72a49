package dev.spoonbill.internal.compile.row;

import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.internal.compile.BuiltIns;
import dev.spoonbill.session.Configuration;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a list of results the form that a property or a method asks for. */
public final class ResultLists {
  private ResultLists() {}

  /** The list itself, another collection, an array, or else the only result. */
  public static @Nullable Object as(Configuration configuration, List<?> results, Class<?> type) {
    if (type.isInstance(results)) {
      return results;
    }
    if (configuration.getObjectFactory().isCollection(type)) {
      Object collection = configuration.getObjectFactory().create(type);
      addAll(configuration, collection, results);
      return collection;
    }
    if (type.isArray()
        && !(results.size() == 1
            && type.isInstance(results.get(0))
            && type.getComponentType().isPrimitive())) {
      Object array = java.lang.reflect.Array.newInstance(type.getComponentType(), results.size());
      int index = 0;
      for (Object result : results) {
        java.lang.reflect.Array.set(array, index++, result);
      }
      return array;
    }
    if (results.size() > 1) {
      throw new ExecutorException(
          "A nested select found " + results.size() + " results for one " + type.getName() + ".");
    }
    return results.isEmpty() ? null : results.get(0);
  }

  /** Adds to a collection, which may be of a kind that only a user's wrapper understands. */
  @SuppressWarnings("unchecked")
  static void addAll(Configuration configuration, Object collection, List<?> results) {
    if (BuiltIns.usesDefaultWrappers(configuration) && collection instanceof Collection) {
      ((Collection<@Nullable Object>) collection).addAll(results);
    } else {
      configuration.newMetaObject(collection).addAll(results);
    }
  }
}
