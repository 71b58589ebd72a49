package dev.spoonbill.internal.compile.row;

import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.ObjectTypeHandler;
import java.sql.ResultSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A nested result map whose objects come from the same rows as their parent. */
final class Join {
  private final ResultMapReader mapReader;
  private final boolean mayBeAncestor;
  private final boolean hasColumns;
  private final ColumnReader[] notNullColumns;
  private final @Nullable NestedProperty property;
  private final boolean insideEarlierProperty;
  private final @Nullable String name;
  private final int argument;
  private final Class<?> argumentType;

  private Join(
      ResultMapReader mapReader,
      ResultMapping mapping,
      @Nullable NestedProperty property,
      boolean insideEarlierProperty,
      int argument,
      Class<?> argumentType) {
    this.mapReader = mapReader;
    this.property = property;
    this.insideEarlierProperty = insideEarlierProperty;
    name = mapping.getProperty();
    this.argument = argument;
    this.argumentType = argumentType;
    mayBeAncestor = mapping.getColumnPrefix() == null;
    hasColumns = !mapReader.plan().columns().withPrefix(mapReader.prefix()).isEmpty();
    notNullColumns =
        Objects.requireNonNullElse(mapping.getNotNullColumns(), Set.<String>of()).stream()
            .map(
                column ->
                    ColumnReader.of(
                        mapReader.plan(), mapReader.prefix() + column, new ObjectTypeHandler()))
            .toArray(ColumnReader[]::new);
  }

  static Join intoProperty(
      ResultMapReader mapReader,
      ResultMapping mapping,
      NestedProperty property,
      boolean insideEarlierProperty) {
    return new Join(mapReader, mapping, property, insideEarlierProperty, -1, Object.class);
  }

  static Join intoArgument(
      ResultMapReader mapReader, ResultMapping mapping, int position, Class<?> type) {
    return new Join(mapReader, mapping, null, false, position, type);
  }

  /** Whether the type holds many of the map's objects, rather than being one. */
  static boolean holdsMany(Configuration configuration, Class<?> type, ResultMap map) {
    return (type.isArray() || configuration.getObjectFactory().isCollection(type))
        && !type.isAssignableFrom(map.getType());
  }

  ResultMapReader mapReader() {
    return mapReader;
  }

  /** Without a prefix of its own, a result map that an ancestor has stands for that ancestor. */
  boolean mayBeAncestor() {
    return mayBeAncestor;
  }

  /** Whether any column has the prefix. This ends the recursion of a map that contains itself. */
  boolean hasColumns() {
    return hasColumns;
  }

  boolean isPresentIn(ResultSet row) {
    for (ColumnReader column : notNullColumns) {
      if (column.read(row) != null) {
        return true;
      }
    }
    return notNullColumns.length == 0;
  }

  /** Null when the children go to the constructor. */
  @Nullable NestedProperty property() {
    return property;
  }

  /** Whether the path leads through a property that an earlier join or select fills. */
  boolean isInsideEarlierProperty() {
    return insideEarlierProperty;
  }

  /** Whether both joins fill the same argument, or the same property in the same way. */
  boolean hasTargetOf(Join other) {
    if (property == null || other.property == null) {
      return argument == other.argument;
    }
    return Objects.equals(name, other.name) && property.holdsMany() == other.property.holdsMany();
  }

  void passAsArgument(List<?> children, @Nullable Object[] arguments) {
    Configuration configuration = mapReader.plan().configuration();
    if (holdsMany(configuration, argumentType, mapReader.map())) {
      arguments[argument] = ResultLists.as(configuration, children, argumentType);
    } else {
      arguments[argument] = children.isEmpty() ? null : children.get(0);
    }
  }
}
