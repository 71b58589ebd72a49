package dev.spoonbill.internal.config;

import dev.spoonbill.internal.run.Engine;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.reflection.ReflectorFactory;
import dev.spoonbill.reflection.factory.ObjectFactory;
import dev.spoonbill.reflection.wrapper.ObjectWrapperFactory;
import dev.spoonbill.session.Configuration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Applies a checked file to one configuration, each section after those that it depends on. */
final class ConfigurationSetup {
  private final Element file;
  private final Configuration target;
  private final Function<Class<?>, @Nullable Object> supplier;
  private final ConfigVariables variables;
  private final ComponentFactory components;
  private final TypeSetup types;

  ConfigurationSetup(
      Element file,
      Configuration target,
      Function<String, @Nullable String> fallback,
      Function<Class<?>, @Nullable Object> supplier) {
    this.file = file;
    this.target = target;
    this.supplier = supplier;
    this.variables =
        new ConfigVariables(file.childOrEmpty("properties"), target.getVariables(), fallback);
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
      environment.create(file.childOrEmpty("environments"), environmentId);
      file.child("databaseIdProvider").ifPresent(environment::identifyDatabase);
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
    file.child("properties").ifPresent(section -> target.setVariables(variables.forMappers()));
    // Scanning for aliases needs the VFS, and the other settings may use the aliases.
    applySettings(SettingTable.VFS_IMPL::equals);
    entries("typeAliases").forEach(types::addAlias);
    applySettings(name -> !name.equals(SettingTable.VFS_IMPL));
    for (Element plugin : entries("plugins")) {
      Interceptor interceptor =
          components.create(plugin, Interceptor.class, supplier, Interceptor::setProperties);
      ConfigErrors.at(plugin.location(), () -> target.addInterceptor(interceptor));
    }
    createFactory("objectFactory", ObjectFactory.class, ObjectFactory::setProperties)
        .ifPresent(target::setObjectFactory);
    createFactory("objectWrapperFactory", ObjectWrapperFactory.class, (factory, none) -> {})
        .ifPresent(target::setObjectWrapperFactory);
    createFactory("reflectorFactory", ReflectorFactory.class, (factory, none) -> {})
        .ifPresent(target::setReflectorFactory);
  }

  private void addHandlersAndMappers() {
    entries("typeHandlers").forEach(types::addHandler);
    entries("mappers").forEach(new MapperSetup(target, variables)::add);
  }

  List<Class<?>> mapperInterfaces() {
    applySettings(SettingTable.VFS_IMPL::equals);
    MapperSetup mappers = new MapperSetup(target, variables);
    return entries("mappers").stream()
        .flatMap(entry -> mappers.interfacesOf(entry).stream())
        .toList();
  }

  private void applySettings(Predicate<String> selected) {
    if (entries("settings").isEmpty()) {
      // The table links a lambda for each setting, which takes time at start-up.
      return;
    }
    Map<String, Element> lastByName = new LinkedHashMap<>();
    for (Element setting : entries("settings")) {
      lastByName.put(variables.required(setting, "name"), setting);
    }
    SettingTable table = new SettingTable(target, components);
    lastByName.forEach(
        (name, setting) -> {
          if (selected.test(name)) {
            String value = variables.value(setting);
            ConfigErrors.at(setting.location(), () -> table.apply(name, value));
          }
        });
  }

  private <T> Optional<T> createFactory(
      String section, Class<T> type, BiConsumer<T, Properties> setProperties) {
    return file.child(section)
        .map(factory -> components.create(factory, type, supplier, setProperties));
  }

  private List<Element> entries(String section) {
    return file.childOrEmpty(section).children();
  }
}
