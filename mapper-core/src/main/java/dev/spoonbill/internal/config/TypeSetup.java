package dev.spoonbill.internal.config;

import dev.spoonbill.internal.config.ConfigDefinition.AliasElement;
import dev.spoonbill.internal.config.ConfigDefinition.AliasEntry;
import dev.spoonbill.internal.config.ConfigDefinition.HandlerEntry;
import dev.spoonbill.internal.config.ConfigDefinition.PackageElement;
import dev.spoonbill.internal.config.ConfigDefinition.TypeHandlerElement;
import dev.spoonbill.internal.log.Logs;
import dev.spoonbill.internal.scan.PackageScanner;
import dev.spoonbill.internal.text.Literals;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeAliasRegistry;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.lang.reflect.Modifier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies {@code <typeAliases>} and {@code <typeHandlers>}. */
final class TypeSetup {
  private final Configuration target;
  private final ConfigVariables variables;
  private final ComponentFactory components;
  private final Function<Class<?>, @Nullable Object> supplier;

  TypeSetup(
      Configuration target,
      ConfigVariables variables,
      ComponentFactory components,
      Function<Class<?>, @Nullable Object> supplier) {
    this.target = target;
    this.variables = variables;
    this.components = components;
    this.supplier = supplier;
  }

  void addAlias(AliasEntry entry) {
    TypeAliasRegistry aliases = target.getTypeAliasRegistry();
    if (entry instanceof PackageElement scan) {
      String name = variables.name(scan.name(), scan.location());
      ConfigErrors.at(scan.location(), () -> aliases.registerAliases(name));
    } else if (entry instanceof AliasElement alias) {
      String typeName = variables.name(alias.type(), alias.location());
      String name = variables.optional(alias.alias(), alias.location());
      ConfigErrors.at(
          alias.location(),
          () -> {
            Class<?> type = ComponentFactory.load(typeName);
            if (name == null) {
              aliases.registerAlias(type);
            } else {
              aliases.registerAlias(name, type);
            }
          });
    }
  }

  void addHandler(HandlerEntry entry) {
    if (entry instanceof PackageElement scan) {
      String name = variables.name(scan.name(), scan.location());
      ConfigErrors.at(scan.location(), () -> registerPackage(name));
    } else if (entry instanceof TypeHandlerElement handler) {
      Location place = handler.location();
      String name = variables.name(handler.handler(), place);
      String javaType = variables.optional(handler.javaType(), place);
      String jdbcType = variables.optional(handler.jdbcType(), place);
      ConfigErrors.at(
          place,
          () ->
              register(
                  components.resolve(name, TypeHandler.class),
                  javaType == null ? null : components.resolve(javaType, Object.class),
                  jdbcType == null ? null : Literals.toEnum("jdbcType", jdbcType, JdbcType.class)));
      if (javaType == null && jdbcType != null) {
        Logs.create(target.getLogImpl(), TypeSetup.class.getName())
            .warn(
                place
                    + ": jdbcType counts only together with javaType, so "
                    + name
                    + " is not limited to "
                    + jdbcType
                    + ".");
      }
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
