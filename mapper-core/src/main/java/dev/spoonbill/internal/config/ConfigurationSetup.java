package dev.spoonbill.internal.config;

import dev.spoonbill.internal.config.ConfigDefinition.ComponentElement;
import dev.spoonbill.internal.config.ConfigDefinition.PropertyElement;
import dev.spoonbill.internal.run.Engine;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.reflection.ReflectorFactory;
import dev.spoonbill.reflection.factory.ObjectFactory;
import dev.spoonbill.reflection.wrapper.ObjectWrapperFactory;
import dev.spoonbill.session.Configuration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Applies a definition to one configuration, each section after those that it depends on. */
final class ConfigurationSetup {
  private final ConfigDefinition file;
  private final Configuration target;
  private final Function<Class<?>, @Nullable Object> supplier;
  private final ConfigVariables variables;
  private final ComponentFactory components;
  private final TypeSetup types;

  ConfigurationSetup(
      ConfigDefinition file,
      Configuration target,
      Function<String, @Nullable String> fallback,
      Function<Class<?>, @Nullable Object> supplier) {
    this.file = file;
    this.target = target;
    this.supplier = supplier;
    this.variables = new ConfigVariables(file.properties(), target.getVariables(), fallback);
    this.components = new ComponentFactory(target.getTypeAliasRegistry(), variables);
    this.types = new TypeSetup(target, variables, components, supplier);
  }

  /**
   * Returns what closes the pool that the file created. If this fails, it closes the pool itself.
   */
  Runnable apply(@Nullable String environmentId, Engine engine) {
    applySectionsBeforeEnvironment();
    EnvironmentSetup environment =
        new EnvironmentSetup(target, variables, components, engine::setJndiName);
    try {
      environment.create(file.environments(), environmentId);
      if (file.databaseIdProvider() != null) {
        environment.identifyDatabase(file.databaseIdProvider());
      }
      addHandlersAndMappers();
      engine.linkAvailable();
    } catch (RuntimeException | Error e) {
      environment.release();
      throw e;
    }
    return environment::release;
  }

  void applyWithoutDatabase() {
    applySectionsBeforeEnvironment();
    addHandlersAndMappers();
  }

  private void applySectionsBeforeEnvironment() {
    if (file.properties() != null) {
      target.setVariables(variables.forMappers());
    }

    // Scanning for aliases needs the VFS, and the other settings may use the aliases.
    applySettings(SettingTable.VFS_IMPL::equals);
    file.aliases().forEach(types::addAlias);
    applySettings(name -> !name.equals(SettingTable.VFS_IMPL));
    for (ComponentElement plugin : file.plugins()) {
      Interceptor interceptor =
          components.create(plugin, Interceptor.class, supplier, Interceptor::setProperties);
      ConfigErrors.at(plugin.location(), () -> target.addInterceptor(interceptor));
    }
    createFactories();
  }

  private void addHandlersAndMappers() {
    file.handlers().forEach(types::addHandler);
    file.mappers().forEach(new MapperSetup(target, variables)::add);
  }

  List<Class<?>> mapperInterfaces() {
    applySettings(SettingTable.VFS_IMPL::equals);
    MapperSetup mappers = new MapperSetup(target, variables);
    return file.mappers().stream().flatMap(entry -> mappers.interfacesOf(entry).stream()).toList();
  }

  private void applySettings(Predicate<String> selected) {
    Map<String, PropertyElement> lastByName = new LinkedHashMap<>();
    for (PropertyElement setting : file.settings()) {
      lastByName.put(variables.name(setting.name(), setting.location()), setting);
    }
    SettingTable table = new SettingTable(target, components);
    lastByName.forEach(
        (name, setting) -> {
          if (selected.test(name)) {
            String value = variables.fill(setting.value(), setting.location());
            ConfigErrors.at(setting.location(), () -> table.apply(name, value));
          }
        });
  }

  private void createFactories() {
    if (file.objectFactory() != null) {
      target.setObjectFactory(
          components.create(
              file.objectFactory(), ObjectFactory.class, supplier, ObjectFactory::setProperties));
    }
    if (file.objectWrapperFactory() != null) {
      target.setObjectWrapperFactory(
          components.create(
              file.objectWrapperFactory(),
              ObjectWrapperFactory.class,
              supplier,
              (factory, none) -> {}));
    }
    if (file.reflectorFactory() != null) {
      target.setReflectorFactory(
          components.create(
              file.reflectorFactory(), ReflectorFactory.class, supplier, (factory, none) -> {}));
    }
  }
}
