package dev.spoonbill.internal.link;

import dev.spoonbill.internal.bean.ArgumentTypes;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.read.MethodResult;
import dev.spoonbill.reflection.ParamNameResolver;
import dev.spoonbill.reflection.TypeParameterResolver;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ResultHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the interface that a namespace names says about its statements.
 *
 * @param type Object if the namespace names no interface
 */
public record MapperInterface(Class<?> type, Map<String, List<Method>> methodsById) {
  // Of several overloads, one that returns its results knows their type best.
  private static final Comparator<Method> PREFERRED =
      Comparator.comparing((Method method) -> method.getReturnType() == void.class)
          .thenComparing(Method::getParameterCount)
          .thenComparing(Method::toString);

  static MapperInterface of(@Nullable Class<?> named) {
    Class<?> type = named == null ? Object.class : named;
    return new MapperInterface(
        type,
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()) && !method.isBridge())
            .sorted(PREFERRED)
            .collect(Collectors.groupingBy(method -> type.getName() + "." + method.getName())));
  }

  /** The class of one result of the statement's method; null if it has no method. */
  @Nullable Class<?> resultTypeOf(String id) {
    List<Method> methods = methodsById.get(id);
    return methods == null ? null : MethodResult.of(type, methods.get(0)).resultType();
  }

  /** The generic type of one result, if all of the statement's methods agree on it. */
  Type genericResultTypeOf(String id) {
    return methodsById.getOrDefault(id, List.of()).stream()
        .map(this::genericResultType)
        .reduce(MapperInterface::agreed)
        .orElse(Object.class);
  }

  private Type genericResultType(Method method) {
    Type returned = TypeParameterResolver.resolveReturnType(method, type);
    return switch (MethodResult.of(type, method).kind()) {
      case ONE -> returned;
      case ARRAY, COLLECTION, MAP, CURSOR -> Generics.elementOf(returned);
      case OPTIONAL, STREAM -> Generics.argumentsOf(returned, Generics.raw(returned))[0];
      case NOTHING ->
          Arrays.stream(TypeParameterResolver.resolveParamTypes(method, type))
              .filter(parameter -> ResultHandler.class.isAssignableFrom(Generics.raw(parameter)))
              .map(handler -> Generics.argumentsOf(handler, ResultHandler.class)[0])
              .findFirst()
              .orElse(Object.class);
    };
  }

  /** The type of the statement's parameter object, as far as all of its methods agree on it. */
  Type parameterTypeOf(String id, Configuration configuration) {
    return methodsById.getOrDefault(id, List.of()).stream()
        .map(method -> parameterType(configuration, type, method))
        .reduce(MapperInterface::agreed)
        .orElse(Object.class);
  }

  private static Type agreed(Type one, Type other) {
    if (one instanceof ArgumentTypes first && other instanceof ArgumentTypes second) {
      Map<String, Type> both = new HashMap<>(first.byName());
      second.byName().forEach((name, type) -> both.merge(name, type, MapperInterface::agreed));
      return new ArgumentTypes(both);
    }
    return one.equals(other) ? one : Object.class;
  }

  /**
   * The type of the object that a method passes to its statement: {@link ArgumentTypes}, the type
   * of a lone argument, or Object if it has none.
   */
  public static Type parameterType(Configuration configuration, Class<?> mapper, Method method) {
    ParamNameResolver names = new ParamNameResolver(configuration, method);
    // Types are passed in place of the arguments, and so come back under the arguments' names.
    Object named = names.getNamedParams(TypeParameterResolver.resolveParamTypes(method, mapper));
    Map<String, Type> byName = new HashMap<>();
    if (named instanceof Map<?, ?> arguments) {
      arguments.forEach((name, type) -> byName.put((String) name, (Type) type));
      return new ArgumentTypes(byName);
    }
    Type lone = named == null ? Object.class : (Type) named;
    Class<?> raw = Generics.raw(lone);
    if (!raw.isArray() && !Collection.class.isAssignableFrom(raw)) {
      return lone;
    }
    (raw.isArray() ? List.of("array") : List.of("collection", "list"))
        .forEach(name -> byName.put(name, lone));
    if (configuration.isUseActualParamName()) {
      byName.put(names.getNames()[0], lone);
    }
    return new ArgumentTypes(byName);
  }
}
