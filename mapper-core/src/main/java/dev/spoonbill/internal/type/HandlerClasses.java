package dev.spoonbill.internal.type;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.Instances;
import dev.spoonbill.reflection.ReflectionException;
import dev.spoonbill.type.TypeException;
import dev.spoonbill.type.TypeHandler;
import java.lang.reflect.Constructor;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Instantiates handler classes. */
public final class HandlerClasses {
  private HandlerClasses() {}

  /** Passes the Java type, if it is known and a public constructor takes it. */
  public static TypeHandler<?> create(Class<?> handlerClass, @Nullable Type javaType) {
    if (!TypeHandler.class.isAssignableFrom(handlerClass)) {
      throw new TypeException(handlerClass.getName() + " does not implement TypeHandler.");
    }
    Class<?> parameter = typeParameter(handlerClass, javaType);
    try {
      if (javaType == null || parameter == null) {
        return (TypeHandler<?>) Instances.create(handlerClass);
      }
      Type argument = parameter == Class.class ? Generics.raw(javaType) : javaType;
      return (TypeHandler<?>)
          Instances.create(handlerClass, new Class<?>[] {parameter}, new Object[] {argument});
    } catch (ReflectionException e) {
      String advice =
          javaType == null && parameter != null
              ? " Say which Java type it handles, with javaType or @MappedTypes."
              : "";
      throw new TypeException(e.getMessage() + advice, e.getCause());
    }
  }

  static boolean takesGenericType(Class<?> handlerClass) {
    return typeParameter(handlerClass, null) == Type.class;
  }

  public static boolean takesJavaType(Class<?> handlerClass) {
    return typeParameter(handlerClass, null) != null;
  }

  /** Class or Type, whichever a constructor takes; of the two, the one that fits the Java type. */
  private static @Nullable Class<?> typeParameter(Class<?> handlerClass, @Nullable Type javaType) {
    Class<?> preferred = javaType instanceof Class<?> ? Class.class : Type.class;
    Class<?> found = null;
    for (Constructor<?> constructor : handlerClass.getConstructors()) {
      Class<?>[] parameters = constructor.getParameterTypes();
      if (parameters.length == 1
          && (parameters[0] == Class.class || parameters[0] == Type.class)
          && found != preferred) {
        found = parameters[0];
      }
    }
    return found;
  }
}
