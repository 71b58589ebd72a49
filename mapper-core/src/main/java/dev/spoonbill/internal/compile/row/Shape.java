package dev.spoonbill.internal.compile.row;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.compile.BoundedMap;
import dev.spoonbill.internal.compile.Stock;
import dev.spoonbill.mapping.Discriminator;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.AutoMappingBehavior;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the objects of one result map from the columns with one prefix. */
public final class Shape {
  private static final int REMEMBERED_CLASSES = 16;

  private final RowPlan plan;
  private final ResultMap map;
  private final String prefix;
  private final boolean inJoin;
  private final @Nullable Cases cases;
  private final BoundedMap<Class<?>, Filling> fillings = new BoundedMap<>(REMEMBERED_CLASSES);
  // Compiled on first use, since a map may contain itself. Each is immutable, so a race is
  // harmless.
  private @Nullable Construction construction;
  private @Nullable Filling filling;
  private @Nullable RowIdentity identity;

  Shape(RowPlan plan, ResultMap map, String prefix, boolean inJoin) {
    this.plan = plan;
    this.map = map;
    this.prefix = prefix;
    this.inJoin = inJoin;
    Discriminator discriminator = map.getDiscriminator();
    cases = discriminator == null ? null : new Cases(plan, discriminator, prefix, inJoin);
  }

  /**
   * The object in the current row, which no later row adds to; null if the row has no value for it.
   */
  public @Nullable Object read(ResultSet row, RowContext context) throws SQLException {
    return discriminate(row).readAsIs(row, context);
  }

  private @Nullable Object readAsIs(ResultSet row, RowContext context) throws SQLException {
    Construction how = construction();
    Object target = how.create(row, context);
    if (target == null || how.isScalar()) {
      return target;
    }
    boolean found = filling(target.getClass(), target, context).fill(row, target, context);
    return found || how.keepsEmpty() ? target : null;
  }

  /** The shape that the row's discriminators lead to. */
  @SuppressWarnings("ReferenceEquality")
  Shape discriminate(ResultSet row) {
    Shape shape = this;
    List<Shape> passed = List.of();
    while (shape.cases != null) {
      Shape next = shape.cases.choose(row);
      if (next == null || next == shape) {
        break;
      }
      if (next.cases != null) {
        if (passed.contains(next)) {
          return next;
        }
        passed = new ArrayList<>(passed);
        passed.add(next);
      }
      shape = next;
    }
    return shape;
  }

  Construction construction() {
    Construction known = construction;
    if (known == null) {
      known = new ConstructionCompiler(this).compile();
      construction = known;
      if (known.isScalar()) {
        settleIfAlone();
      }
    }
    return known;
  }

  /** What fills objects of this class, which an object factory may have chosen. */
  Filling filling(Class<?> type, @Nullable Object sample, RowContext context) {
    Filling known = filling;
    if (known == null || known.type() != type) {
      known =
          fillings.get(
              type,
              key ->
                  new FillingCompiler(this, new ResultClass(plan.configuration(), key, sample))
                      .compile(context.statement()));
      filling = known;
      settleIfAlone();
    }
    return known;
  }

  /** A plan of one shape, for objects of one class, has nothing left to compile. */
  @SuppressWarnings("ReferenceEquality")
  private void settleIfAlone() {
    if (this == plan.root()
        && cases == null
        && !map.hasNestedResultMaps()
        && Stock.objects(plan.configuration())) {
      plan.columns().settle();
    }
  }

  RowIdentity identity() {
    RowIdentity known = identity;
    if (known == null) {
      known = new RowIdentity(this);
      identity = known;
    }
    return known;
  }

  RowPlan plan() {
    return plan;
  }

  ResultMap map() {
    return map;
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

  private boolean mapsAutomatically(boolean sparingly) {
    AutoMappingBehavior behavior = plan.configuration().getAutoMappingBehavior();
    return Objects.requireNonNullElse(
        map.getAutoMapping(),
        sparingly ? behavior == AutoMappingBehavior.FULL : behavior != AutoMappingBehavior.NONE);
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
    return ColumnReader.of(plan, prefix + mapping.getColumn(), mapping.getTypeHandler());
  }

  /** The shape of a mapping's nested result map. */
  Shape nested(ResultMapping mapping, boolean nestedInJoin) {
    return plan.shape(
        plan.configuration().getResultMap(requireNonNull(mapping.getNestedResultMapId())),
        prefix + Objects.toString(mapping.getColumnPrefix(), ""),
        nestedInJoin);
  }
}
