package dev.spoonbill.internal.compile.row;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.compile.BoundedMap;
import dev.spoonbill.internal.compile.BuiltIns;
import dev.spoonbill.mapping.Discriminator;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.AutoMappingBehavior;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.TypeHandler;
import java.lang.reflect.Type;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads the objects of one result map from the columns with one prefix. */
public final class ResultMapReader {
  private static final int REMEMBERED_CLASSES = 16;

  private final RowPlan plan;
  private final GenericResultMap generic;
  private final ResultMap map;
  private final String prefix;
  private final boolean inJoin;
  private final @Nullable ColumnReader discriminator;
  private final Map<String, ResultMapReader> cases = new ConcurrentHashMap<>();
  private final BoundedMap<Class<?>, PropertyMappings> mappingsByClass =
      new BoundedMap<>(REMEMBERED_CLASSES);
  // Compiled on first use, since a map may contain itself. Each is immutable, so races do no harm.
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
    ResultMapping mapping = declared == null ? null : declared.getResultMapping();
    discriminator = mapping == null ? null : column(mapping.getColumn(), mapping.getTypeHandler());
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
      ResultMapReader next = mapReader.caseOf(String.valueOf(mapReader.discriminator.read(row)));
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

  /** The reader for a value of the discriminator's column, or null when no case has it. */
  private @Nullable ResultMapReader caseOf(String value) {
    ResultMapReader known = cases.get(value);
    if (known == null) {
      String id = requireNonNull(map.getDiscriminator()).getMapIdFor(value);
      if (id == null || !configuration().hasResultMap(id)) {
        return null;
      }
      ResultMap chosen = configuration().getResultMap(id);
      known = plan.mapReader(GenericResultMap.of(chosen, type()), prefix, inJoin);
      cases.put(value, known);
    }
    return known;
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
      known = mappingsByClass.get(type);
      if (known == null) {
        ResultClass target =
            new ResultClass(configuration(), Generics.narrow(type(), type), sample);
        known = new PropertyMappingsCompiler(this, target).compile(context.statement());
        mappingsByClass.put(type, known);
      }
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
        && BuiltIns.usesDefaultObjectFactory(configuration())) {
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

  Configuration configuration() {
    return plan.configuration();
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
    AutoMappingBehavior behavior = configuration().getAutoMappingBehavior();
    return Objects.requireNonNullElse(
        map.getAutoMapping(),
        onlyIfFull ? behavior == AutoMappingBehavior.FULL : behavior != AutoMappingBehavior.NONE);
  }

  /** The columns with the prefix. */
  List<Integer> ownColumns() {
    return plan.columns().withPrefix(prefix);
  }

  /** The columns with the prefix that no mapping names. */
  List<Integer> unmappedColumns() {
    return ownColumns().stream()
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
    return column(mapping.getColumn(), generic.handlerOf(configuration(), mapping));
  }

  /** The reader of the column that has this name after the prefix. */
  ColumnReader column(@Nullable String name, @Nullable TypeHandler<?> handler) {
    return ColumnReader.of(plan, prefix + name, handler);
  }

  /** The reader of a mapping's nested result map. */
  ResultMapReader nested(ResultMapping mapping, boolean nestedInJoin) {
    return plan.mapReader(
        generic.nested(configuration(), mapping),
        prefix + Objects.toString(mapping.getColumnPrefix(), ""),
        nestedInJoin);
  }
}
