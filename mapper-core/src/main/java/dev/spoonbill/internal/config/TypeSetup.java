package dev.spoonbill.internal.config;

import dev.spoonbill.internal.log.Logs;
import dev.spoonbill.internal.scan.PackageScanner;
import dev.spoonbill.internal.text.Literals;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeAliasRegistry;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.lang.reflect.Modifier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies {@code <typeAliases>} and {@code <typeHandlers>}. */
record TypeSetup(
    Configuration target,
    ConfigVariables variables,
    ComponentFactory components,
    Function<Class<?>, @Nullable Object> supplier) {
  void addAlias(Element entry) {
    TypeAliasRegistry aliases = target.getTypeAliasRegistry();
    boolean isPackage = entry.name().equals("package");
    String name = variables.required(entry, isPackage ? "name" : "type");
    String alias = variables.optional(entry, "alias");
    ConfigErrors.at(
        entry.location(),
        () -> {
          if (isPackage) {
            aliases.registerAliases(name);
          } else if (alias == null) {
            aliases.registerAlias(ComponentFactory.load(name));
          } else {
            aliases.registerAlias(alias, ComponentFactory.load(name));
          }
        });
  }

  void addHandler(Element entry) {
    if (entry.name().equals("package")) {
      String name = variables.required(entry, "name");
      ConfigErrors.at(entry.location(), () -> registerPackage(name));
      return;
    }
    String name = variables.required(entry, "handler");
    String javaType = variables.optional(entry, "javaType");
    String jdbcType = variables.optional(entry, "jdbcType");
    ConfigErrors.at(
        entry.location(),
        () ->
            register(
                components.resolve(name, TypeHandler.class),
                javaType == null ? null : components.resolve(javaType, Object.class),
                jdbcType == null ? null : Literals.toEnum("jdbcType", jdbcType, JdbcType.class)));
    if (javaType == null && jdbcType != null) {
      Logs.create(target.getLogImpl(), TypeSetup.class.getName())
          .warn(
              "%s: jdbcType counts only together with javaType, so %s is not limited to %s."
                  .formatted(entry.location(), name, jdbcType));
    }
  }

  private void registerPackage(String name) {
    for (Class<?> type : PackageScanner.classesIn(name)) {
      if (TypeHandler.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
        register(type, null, null);
      }
    }
  }

  private void register(
      Class<?> handler, @Nullable Class<?> javaType, @Nullable JdbcType jdbcType) {
    TypeHandlerRegistry registry = target.getTypeHandlerRegistry();
    if (supplier.apply(handler) instanceof TypeHandler<?> supplied) {
      registerSupplied(supplied, javaType, jdbcType);
    } else if (javaType == null) {
      registry.register(handler);
    } else if (jdbcType == null) {
      registry.register(javaType, handler);
    } else {
      registry.register(javaType, jdbcType, handler);
    }
  }

  @SuppressWarnings("unchecked") // Only the configuration file says that the handler fits the type.
  private <T> void registerSupplied(
      TypeHandler<T> handler, @Nullable Class<?> javaType, @Nullable JdbcType jdbcType) {
    TypeHandlerRegistry registry = target.getTypeHandlerRegistry();
    if (javaType == null) {
      registry.register(handler);
    } else if (jdbcType == null) {
      registry.register((Class<T>) javaType, handler);
    } else {
      registry.register((Class<T>) javaType, jdbcType, handler);
    }
  }
}
