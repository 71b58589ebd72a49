package dev.spoonbill.internal.plugin;

import dev.spoonbill.internal.bean.Supertypes;
import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.Intercepts;
import dev.spoonbill.plugin.PluginException;
import dev.spoonbill.plugin.Signature;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The checked contents of one interceptor class's {@link Intercepts} annotation. */
public final class InterceptedMethods {
  // This leaks no class loader: the value is stored in the interceptor's class, and refers only to
  // classes that the interceptor already uses.
  private static final ClassValue<InterceptedMethods> PARSED =
      new ClassValue<>() {
        @Override
        protected InterceptedMethods computeValue(Class<?> type) {
          return new InterceptedMethods(Supertypes.unproxied(type));
        }
      };

  private final Set<Method> methods = new HashSet<>();
  private final Class<?>[] interfaces;

  private InterceptedMethods(Class<?> interceptor) {
    Intercepts annotation = interceptor.getAnnotation(Intercepts.class);
    if (annotation == null) {
      throw new PluginException(
          "Plugin " + interceptor.getName() + " needs @Intercepts to say which methods it wants.");
    }
    Set<Class<?>> named = new LinkedHashSet<>();
    for (Signature signature : annotation.value()) {
      methods.add(find(interceptor, signature));
      if (signature.type().isInterface()) {
        named.add(signature.type());
      }
    }
    interfaces = named.toArray(new Class<?>[0]);
  }

  public static InterceptedMethods of(Interceptor interceptor) {
    return PARSED.get(interceptor.getClass());
  }

  public boolean includes(Method method) {
    return methods.contains(method);
  }

  boolean includes(Class<?> targetInterface) {
    return Arrays.stream(interfaces).anyMatch(named -> named.isAssignableFrom(targetInterface));
  }

  /** The named interfaces that the target implements. */
  public Class<?>[] interfacesOf(Object target) {
    Class<?>[] found = new Class<?>[interfaces.length];
    int count = 0;
    for (Class<?> named : interfaces) {
      if (named.isInstance(target)) {
        found[count++] = named;
      }
    }
    return count == found.length ? found : Arrays.copyOf(found, count);
  }

  private static Method find(Class<?> interceptor, Signature signature) {
    try {
      return signature.type().getMethod(signature.method(), signature.args());
    } catch (NoSuchMethodException e) {
      List<Method> all = List.of(signature.type().getMethods());
      String nearest =
          Spelling.nearest(signature.method(), all.stream().map(Method::getName).toList());
      String options =
          all.stream()
              .filter(method -> method.getName().equals(nearest))
              .map(method -> describe(method.getName(), method.getParameterTypes()))
              .sorted()
              .collect(Collectors.joining(" or "));
      throw new PluginException(
          "Plugin %s has a @Signature for %s, but %s has no such method.%s"
              .formatted(
                  interceptor.getName(),
                  describe(signature.method(), signature.args()),
                  signature.type().getName(),
                  options.isEmpty() ? "" : " Did you mean " + options + "?"),
          e);
    }
  }

  private static String describe(String name, Class<?>[] parameters) {
    return Arrays.stream(parameters)
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
