package dev.spoonbill.internal.run;

import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.PathStep;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.compile.BoundedMap;
import dev.spoonbill.internal.compile.PropertyPath;
import dev.spoonbill.internal.compile.row.ResultClass;
import dev.spoonbill.internal.compile.row.ResultProperty;
import dev.spoonbill.internal.link.Catalog;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the object and the property that a {@code keyProperty} ends at, by the objects on its way.
 */
public final class KeyProperties {
  private static final int REMEMBERED_PATHS = 10_000;

  private final Configuration configuration;
  private final Catalog catalog;
  private final BoundedMap<PathKey, ResolvedPath> resolved = new BoundedMap<>(REMEMBERED_PATHS);

  /** One object's property. */
  record OwnedProperty(Object owner, ResultProperty property) {}

  private record PathKey(Type declared, Class<?> actual, String path) {}

  /**
   * @param property the whole path's, which creates the objects that are missing on the way
   * @param first the first step, if more follow
   */
  private record ResolvedPath(
      @Nullable ResultProperty property,
      @Nullable PropertyPath first,
      Type firstType,
      String rest) {}

  KeyProperties(Configuration configuration, Catalog catalog) {
    this.configuration = configuration;
    this.catalog = catalog;
  }

  Type parameterTypeOf(MappedStatement statement) {
    return catalog.typesOf(statement).parameter();
  }

  /** {@code declared} is the type of the owner, or of the collection that it was taken from. */
  OwnedProperty find(Type declared, Object owner, String path) {
    ResolvedPath known =
        resolved.get(
            new PathKey(declared, owner.getClass(), path), start -> resolve(declared, owner, path));
    Object next = known.first == null ? null : known.first.read(owner);
    if (next != null) {
      return find(known.firstType, next, known.rest);
    } else if (known.property == null) {
      throw new ExecutorException(
          "%s has no writable property %s for the key.%s"
              .formatted(
                  owner.getClass().getName(),
                  path,
                  PropertyResolver.of(configuration).suggest(owner.getClass(), path, true)));
    }
    return new OwnedProperty(owner, known.property);
  }

  private ResolvedPath resolve(Type declared, Object owner, String path) {
    Type type =
        Generics.narrow(
            Generics.raw(declared).isInstance(owner) ? declared : Generics.elementOf(declared),
            owner.getClass());
    ResultClass properties = new ResultClass(configuration, type, owner);
    ResultProperty whole = properties.has(path) ? properties.property(path) : null;
    String first = PathStep.parse(path).get(0).text();
    if (first.equals(path) || !properties.isReadable(first)) {
      return new ResolvedPath(whole, null, Object.class, "");
    }
    return new ResolvedPath(
        whole,
        new PropertyPath(configuration, first),
        Objects.requireNonNullElse(
            PropertyResolver.of(configuration).readType(type, first), Object.class),
        path.substring(first.length() + 1));
  }
}
