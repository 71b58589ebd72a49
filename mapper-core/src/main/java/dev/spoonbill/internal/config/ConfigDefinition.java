package dev.spoonbill.internal.config;

import dev.spoonbill.internal.text.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A configuration file as written: placeholders are not filled yet, and names are still text. */
record ConfigDefinition(
    Location location,
    @Nullable PropertySources properties,
    List<Property> settings,
    List<AliasEntry> aliases,
    List<HandlerEntry> handlers,
    @Nullable Component objectFactory,
    @Nullable Component objectWrapperFactory,
    @Nullable Component reflectorFactory,
    List<Component> plugins,
    EnvironmentsSection environments,
    @Nullable Component databaseIdProvider,
    List<MapperEntry> mappers) {

  /** A {@code <property>} or {@code <setting>}. The value keeps its spaces. */
  record Property(String name, String value, Location location) {
    @Override
    public String toString() {
      // The value may be a password.
      return name + " at " + location;
    }
  }

  record PropertySources(
      List<Property> body, @Nullable String resource, @Nullable String url, Location location) {}

  /** An element that names a class to create, such as {@code <dataSource>} or {@code <plugin>}. */
  record Component(String element, String type, List<Property> properties, Location location) {}

  record EnvironmentsSection(
      @Nullable String defaultId, List<EnvironmentEntry> entries, Location location) {}

  record EnvironmentEntry(
      String id, Component transactionManager, Component dataSource, Location location) {}

  sealed interface AliasEntry permits Alias, Scan {}

  sealed interface HandlerEntry permits Handler, Scan {}

  sealed interface MapperEntry permits MapperFile, MapperClass, Scan {}

  /** A {@code <package>}. */
  record Scan(String name, Location location) implements AliasEntry, HandlerEntry, MapperEntry {}

  record Alias(@Nullable String alias, String type, Location location) implements AliasEntry {}

  record Handler(
      String handler, @Nullable String javaType, @Nullable String jdbcType, Location location)
      implements HandlerEntry {}

  record MapperFile(String address, boolean isUrl, Location location) implements MapperEntry {}

  record MapperClass(String name, Location location) implements MapperEntry {}
}
