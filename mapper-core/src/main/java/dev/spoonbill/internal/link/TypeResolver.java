package dev.spoonbill.internal.link;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.bean.Accessors;
import dev.spoonbill.internal.definition.TypeRef;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.reflection.MetaClass;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves the types and type handlers that definitions name. */
public record TypeResolver(Configuration configuration) {
  Class<?> resolve(TypeRef type, Location location) {
    if (type instanceof TypeRef.Named named) {
      return Located.get(
          location,
          () -> requireNonNull(configuration.getTypeAliasRegistry().resolveAlias(named.name())));
    }
    return ((TypeRef.Known) type).type();
  }

  public @Nullable Class<?> resolveOrNull(@Nullable TypeRef type, Location location) {
    return type == null ? null : resolve(type, location);
  }

  /** A class that must implement the role. */
  <T> Class<? extends T> resolve(TypeRef type, Class<T> role, Location location) {
    Class<?> resolved = resolve(type, location);
    if (!role.isAssignableFrom(resolved)) {
      throw location.error(resolved.getName() + " does not implement " + role.getName() + ".");
    }
    return resolved.asSubclass(role);
  }

  /**
   * The handler that a mapping names: the registered instance, unless each Java type needs its own.
   */
  @SuppressWarnings("unchecked") // A class literal cannot carry the wildcard.
  TypeHandler<?> handler(TypeRef handler, Class<?> javaType, Location location) {
    Class<? extends TypeHandler<?>> type =
        (Class<? extends TypeHandler<?>>) resolve(handler, TypeHandler.class, location);
    TypeHandlerRegistry registry = configuration.getTypeHandlerRegistry();
    TypeHandler<?> registered = registry.getMappingTypeHandler(type);
    if (registered != null && (javaType == Object.class || !isMadeForOneType(type))) {
      return registered;
    }
    TypeHandler<?> forJavaType = registry.getTypeHandler(javaType);
    return forJavaType != null && forJavaType.getClass() == type
        ? forJavaType
        : Located.get(location, () -> registry.getInstance(javaType, type));
  }

  private static boolean isMadeForOneType(Class<?> handler) {
    return Arrays.stream(handler.getConstructors())
        .anyMatch(
            c ->
                c.getParameterCount() == 1
                    && c.getParameterTypes()[0].isAssignableFrom(Class.class));
  }

  /**
   * The declared type that a path of properties is written as; null where the class doesn't say.
   */
  public @Nullable Type setterType(Class<?> owner, String path) {
    MetaClass metaClass = MetaClass.forClass(owner, configuration.getReflectorFactory());
    if (Map.class.isAssignableFrom(owner) || !metaClass.hasSetter(path)) {
      return owner.isRecord() ? getterType(owner, path) : null;
    }
    return isPlain(path)
        ? Accessors.genericSetterType(configuration.getReflectorFactory().findForClass(owner), path)
        : metaClass.getSetterType(path);
  }

  /** The declared type that a path of properties is read as; null where the class doesn't say. */
  public @Nullable Type getterType(Class<?> owner, String path) {
    if (Map.class.isAssignableFrom(owner) || owner == Object.class) {
      return null;
    }
    MetaClass metaClass = MetaClass.forClass(owner, configuration.getReflectorFactory());
    if (!metaClass.hasGetter(path)) {
      return null;
    }
    return isPlain(path)
        ? Accessors.genericGetterType(configuration.getReflectorFactory().findForClass(owner), path)
        : metaClass.getGetterType(path);
  }

  private static boolean isPlain(String path) {
    return path.indexOf('.') < 0 && path.indexOf('[') < 0;
  }
}
