package dev.spoonbill.internal.link;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.definition.TypeRef;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.type.HandlerClasses;
import dev.spoonbill.reflection.MetaClass;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves the types and type handlers that definitions name. */
public record TypeResolver(Configuration configuration) {
  Class<?> resolve(TypeRef type, Location location) {
    if (type instanceof TypeRef.ByName named) {
      return ErrorLocation.get(
          location,
          () -> requireNonNull(configuration.getTypeAliasRegistry().resolveAlias(named.name())));
    }
    return ((TypeRef.ByClass) type).type();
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
    return ErrorLocation.get(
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

  /** The registered handler for a type. {@code subject} starts the message if there is none. */
  public TypeHandler<?> requireHandler(Type type, @Nullable JdbcType jdbcType, String subject) {
    TypeHandler<?> handler = configuration.getTypeHandlerRegistry().getTypeHandler(type, jdbcType);
    if (handler == null) {
      throw new IllegalStateException(
          "%s is a %s, which has no type handler. Register one, or name one with typeHandler."
              .formatted(subject, type.getTypeName()));
    }
    return handler;
  }

  /**
   * Whether a parameter object is itself the value of a path, because it has a type handler. The
   * handler of a concrete superclass does not stand for the properties that a subclass adds.
   */
  public boolean isValueOf(Class<?> parameter, String path) {
    TypeHandlerRegistry registry = configuration.getTypeHandlerRegistry();
    if (!registry.hasTypeHandler(parameter)) {
      return false;
    }
    Class<?> handled = registry.table().handledClass(parameter);
    PropertyResolver properties = PropertyResolver.of(configuration);
    return handled == parameter
        || Modifier.isAbstract(handled.getModifiers())
        || properties.readType(parameter, path) == null
        || properties.readType(handled, path) != null;
  }

  /**
   * The type of a result's property, or of a record's component; null where the class doesn't say.
   */
  public @Nullable Type resultPropertyType(Type owner, String path) {
    Class<?> raw = Generics.raw(owner);
    Type generic = PropertyResolver.of(configuration).resultType(owner, path);
    if (generic == null) {
      return null;
    } else if (Map.class.isAssignableFrom(raw)) {
      // As in MyBatis, a Map<String, String> holds whatever the driver gives.
      return !(generic instanceof Class<?>) && hasFittingHandler(generic) ? generic : null;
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
    return Generics.raw(generic) == erased || hasFittingHandler(generic) ? generic : erased;
  }

  private boolean hasFittingHandler(Type type) {
    return configuration.getTypeHandlerRegistry().table().hasFittingHandler(type, null);
  }
}
