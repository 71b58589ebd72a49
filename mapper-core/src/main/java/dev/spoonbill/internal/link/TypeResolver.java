package dev.spoonbill.internal.link;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.definition.TypeRef;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.type.HandlerClasses;
import dev.spoonbill.reflection.MetaClass;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.lang.reflect.Type;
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
  TypeHandler<?> handler(TypeRef handler, Type javaType, Location location) {
    return Located.get(
        location, () -> handler(resolve(handler, TypeHandler.class, location), javaType));
  }

  @SuppressWarnings("unchecked") // A class literal cannot carry the wildcard.
  public TypeHandler<?> handler(Class<?> handlerClass, Type javaType) {
    TypeHandlerRegistry registry = configuration.getTypeHandlerRegistry();
    TypeHandler<?> registered =
        registry.getMappingTypeHandler((Class<? extends TypeHandler<?>>) handlerClass);
    if (registered != null
        && (javaType.equals(Object.class) || !HandlerClasses.takesJavaType(handlerClass))) {
      return registered;
    }
    TypeHandler<?> forJavaType = registry.getTypeHandler(javaType);
    return forJavaType != null && forJavaType.getClass() == handlerClass
        ? forJavaType
        : registry.getInstance(javaType, handlerClass);
  }

  /**
   * The type of a result's property, or of a record's component; null where the class doesn't say.
   */
  public @Nullable Type resultPropertyType(Type owner, String path) {
    Class<?> raw = Generics.raw(owner);
    PropertyResolver properties = PropertyResolver.of(configuration);
    Type generic =
        raw.isRecord() ? properties.readType(owner, path) : properties.writeType(owner, path);
    if (generic == null) {
      return null;
    } else if (Map.class.isAssignableFrom(raw)) {
      // As in MyBatis, a Map<String, String> holds whatever the driver gives.
      return !(generic instanceof Class<?>)
              && configuration.getTypeHandlerRegistry().hasTypeHandler(generic)
          ? generic
          : null;
    }
    MetaClass erased = MetaClass.forClass(raw, configuration.getReflectorFactory());
    if (raw.isRecord() && erased.hasGetter(path)) {
      return columnType(generic, erased.getGetterType(path));
    }
    return columnType(
        generic,
        erased.hasSetter(path) && !path.endsWith("]") ? erased.getSetterType(path) : Object.class);
  }

  /**
   * The type to read a column as. A type argument with no handler, as in {@code Holder<UUID>},
   * leaves the erased type, for which the driver may have a value.
   */
  public Type columnType(Type generic, Class<?> erased) {
    return Generics.raw(generic) == erased
            || configuration.getTypeHandlerRegistry().hasTypeHandler(generic)
        ? generic
        : erased;
  }
}
