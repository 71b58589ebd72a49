package dev.spoonbill.internal.config;

import dev.spoonbill.internal.text.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A configuration file as written: placeholders are not filled yet, and names are still text. */
record ConfigDefinition(
    Location location,
    @Nullable PropertySources properties,
    List<PropertyElement> settings,
    List<AliasEntry> aliases,
    List<HandlerEntry> handlers,
    @Nullable ComponentElement objectFactory,
    @Nullable ComponentElement objectWrapperFactory,
    @Nullable ComponentElement reflectorFactory,
    List<ComponentElement> plugins,
    EnvironmentsSection environments,
    @Nullable ComponentElement databaseIdProvider,
    List<MapperEntry> mappers) {

  /** A {@code <property>} or {@code <setting>}. The value keeps its spaces. */
  record PropertyElement(String name, String value, Location location) {
    @Override
    public String toString() {
      // The value may be a password.
      return name + " at " + location;
    }
  }

  record PropertySources(
      List<PropertyElement> body,
      @Nullable String resource,
      @Nullable String url,
      Location location) {}

  /** An element that names a class to create, such as {@code <dataSource>} or {@code <plugin>}. */
  record ComponentElement(
      String element, String type, List<PropertyElement> properties, Location location) {}

  record EnvironmentsSection(
      @Nullable String defaultId, List<EnvironmentEntry> entries, Location location) {}

  record EnvironmentEntry(
      String id,
      ComponentElement transactionManager,
      ComponentElement dataSource,
      Location location) {}

  sealed interface AliasEntry permits AliasElement, PackageElement {}

  sealed interface HandlerEntry permits TypeHandlerElement, PackageElement {}

  sealed interface MapperEntry permits MapperFile, MapperClass, PackageElement {}

  /** A {@code <package>}. */
  record PackageElement(String name, Location location)
      implements AliasEntry, HandlerEntry, MapperEntry {}

  record AliasElement(@Nullable String alias, String type, Location location)
      implements AliasEntry {}

  record TypeHandlerElement(
      String handler, @Nullable String javaType, @Nullable String jdbcType, Location location)
      implements HandlerEntry {}

  record MapperFile(String address, boolean isUrl, Location location) implements MapperEntry {}

  record MapperClass(String name, Location location) implements MapperEntry {}
}
