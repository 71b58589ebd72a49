package dev.spoonbill.internal.compile.row;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.compile.BoundedMap;
import dev.spoonbill.internal.compile.BuiltIns;
import dev.spoonbill.mapping.Discriminator;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.AutoMappingBehavior;
import java.lang.reflect.Type;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the objects of one result map from the columns with one prefix. */
public final class ResultMapReader {
  private static final int REMEMBERED_CLASSES = 16;

  private final RowPlan plan;
  private final GenericResultMap generic;
  private final ResultMap map;
  private final String prefix;
  private final boolean inJoin;
  private final @Nullable DiscriminatorReader discriminator;
  private final BoundedMap<Class<?>, PropertyMappings> mappingsByClass =
      new BoundedMap<>(REMEMBERED_CLASSES);
  // Compiled on first use, since a map may contain itself. Each is immutable, so a race is
  // harmless.
  private @Nullable ResultConstructor construction;
  private @Nullable PropertyMappings lastMappings;
  private @Nullable RowKeyReader keyReader;

  ResultMapReader(RowPlan plan, GenericResultMap generic, String prefix, boolean inJoin) {
    this.plan = plan;
    this.generic = generic;
    map = generic.map();
    this.prefix = prefix;
    this.inJoin = inJoin;
    Discriminator declared = map.getDiscriminator();
    discriminator =
        declared == null
            ? null
            : new DiscriminatorReader(plan, declared, generic.type(), prefix, inJoin);
  }

  /**
   * The object in the current row, which no later row adds to; null if the row has no value for it.
   */
  public @Nullable Object read(ResultSet row, RowContext context) throws SQLException {
    return discriminate(row).readDiscriminated(row, context);
  }

  private @Nullable Object readDiscriminated(ResultSet row, RowContext context)
      throws SQLException {
    ResultConstructor creator = construction();
    Object target = creator.create(row, context);
    if (target == null || creator.isScalar()) {
      return target;
    }
    PropertyMappings mappings = mappings(target.getClass(), target, context);
    boolean found = mappings.apply(row, target, context);
    PropertyMappings afterJoins = mappings.afterJoins();
    if (afterJoins != null) {
      found |= afterJoins.apply(row, target, context);
    }
    return found || creator.keepsEmpty() ? target : null;
  }

  /** The reader that the row's discriminators lead to. */
  @SuppressWarnings("ReferenceEquality")
  ResultMapReader discriminate(ResultSet row) {
    ResultMapReader mapReader = this;
    List<ResultMapReader> visited = List.of();
    while (mapReader.discriminator != null) {
      ResultMapReader next = mapReader.discriminator.choose(row);
      if (next == null || next == mapReader) {
        break;
      }
      if (next.discriminator != null) {
        if (visited.contains(next)) {
          return next;
        }
        visited = new ArrayList<>(visited);
        visited.add(next);
      }
      mapReader = next;
    }
    return mapReader;
  }

  ResultConstructor construction() {
    ResultConstructor known = construction;
    if (known == null) {
      known = new ResultConstructorCompiler(this).compile();
      construction = known;
      if (known.isScalar()) {
        markCompiledIfOnlyReader();
      }
    }
    return known;
  }

  /** The mappings for this class. An object factory may create another than the result map's. */
  PropertyMappings mappings(Class<?> type, @Nullable Object sample, RowContext context) {
    PropertyMappings known = lastMappings;
    if (known == null || known.type() != type) {
      known =
          mappingsByClass.get(
              type,
              key ->
                  new PropertyMappingsCompiler(
                          this,
                          new ResultClass(
                              plan.configuration(), Generics.narrow(type(), key), sample))
                      .compile(context.statement()));
      lastMappings = known;
      markCompiledIfOnlyReader();
    }
    return known;
  }

  /** A plan with one result map and one result class will compile nothing more for later rows. */
  @SuppressWarnings("ReferenceEquality")
  private void markCompiledIfOnlyReader() {
    if (this == plan.root()
        && discriminator == null
        && !map.hasNestedResultMaps()
        && BuiltIns.usesDefaultObjectFactory(plan.configuration())) {
      plan.columns().markReaderCompiled();
    }
  }

  RowKeyReader keyReader() {
    RowKeyReader known = keyReader;
    if (known == null) {
      known = new RowKeyReader(this);
      keyReader = known;
    }
    return known;
  }

  RowPlan plan() {
    return plan;
  }

  ResultMap map() {
    return map;
  }

  /** The result map's class, with its type arguments where they are known. */
  Type type() {
    return generic.type();
  }

  String prefix() {
    return prefix;
  }

  /** Whether columns fill the properties that no mapping names. */
  boolean mapsProperties() {
    return mapsAutomatically(inJoin);
  }

  /** Whether columns fill the parameters of a constructor that no mapping names. */
  boolean mapsArguments() {
    return mapsAutomatically(false);
  }

  private boolean mapsAutomatically(boolean onlyIfFull) {
    AutoMappingBehavior behavior = plan.configuration().getAutoMappingBehavior();
    return Objects.requireNonNullElse(
        map.getAutoMapping(),
        onlyIfFull ? behavior == AutoMappingBehavior.FULL : behavior != AutoMappingBehavior.NONE);
  }

  /** The columns with the prefix that no mapping names. */
  List<Integer> unmappedColumns() {
    Columns columns = plan.columns();
    return columns.withPrefix(prefix).stream()
        .filter(column -> !map.getMappedColumns().contains(nameOf(column).toUpperCase(Locale.ROOT)))
        .toList();
  }

  /** A column's label less the prefix. */
  String nameOf(int column) {
    return plan.columns().label(column).substring(prefix.length());
  }

  boolean hasColumnOf(ResultMapping mapping) {
    return mapping.getColumn() != null && plan.columns().indexOf(prefix + mapping.getColumn()) != 0;
  }

  ColumnReader readerOf(ResultMapping mapping) {
    return ColumnReader.of(
        plan, prefix + mapping.getColumn(), generic.handlerOf(plan.configuration(), mapping));
  }

  /** The reader of a mapping's nested result map. */
  ResultMapReader nested(ResultMapping mapping, boolean nestedInJoin) {
    return plan.mapReader(
        generic.nested(plan.configuration(), mapping),
        prefix + Objects.toString(mapping.getColumnPrefix(), ""),
        nestedInJoin);
  }
}
