package dev.spoonbill.internal.compile.row;

import dev.spoonbill.internal.bean.Accessors;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.compile.PropertyPath;
import dev.spoonbill.internal.link.TypeResolver;
import dev.spoonbill.reflection.MetaClass;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.reflection.wrapper.ObjectWrapper;
import dev.spoonbill.session.Configuration;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The writable properties of one class of results: a bean's, a map's, or those of a user's wrapper.
 */
public final class ResultClass {
  private static final MethodHandle PUT = OwnMethodHandles.find(MethodHandles.lookup(), "put");
  private static final MethodHandle SET_PATH =
      OwnMethodHandles.find(MethodHandles.lookup(), "setPath");

  private final Configuration configuration;
  private final Class<?> type;
  private final Type genericType;
  private final @Nullable MetaObject wrapped;
  private final boolean map;

  /** The sample is an instance to ask a user's wrapper factory about, if there is one yet. */
  public ResultClass(Configuration configuration, Type genericType, @Nullable Object sample) {
    this.configuration = configuration;
    this.genericType = genericType;
    type = Generics.raw(genericType);
    boolean special =
        sample instanceof ObjectWrapper
            || sample instanceof Collection
            || (sample != null && configuration.getObjectWrapperFactory().hasWrapperFor(sample));
    wrapped = special ? configuration.newMetaObject(sample) : null;
    map = !special && Map.class.isAssignableFrom(type);
  }

  public Class<?> type() {
    return type;
  }

  /** The writable property that a column's name means, or null. */
  @Nullable String find(String name) {
    boolean camelCase = configuration.isMapUnderscoreToCamelCase();
    if (map) {
      return name;
    }
    String found =
        wrapped != null
            ? wrapped.findProperty(name, camelCase)
            : MetaClass.forClass(type, configuration.getReflectorFactory())
                .findProperty(name, camelCase);
    return found != null && has(found) ? found : null;
  }

  public boolean has(String path) {
    return wrapped != null
        ? wrapped.hasSetter(path)
        : map || PropertyResolver.of(configuration).writeType(genericType, path) != null;
  }

  public boolean isReadable(String path) {
    return wrapped != null
        ? wrapped.hasGetter(path)
        : map || PropertyResolver.of(configuration).readType(genericType, path) != null;
  }

  /** The property at a path. One that doesn't exist fails when a value is written to it. */
  public ResultProperty property(String path) {
    Type declared = Objects.requireNonNullElse(has(path) ? typeOf(path) : null, Object.class);
    boolean takesNull =
        configuration.isCallSettersOnNulls() && !Generics.raw(declared).isPrimitive();
    MethodHandle setter = setter(path);
    MethodHandle erased = setter.asType(setter.type().generic().changeReturnType(void.class));
    return new ResultProperty(type, path, declared, takesNull, setter, erased);
  }

  private @Nullable Type typeOf(String path) {
    return wrapped != null
        ? wrapped.getSetterType(path)
        : new TypeResolver(configuration).resultPropertyType(genericType, path);
  }

  private MethodHandle setter(String path) {
    if (wrapped != null || !PropertyPath.isPlain(path) || !has(path)) {
      return MethodHandles.insertArguments(SET_PATH, 0, configuration, path);
    }
    return map
        ? MethodHandles.insertArguments(PUT, 0, path)
        : Accessors.setter(configuration.getReflectorFactory().findForClass(type), path);
  }

  @SuppressWarnings("unchecked")
  static void put(String key, Object map, @Nullable Object value) {
    ((Map<String, @Nullable Object>) map).put(key, value);
  }

  static void setPath(
      Configuration configuration, String path, Object target, @Nullable Object value) {
    configuration.newMetaObject(target).setValue(path, value);
  }
}
