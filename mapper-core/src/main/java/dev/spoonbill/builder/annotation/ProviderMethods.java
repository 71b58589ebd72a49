package dev.spoonbill.builder.annotation;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.bean.Instances;
import dev.spoonbill.internal.definition.ProviderDef;
import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.session.Configuration;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/** Finds the method that a provider annotation means. */
final class ProviderMethods {
  private ProviderMethods() {}

  /** The class that the annotation names, or else the one that the setting does. */
  static Class<?> typeOf(Configuration configuration, Annotation annotation, ProviderDef provider) {
    Class<?> type =
        provider.type() != null ? provider.type() : configuration.getDefaultSqlProviderType();
    if (type == null) {
      throw new BuilderException(
          "@"
              + annotation.annotationType().getSimpleName()
              + " names no class. Give it a type, or set defaultSqlProviderType.");
    }
    return type;
  }

  static Method find(Class<?> type, ProviderDef provider, ProviderContext context) {
    if (!provider.method().isEmpty()) {
      return named(type, provider.method());
    }
    Method resolved =
        ProviderMethodResolver.class.isAssignableFrom(type)
            ? ((ProviderMethodResolver) Instances.create(type)).resolveMethod(context)
            : null;
    return resolved != null ? resolved : named(type, "provideSql");
  }

  static Method named(Class<?> type, String name) {
    List<Method> all =
        Arrays.stream(type.getMethods())
            .filter(method -> CharSequence.class.isAssignableFrom(method.getReturnType()))
            .toList();
    List<Method> found = all.stream().filter(method -> method.getName().equals(name)).toList();
    if (found.size() > 1) {
      found = found.stream().filter(method -> !method.isBridge()).toList();
    }
    if (found.isEmpty()) {
      throw new BuilderException(
          "The provider "
              + type.getName()
              + " has no public method "
              + name
              + " that returns text."
              + Spelling.suggest(name, all.stream().map(Method::getName).toList()));
    }
    if (found.size() > 1) {
      throw new BuilderException(
          "The provider "
              + type.getName()
              + " has several methods named "
              + name
              + ". Give each its own name.");
    }
    return found.get(0);
  }
}
