package dev.spoonbill.internal.compile.row;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.compile.row.PropertyMappings.ColumnStep;
import dev.spoonbill.internal.compile.row.PropertyMappings.Step;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.AutoMappingUnknownColumnBehavior;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeHandler;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which column, select or join sets each property, and in which order: automatic mappings,
 * then explicit ones as declared. Lazy selects and joins come last, and so does a mapping that
 * writes into what one of them supplies, as {@code boss.note} does after {@code boss}.
 */
final class PropertyMappingsCompiler {
  private final ResultMapReader mapReader;
  private final ResultClass target;
  private final Configuration configuration;
  private final ResultConstructor.Arguments arguments;
  private final List<Step> steps = new ArrayList<>();
  private final List<Step> lazySteps = new ArrayList<>();
  private final List<Step> stepsAfterJoins = new ArrayList<>();
  private final List<Join> joins;

  // The properties that the mappings so far fill in each of these ways.
  private final Set<String> lazy = new HashSet<>();
  private final Set<String> joined = new HashSet<>();
  private final Set<String> fromOtherResultSets = new HashSet<>();

  private interface ValueWriter {
    boolean write(Object target, @Nullable Object value, RowContext context);
  }

  private record ValueStep(RowValue source, ValueWriter writer) implements Step {
    @Override
    public @Nullable Object read(ResultSet row, RowContext context) throws SQLException {
      return source.read(row, context);
    }

    @Override
    public boolean write(Object target, @Nullable Object value, RowContext context) {
      return writer.write(target, value, context);
    }
  }

  PropertyMappingsCompiler(ResultMapReader mapReader, ResultClass target) {
    this.mapReader = mapReader;
    this.target = target;
    configuration = mapReader.configuration();
    arguments = mapReader.construction().arguments();
    joins = new ArrayList<>(arguments.joins());
  }

  PropertyMappings compile(MappedStatement statement) {
    if (mapReader.mapsProperties()) {
      mapReader.unmappedColumns().stream()
          .filter(column -> !arguments.columns().contains(column))
          .forEach(column -> addAutomatic(column, statement));
    }
    for (ResultMapping mapping : mapReader.map().getPropertyResultMappings()) {
      if (mapping.getProperty() != null
          && !arguments.properties().contains(mapping.getProperty())) {
        addMapped(mapping, target.property(mapping.getProperty()));
      }
    }
    // Last, because once a lazy property is pending, any call on the object may load it.
    steps.addAll(lazySteps);
    return new PropertyMappings(
        target.type(),
        steps,
        joins,
        stepsAfterJoins.isEmpty()
            ? null
            : new PropertyMappings(target.type(), stepsAfterJoins, List.of(), null));
  }

  private void addAutomatic(int column, MappedStatement statement) {
    String label = mapReader.plan().columns().label(column);
    String name = target.find(mapReader.nameOf(column));
    AutoMappingUnknownColumnBehavior unknown = configuration.getAutoMappingUnknownColumnBehavior();
    if (name == null) {
      unknown.doAction(statement, label, mapReader.nameOf(column), null);
    } else if (!mapReader.map().getMappedProperties().contains(name)) {
      ResultProperty property = target.property(name);
      TypeHandler<?> handler = mapReader.plan().handler(label, property.genericType());
      if (handler == null) {
        unknown.doAction(statement, label, name, property.type());
      } else {
        steps.add(new ColumnStep(ColumnReader.of(mapReader.plan(), label, handler), property));
      }
    }
  }

  private void addMapped(ResultMapping mapping, ResultProperty property) {
    String path = property.name();
    if (mapping.getNestedQueryId() != null) {
      if (mapping.isCompositeResult() || mapReader.hasColumnOf(mapping)) {
        if (mapping.isLazy()) {
          lazy.add(path);
        }
        add(path, nestedSelect(mapping, property));
        fromOtherResultSets.add(path);
      }
    } else if (mapping.getResultSet() != null) {
      // It must ask for its rows before they are read, so it is never delayed.
      steps.add(laterResultSet(mapping, property));
      fromOtherResultSets.add(path);
    } else if (mapping.getNestedResultMapId() == null) {
      if (mapReader.hasColumnOf(mapping)) {
        add(path, new ColumnStep(mapReader.readerOf(mapping), property));
      }
    } else if (mapping.getJdbcType() == JdbcType.CURSOR) {
      RowValue cursor = RowValue.cursor(mapReader, mapping);
      add(path, new ValueStep(cursor, (object, value, context) -> property.offer(object, value)));
    } else {
      ResultMapReader nested = mapReader.nested(mapping, true);
      NestedProperty into = new NestedProperty(configuration, target, property, mapping);
      boolean inside = isInside(path, joined) || isInside(path, fromOtherResultSets);
      joins.add(Join.of(nested, mapping, into, inside, -1));
      joined.add(path);
    }
  }

  private void add(String path, Step step) {
    Step ordered = isInside(path, fromOtherResultSets) ? afterPostponedWrites(step) : step;
    if (isInside(path, joined)) {
      stepsAfterJoins.add(ordered);
    } else if (lazy.contains(path) || isInside(path, lazy)) {
      lazySteps.add(ordered);
    } else {
      steps.add(ordered);
    }
  }

  /** Whether the path leads through one of the properties. */
  private static boolean isInside(String path, Set<String> properties) {
    return properties.stream()
        .anyMatch(outer -> path.startsWith(outer + ".") || path.startsWith(outer + "["));
  }

  private static Step afterPostponedWrites(Step step) {
    return new ValueStep(
        step::read,
        (object, value, context) -> {
          if (!context.hasIncompleteResults()) {
            return step.write(object, value, context);
          }
          context.postponeToEnd(() -> step.write(object, value, context));
          return value != null;
        });
  }

  private Step nestedSelect(ResultMapping mapping, ResultProperty property) {
    NestedProperty set =
        Set.class.isAssignableFrom(property.type()) && !mapping.isLazy()
            ? new NestedProperty(configuration, target, property, mapping)
            : null;
    return new ValueStep(
        RowValue.selectParameter(mapReader, mapping),
        (object, parameter, context) -> {
          if (parameter == null) {
            return property.offer(object, null);
          }
          boolean found = context.selectInto(mapping, parameter, object, property);
          if (set != null && context.hasIncompleteResults()) {
            // In a circle of selects some property has to be set last, and a hash code may use it.
            context.postponeToEnd(() -> Rehashing.repair(set.collectionOf(object)));
          }
          return found;
        });
  }

  private Step laterResultSet(ResultMapping mapping, ResultProperty property) {
    ForeignKeyColumns key = new ForeignKeyColumns(mapReader.prefix(), mapping.getColumn());
    NestedProperty nested = new NestedProperty(configuration, target, property, mapping);
    return new ValueStep(
        (row, context) -> key.read(row),
        (object, value, context) -> {
          context.awaitRows(
              mapping,
              (ForeignKeyColumns.Value) requireNonNull(value),
              object,
              children -> nested.add(object, children));
          return true;
        });
  }
}
