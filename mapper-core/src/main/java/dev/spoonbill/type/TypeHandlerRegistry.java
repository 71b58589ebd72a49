package dev.spoonbill.type;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.Supertypes;
import dev.spoonbill.internal.scan.PackageScanner;
import dev.spoonbill.internal.type.HandlerClasses;
import dev.spoonbill.internal.type.HandlerTable;
import dev.spoonbill.io.Resources;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the handler for a Java type and a JDBC type. Safe for many threads; look-ups take no
 * lock.
 *
 * <p>A Java type without handlers of its own uses those of its erasure, then those whose type
 * arguments fit its own, then those of its nearest superclass below Object. An enum uses those of
 * an interface that it implements, then the default enum handler. Among them the JDBC type's
 * handler wins, then the one registered with no JDBC type, then the only one that there is.
 */
public final class TypeHandlerRegistry {
  private final HandlerTable byJavaType = new HandlerTable();
  private final Map<JdbcType, TypeHandler<?>> byJdbcType = new ConcurrentHashMap<>();
  private final Map<Class<?>, TypeHandler<?>> byOwnClass = new ConcurrentHashMap<>();
  private final TypeHandler<Object> unknown;

  /** A registry with the built-in handlers. */
  public TypeHandlerRegistry() {
    unknown = new UnknownTypeHandler(this);
    BuiltInHandlers.addTo(this);
  }

  /** A registry with the built-in handlers, which follows the configuration's settings. */
  public TypeHandlerRegistry(Configuration configuration) {
    unknown = new UnknownTypeHandler(configuration);
    BuiltInHandlers.addTo(this);
  }

  /** The handlers by Java type. It is for Spoonbill's own modules, and free to change. */
  public HandlerTable table() {
    return byJavaType;
  }

  /** Sets the handler class for the enums that have no handler registered. */
  @SuppressWarnings("rawtypes") // A class literal of a generic handler is raw.
  public void setDefaultEnumTypeHandler(Class<? extends TypeHandler> typeHandler) {
    byJavaType.setEnumHandler(typeHandler);
  }

  public boolean hasTypeHandler(@Nullable Class<?> javaType) {
    return hasTypeHandler(javaType, null);
  }

  public boolean hasTypeHandler(@Nullable Type javaType) {
    return hasTypeHandler(javaType, null);
  }

  public boolean hasTypeHandler(@Nullable TypeReference<?> javaTypeReference) {
    return hasTypeHandler(javaTypeReference, null);
  }

  public boolean hasTypeHandler(@Nullable Class<?> javaType, @Nullable JdbcType jdbcType) {
    return hasTypeHandler((Type) javaType, jdbcType);
  }

  public boolean hasTypeHandler(
      @Nullable TypeReference<?> javaTypeReference, @Nullable JdbcType jdbcType) {
    return javaTypeReference != null && getTypeHandler(javaTypeReference, jdbcType) != null;
  }

  public boolean hasTypeHandler(@Nullable Type javaType, @Nullable JdbcType jdbcType) {
    return getTypeHandler(javaType, jdbcType) != null;
  }

  /** The instance of this handler class that was registered last, or null. */
  public @Nullable TypeHandler<?> getMappingTypeHandler(
      @Nullable Class<? extends TypeHandler<?>> handlerType) {
    return handlerType == null ? null : byOwnClass.get(handlerType);
  }

  public <T> @Nullable TypeHandler<T> getTypeHandler(Class<T> type) {
    return getTypeHandler(type, null);
  }

  public <T> @Nullable TypeHandler<T> getTypeHandler(TypeReference<T> javaTypeReference) {
    return getTypeHandler(javaTypeReference, null);
  }

  public @Nullable TypeHandler<?> getTypeHandler(@Nullable Type type) {
    return getTypeHandler(type, null);
  }

  /** The handler for a column whose Java type is unknown, or null. */
  public @Nullable TypeHandler<?> getTypeHandler(@Nullable JdbcType jdbcType) {
    return jdbcType == null ? null : byJdbcType.get(jdbcType);
  }

  @SuppressWarnings("unchecked") // Registration pairs each handler with its type.
  public <T> @Nullable TypeHandler<T> getTypeHandler(Class<T> type, @Nullable JdbcType jdbcType) {
    return (TypeHandler<T>) getTypeHandler((Type) type, jdbcType);
  }

  @SuppressWarnings("unchecked") // Registration pairs each handler with its type.
  public <T> @Nullable TypeHandler<T> getTypeHandler(
      TypeReference<T> javaTypeReference, @Nullable JdbcType jdbcType) {
    return (TypeHandler<T>) getTypeHandler(TypeReference.capturedBy(javaTypeReference), jdbcType);
  }

  /** The handler for a type that may be generic, such as {@code List<String>}, or null. */
  public @Nullable TypeHandler<?> getTypeHandler(@Nullable Type type, @Nullable JdbcType jdbcType) {
    return type == null ? null : byJavaType.find(type, jdbcType);
  }

  /**
   * The handler for a mapping that may name a handler class. A registered instance of that class is
   * reused, unless it was told to handle another Java type; otherwise a new one is made.
   */
  public @Nullable TypeHandler<?> getTypeHandler(
      @Nullable Type type,
      @Nullable JdbcType jdbcType,
      @Nullable Class<? extends TypeHandler<?>> handlerClass) {
    if (handlerClass == null) {
      return getTypeHandler(type, jdbcType);
    }
    TypeHandler<?> shared = byOwnClass.get(handlerClass);
    if (shared == null) {
      return HandlerClasses.create(handlerClass, type);
    } else if (type == null || type.equals(Object.class)) {
      return shared;
    }
    TypeHandler<?> own = byJavaType.findRegistered(type, jdbcType);
    if (own != null && Supertypes.unproxied(own.getClass()) == handlerClass) {
      return own;
    }
    return HandlerClasses.takesJavaType(handlerClass)
        ? HandlerClasses.create(handlerClass, type)
        : shared;
  }

  /** The handler that picks another by each value or column. */
  public TypeHandler<Object> getUnknownTypeHandler() {
    return unknown;
  }

  /** The last registered instance of each handler class, as a read-only view. */
  public Collection<TypeHandler<?>> getTypeHandlers() {
    return Collections.unmodifiableCollection(byOwnClass.values());
  }

  /** Registers the handler for the columns of a JDBC type whose Java type is unknown. */
  public void register(JdbcType jdbcType, TypeHandler<?> handler) {
    byJdbcType.put(jdbcType, handler);
    byJavaType.changed();
  }

  /**
   * Registers a handler for its {@link MappedTypes}, or else for the type argument that reaches
   * {@link BaseTypeHandler}. With neither, it serves only the mappings that name its class.
   */
  public <T> void register(TypeHandler<T> typeHandler) {
    MappedTypes mapped =
        Supertypes.unproxied(typeHandler.getClass()).getAnnotation(MappedTypes.class);
    if (mapped != null && mapped.value().length > 0) {
      for (Class<?> javaType : mapped.value()) {
        registerAsAnnotated(javaType, typeHandler);
      }
    } else {
      registerAsAnnotated(
          typeHandler instanceof TypeReference<?> typed ? handledType(typed) : null, typeHandler);
    }
  }

  /** Registers a handler for its {@link MappedJdbcTypes}, or else as the type's default. */
  public <T> void register(@Nullable Class<T> javaType, TypeHandler<? extends T> typeHandler) {
    registerAsAnnotated(javaType, typeHandler);
  }

  /** Like {@link #register(Class, TypeHandler)}, for a type that may be generic. */
  public <T> void register(TypeReference<T> javaTypeReference, TypeHandler<? extends T> handler) {
    registerAsAnnotated(TypeReference.capturedBy(javaTypeReference), handler);
  }

  /** Registers a handler for one JDBC type, or as the Java type's default if that is null. */
  public <T> void register(
      @Nullable Class<T> type, @Nullable JdbcType jdbcType, TypeHandler<? extends T> handler) {
    add(type, jdbcType, handler);
  }

  /** Registers one new instance for each of the {@link MappedTypes}, or else a single one. */
  public void register(Class<?> typeHandlerClass) {
    MappedTypes mapped = typeHandlerClass.getAnnotation(MappedTypes.class);
    if (mapped != null && mapped.value().length > 0) {
      for (Class<?> javaType : mapped.value()) {
        register(javaType, typeHandlerClass);
      }
    } else {
      register(HandlerClasses.create(typeHandlerClass, null));
    }
  }

  public void register(String javaTypeClassName, String typeHandlerClassName)
      throws ClassNotFoundException {
    register(
        Resources.classForName(javaTypeClassName), Resources.classForName(typeHandlerClassName));
  }

  public void register(@Nullable Class<?> javaTypeClass, Class<?> typeHandlerClass) {
    register((Type) javaTypeClass, typeHandlerClass);
  }

  /** Registers a new instance. With a (Type) constructor, each parameterization gets its own. */
  public void register(@Nullable Type javaType, Class<?> typeHandlerClass) {
    registerAsAnnotated(javaType, byJavaType.instantiate(typeHandlerClass, javaType));
  }

  public void register(
      @Nullable Class<?> javaTypeClass, @Nullable JdbcType jdbcType, Class<?> typeHandlerClass) {
    register((Type) javaTypeClass, jdbcType, typeHandlerClass);
  }

  public void register(
      @Nullable Type javaType, @Nullable JdbcType jdbcType, Class<?> typeHandlerClass) {
    add(javaType, jdbcType, byJavaType.instantiate(typeHandlerClass, javaType));
  }

  public void register(
      @Nullable Type javaType, @Nullable JdbcType jdbcType, TypeHandler<?> handler) {
    add(javaType, jdbcType, handler);
  }

  /** Registers each concrete, named handler class in the package and below it. */
  public void register(String packageName) {
    for (Class<?> type : PackageScanner.classesIn(packageName)) {
      if (TypeHandler.class.isAssignableFrom(type)
          && !Modifier.isAbstract(type.getModifiers())
          && !type.isAnonymousClass()) {
        register(type);
      }
    }
  }

  /** A new, unregistered handler. A public (Class) or (Type) constructor gets the Java type. */
  public <T> TypeHandler<T> getInstance(
      @Nullable Class<?> javaTypeClass, Class<?> typeHandlerClass) {
    return getInstance((Type) javaTypeClass, typeHandlerClass);
  }

  /** Like {@link #getInstance(Class, Class)}, for a type that may be generic. */
  @SuppressWarnings("unchecked") // The caller states what it expects.
  public <T> TypeHandler<T> getInstance(@Nullable Type javaType, Class<?> typeHandlerClass) {
    TypeHandler<?> handler = HandlerClasses.create(typeHandlerClass, javaType);
    byJavaType.unregistered().add(handler);
    return (TypeHandler<T>) handler;
  }

  /**
   * What the class passes up to {@link TypeReference}. The argument of its own {@code extends}
   * clause counts if it is narrower, as for {@code Json<Address>} that extends {@code
   * BaseTypeHandler<Object>}.
   */
  private static Type handledType(TypeReference<?> handler) {
    Type own = TypeReference.capturedBy(handler);
    Type passedUp = Generics.argumentsOf(handler.getClass(), TypeReference.class)[0];
    return own instanceof TypeVariable<?> || Generics.includes(passedUp, own) ? own : passedUp;
  }

  private void registerAsAnnotated(@Nullable Type javaType, TypeHandler<?> handler) {
    MappedJdbcTypes mapped =
        Supertypes.unproxied(handler.getClass()).getAnnotation(MappedJdbcTypes.class);
    if (mapped == null || mapped.includeNullJdbcType()) {
      add(javaType, null, handler);
    }
    if (mapped != null) {
      for (JdbcType jdbcType : mapped.value()) {
        add(javaType, jdbcType, handler);
      }
    }
  }

  private void add(@Nullable Type javaType, @Nullable JdbcType jdbcType, TypeHandler<?> handler) {
    if (javaType != null) {
      byJavaType.put(javaType, jdbcType, handler);
    }
    byOwnClass.put(Supertypes.unproxied(handler.getClass()), handler);
    byJavaType.changed();
  }
}
