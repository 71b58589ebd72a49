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

/**
 * A nested result map whose objects come from the same rows as their parent.
 *
 * @param hasColumns whether any column has the prefix, which ends the recursion of a map that
 *     contains itself
 * @param property null when the children go to the constructor
 * @param isInsideEarlierProperty whether the path leads through a property that an earlier join or
 *     select fills
 * @param argument the position among the constructor's arguments; -1 for a property
 */
record Join(
    ResultMapReader mapReader,
    ResultMapping mapping,
    boolean hasColumns,
    List<ColumnReader> notNullColumns,
    @Nullable NestedProperty property,
    boolean isInsideEarlierProperty,
    int argument) {

  static Join of(
      ResultMapReader mapReader,
      ResultMapping mapping,
      @Nullable NestedProperty property,
      boolean isInsideEarlierProperty,
      int argument) {
    boolean hasColumns = !mapReader.ownColumns().isEmpty();
    List<ColumnReader> notNull =
        Objects.requireNonNullElse(mapping.getNotNullColumns(), Set.<String>of()).stream()
            .map(column -> mapReader.column(column, new ObjectTypeHandler()))
            .toList();
    return new Join(
        mapReader, mapping, hasColumns, notNull, property, isInsideEarlierProperty, argument);
  }

  /** Whether the type holds many of the map's objects, rather than being one. */
  static boolean holdsMany(Configuration configuration, Class<?> type, ResultMap map) {
    return (type.isArray() || configuration.getObjectFactory().isCollection(type))
        && !type.isAssignableFrom(map.getType());
  }

  /** Without a prefix of its own, a result map that an ancestor has stands for that ancestor. */
  boolean mayBeAncestor() {
    return mapping.getColumnPrefix() == null;
  }

  boolean isPresentIn(ResultSet row) {
    for (int i = 0; i < notNullColumns.size(); i++) {
      if (notNullColumns.get(i).read(row) != null) {
        return true;
      }
    }
    return notNullColumns.isEmpty();
  }

  /** Whether both joins fill the same argument, or the same property in the same way. */
  boolean hasTargetOf(Join other) {
    if (property == null || other.property == null) {
      return argument == other.argument;
    }
    return Objects.equals(mapping.getProperty(), other.mapping.getProperty())
        && property.holdsMany() == other.property.holdsMany();
  }

  /** Puts the children among the arguments of a constructor with these parameter types. */
  void passAsArgument(List<?> children, List<Class<?>> types, @Nullable Object[] arguments) {
    Class<?> type = types.get(argument);
    if (holdsMany(mapReader.configuration(), type, mapReader.map())) {
      arguments[argument] = ResultLists.as(mapReader.configuration(), children, type);
    } else {
      arguments[argument] = children.isEmpty() ? null : children.get(0);
    }
  }
}
