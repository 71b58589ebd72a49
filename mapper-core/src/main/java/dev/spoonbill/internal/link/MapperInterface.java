package dev.spoonbill.internal.link;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.read.MethodShape;
import dev.spoonbill.reflection.ParamNameResolver;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the interface that a namespace names says about its statements.
 *
 * @param type null if the namespace names no interface
 */
record MapperInterface(@Nullable Class<?> type, Map<String, Method> methodsById) {
  // Of several overloads, one that returns its results knows their type best.
  private static final Comparator<Method> PREFERRED =
      Comparator.comparing((Method method) -> method.getReturnType() == void.class)
          .thenComparing(Method::getParameterCount)
          .thenComparing(Method::toString);

  static MapperInterface of(@Nullable Class<?> type) {
    Map<String, Method> methods = new HashMap<>();
    if (type != null) {
      for (Method method : type.getMethods()) {
        if (Modifier.isAbstract(method.getModifiers()) && !method.isBridge()) {
          methods.merge(
              type.getName() + "." + method.getName(), method, BinaryOperator.minBy(PREFERRED));
        }
      }
    }
    return new MapperInterface(type, methods);
  }

  /** The class of one result of the statement's method; null if it has no method. */
  @Nullable Class<?> resultTypeOf(String id) {
    Method method = methodsById.get(id);
    return type == null || method == null ? null : MethodShape.of(type, method).resultType();
  }

  /**
   * By name, the handlers of those arguments whose generic type, such as {@code List<Tag>}, has one
   * of its own. A value cannot show that type when it is bound.
   */
  Map<String, TypeHandler<?>> argumentHandlersOf(String id, Configuration configuration) {
    Method method = methodsById.get(id);
    Map<String, TypeHandler<?>> handlers = new HashMap<>();
    if (type == null || method == null) {
      return handlers;
    }
    TypeHandlerRegistry registry = configuration.getTypeHandlerRegistry();
    Type[] declared = method.getGenericParameterTypes();
    Object[] found = new Object[declared.length];
    for (int i = 0; i < declared.length; i++) {
      if (Generics.resolve(declared[i], type) instanceof ParameterizedType generic) {
        TypeHandler<?> handler = registry.getTypeHandler(generic, null);
        if (handler != null
            && generic.equals(Generics.argumentsOf(handler.getClass(), TypeHandler.class)[0])) {
          found[i] = List.of(handler);
        }
      }
    }
    // The lists go by the same names as the arguments would, a lone one included.
    if (Arrays.stream(found).anyMatch(Objects::nonNull)
        && new ParamNameResolver(configuration, method).getNamedParams(found)
            instanceof Map<?, ?> named) {
      named.forEach(
          (name, each) -> {
            if (each instanceof List<?> one) {
              handlers.put((String) name, (TypeHandler<?>) one.get(0));
            }
          });
    }
    return handlers;
  }
}
