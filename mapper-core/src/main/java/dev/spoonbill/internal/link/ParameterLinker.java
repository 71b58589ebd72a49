package dev.spoonbill.internal.link;

import dev.spoonbill.internal.bean.ArgumentTypes;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.definition.ParameterDef;
import dev.spoonbill.internal.type.HandlerClasses;
import dev.spoonbill.mapping.ParameterMapping;
import dev.spoonbill.mapping.ParameterMode;
import dev.spoonbill.reflection.MetaClass;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.lang.reflect.Type;
import java.sql.ResultSet;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives one parameter its Java type and its handler.
 *
 * <p>As in MyBatis 3.5.19, the Java type is what the erased classes along the path declare, and
 * where they declare nothing, the value's class picks the handler. Generic types refine both.
 */
public final class ParameterLinker {
  private final Configuration configuration;
  private final TypeHandlerRegistry registry;
  private final ParameterDef parameter;
  private final Class<?> javaType;
  private final boolean handlerTakesType;
  private final Type typeInOwner;
  private @Nullable ParameterMapping ownersMapping;

  private ParameterLinker(
      Configuration configuration,
      ParameterDef parameter,
      @Nullable Class<?> erased,
      @Nullable Type generic) {
    this.configuration = configuration;
    this.registry = configuration.getTypeHandlerRegistry();
    this.parameter = parameter;
    TypeResolver types = new TypeResolver(configuration);
    Class<?> named = types.resolveOrNull(parameter.javaType(), parameter.location());
    // With no result map, an untyped parameter object receives a cursor as the driver gives it.
    boolean cursor =
        parameter.jdbcType() == JdbcType.CURSOR
            && (parameter.resultMap() != null || erased != Object.class);
    javaType =
        named != null
            ? named
            : cursor ? ResultSet.class : Objects.requireNonNullElse(erased, Object.class);
    Class<?> handler = types.resolveOrNull(parameter.typeHandler(), parameter.location());
    handlerTakesType = handler != null && HandlerClasses.takesJavaType(handler);
    typeInOwner = handledType(Objects.requireNonNullElse(generic, Object.class), null);
  }

  /** For a parameter that is read from an object of the given class. */
  public static ParameterLinker of(
      Configuration configuration, ParameterDef parameter, Class<?> owner) {
    return new TypeResolver(configuration).isValueOf(owner, parameter.property())
        ? new ParameterLinker(configuration, parameter, owner, owner)
        : ofPath(configuration, parameter, owner, parameter.property());
  }

  /** For a parameter whose path starts with a variable that holds an object of the given class. */
  public static ParameterLinker ofVariable(
      Configuration configuration, ParameterDef parameter, String variable, Class<?> owner) {
    String rest = parameter.property().substring(variable.length());
    if (rest.startsWith(".")) {
      return ofPath(configuration, parameter, owner, rest.substring(1));
    }
    boolean handled =
        parameter.typeHandler() != null
            || configuration.getTypeHandlerRegistry().hasTypeHandler(owner);
    return new ParameterLinker(
        configuration, parameter, rest.isEmpty() && handled ? withoutEnumBody(owner) : null, null);
  }

  private static ParameterLinker ofPath(
      Configuration configuration, ParameterDef parameter, Class<?> owner, String path) {
    return new ParameterLinker(
        configuration,
        parameter,
        erasedType(configuration, owner, path),
        PropertyResolver.of(configuration).readType(owner, path));
  }

  /** What the erased classes declare for a path; null where they declare nothing. */
  private static @Nullable Class<?> erasedType(
      Configuration configuration, Class<?> owner, String path) {
    MetaClass erased = MetaClass.forClass(owner, configuration.getReflectorFactory());
    if (Map.class.isAssignableFrom(owner) || !erased.hasGetter(path)) {
      return null;
    }
    // For an index into a map, an array or a raw list, MetaClass gives the container's own type.
    Class<?> type = erased.getGetterType(path);
    int bracket = path.endsWith("]") ? path.lastIndexOf('[') : -1;
    return bracket > 0 && type == erased.getGetterType(path.substring(0, bracket)) ? null : type;
  }

  /** An enum constant with a body has a class of its own. */
  private static Class<?> withoutEnumBody(Class<?> type) {
    return type.isAnonymousClass() && type.getSuperclass().isEnum() ? type.getSuperclass() : type;
  }

  public ParameterDef parameter() {
    return parameter;
  }

  /** The mapping that the owner's class alone gives. It is the same object each time. */
  public ParameterMapping link() {
    ParameterMapping known = ownersMapping;
    if (known == null) {
      known = mapping(typeInOwner);
      ownersMapping = known;
    }
    return known;
  }

  /**
   * Links now, so that mistakes show, unless the named handler needs a type that only a call has.
   */
  public ParameterLinker linkIfPossible() {
    if (!handlerTakesType || !Generics.isIncomplete(typeInOwner)) {
      link();
    }
    return this;
  }

  /**
   * The mapping for what a call shows.
   *
   * @param declared the generic type at the end of the path
   * @param valueClass null if the value is null or was not read
   */
  public ParameterMapping link(Type declared, @Nullable Class<?> valueClass) {
    Type type = handledType(declared, valueClass);
    // If the call gives no more than the Java type, the owner's class knows at least as much.
    boolean leftToValue = type == Object.class && parameter.typeHandler() == null;
    boolean addsNothing = type.equals(typeInOwner) || (type.equals(javaType) && !leftToValue);
    return addsNothing ? link() : mapping(type);
  }

  /** Whether the mapping depends on the value's class, given this declared type. */
  public boolean needsValueClass(Type declared) {
    if (javaType != Object.class) {
      return false;
    }
    return parameter.typeHandler() != null
        ? handlerTakesType && (declared.equals(Object.class) || saysMoreThanValue(declared))
        : saysMoreThanValue(declared);
  }

  /** The type to choose the handler for; Object leaves the choice to each value. */
  private Type handledType(Type declared, @Nullable Class<?> valueClass) {
    Class<?> raw = Generics.boxed(Generics.raw(declared));
    // Neither the map of a method's arguments nor Enum itself is a type to make a handler for.
    if (declared instanceof ArgumentTypes
        || raw == Enum.class
        || (valueClass != null && !raw.isAssignableFrom(valueClass))) {
      return handledType(Object.class, valueClass);
    } else if (parameter.typeHandler() != null) {
      return handlerTakesType ? typeForNamedHandler(declared, valueClass) : javaType;
    } else if (javaType != Object.class) {
      return Generics.narrow(declared, javaType);
    } else if (valueClass != null && registry.hasTypeHandler(valueClass, parameter.jdbcType())) {
      Type actual = Generics.narrow(declared, valueClass);
      return actual instanceof Class<?> ? Object.class : actual;
    }
    boolean useful = saysMoreThanValue(declared) || parameter.mode() != ParameterMode.IN;
    return useful && registry.table().hasFittingHandler(declared, parameter.jdbcType())
        ? declared
        : Object.class;
  }

  private Type typeForNamedHandler(Type declared, @Nullable Class<?> valueClass) {
    if (javaType == Object.class) {
      return valueClass != null
              && (declared.equals(Object.class) || Enum.class.isAssignableFrom(valueClass))
          ? withoutEnumBody(valueClass)
          : declared;
    }
    Class<?> raw = Generics.raw(declared);
    boolean related =
        parameter.javaType() == null
            && (raw.isAssignableFrom(javaType) || javaType.isAssignableFrom(raw));
    return related && !(declared instanceof Class<?>)
        ? declared
        : Generics.narrow(declared, javaType);
  }

  /** A value's class shows neither type arguments nor which interface has the handler. */
  private static boolean saysMoreThanValue(Type declared) {
    return !(declared instanceof Class<?> plain) || plain.isInterface();
  }

  private ParameterMapping mapping(Type type) {
    TypeResolver types = new TypeResolver(configuration);
    TypeHandler<?> handler = null;
    if (parameter.typeHandler() != null) {
      handler = types.handler(parameter.typeHandler(), type, parameter.location());
    } else if (type != ResultSet.class) {
      types.requireHandler(type, parameter.jdbcType(), "The parameter " + parameter.property());
      handler = registry.table().findForBinding(type, parameter.jdbcType());
    }
    return new ParameterMapping.Builder(configuration, parameter.property(), javaType)
        .typeHandler(handler)
        .jdbcType(parameter.jdbcType())
        .mode(parameter.mode())
        .numericScale(parameter.numericScale())
        .resultMapId(parameter.resultMap())
        .jdbcTypeName(parameter.jdbcTypeName())
        .build();
  }
}
