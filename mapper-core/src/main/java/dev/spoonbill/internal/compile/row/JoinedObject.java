package dev.spoonbill.internal.compile.row;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.mapping.ResultMap;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An object that later rows of a join may add children to. It gets its children when the rows are
 * over, so rows may come in any order, and a set or a setter sees only complete children. An object
 * that takes them in its constructor is created only then.
 */
final class JoinedObject {
  private static final int PASSES = 4;

  private final ResultMapReader mapReader;
  private final PropertyMappings mappings;
  private final @Nullable JoinedObject parent;
  private final int joinInParent;
  private final @Nullable DistinctResults[] children;
  private @Nullable Object instance;

  // What the first row gave for the constructor and the mappings that could not be applied yet.
  private @Nullable Object @Nullable [] arguments;
  private @Nullable Object @Nullable [] values;
  private @Nullable Object @Nullable [] valuesAfterJoins;

  /** For each join, the object further up that it stands for; null if none does. */
  private @Nullable JoinedObject @Nullable [] backReferences;

  /** For each join, whether a descendant refers to this object or one above; null if none does. */
  private boolean @Nullable [] childrenReferBack;

  /** What the children of the constructor's arguments could not do before this object existed. */
  private @Nullable List<Runnable> afterConstruction;

  /** Keeps the keys of joins apart that share one list of children. */
  private record SharedListKey(ResultMapReader mapReader, Object key) {}

  private JoinedObject(
      ResultMapReader mapReader,
      PropertyMappings mappings,
      @Nullable JoinedObject parent,
      int joinInParent) {
    this.mapReader = mapReader;
    this.mappings = mappings;
    this.parent = parent;
    this.joinInParent = joinInParent;
    this.children = new DistinctResults[mappings.joins().length];
  }

  /** Gives a {@code JoinedObject}, an object that needs no more rows, or null for no values. */
  static @Nullable Object readFirstRow(
      ResultMapReader mapReader,
      @Nullable JoinedObject parent,
      int join,
      ResultSet row,
      RowContext context)
      throws SQLException {
    ResultConstructor construction = mapReader.construction();
    if (!construction.arguments().joins().isEmpty()) {
      PropertyMappings mappings = mapReader.mappings(mapReader.map().getType(), null, context);
      JoinedObject joined = new JoinedObject(mapReader, mappings, parent, join);
      return joined.readUnconstructed(row, context) ? joined : null;
    }
    Object instance = construction.create(row, context);
    if (instance == null || construction.isScalar()) {
      return instance;
    }
    PropertyMappings mappings = mapReader.mappings(instance.getClass(), instance, context);
    boolean found = mappings.apply(row, instance, context) || construction.keepsEmpty();
    if (mappings.joins().length == 0) {
      return found ? instance : null;
    }
    JoinedObject joined = new JoinedObject(mapReader, mappings, parent, join);
    joined.instance = instance;
    return joined.readRestOfFirstRow(row, context) || found ? joined : null;
  }

  /** Keeps the row's values for an object that can be created only once it has its children. */
  private boolean readUnconstructed(ResultSet row, RowContext context) throws SQLException {
    ResultConstructor construction = mapReader.construction();
    arguments = construction.readArguments(row, context);
    boolean found = construction.isResult(arguments);
    values = mappings.read(row, context);
    return readRestOfFirstRow(row, context) || found;
  }

  private boolean readRestOfFirstRow(ResultSet row, RowContext context) throws SQLException {
    PropertyMappings afterJoins = mappings.afterJoins();
    boolean found = false;
    if (afterJoins != null) {
      valuesAfterJoins = afterJoins.read(row, context);
      found = Arrays.stream(valuesAfterJoins).anyMatch(Objects::nonNull);
    }
    return readChildren(row, true, context) || found;
  }

  /** Takes the children that the row has, and tells whether any is new. */
  boolean readChildren(ResultSet row, boolean firstRow, RowContext context) throws SQLException {
    boolean found = false;
    Join[] joins = mappings.joins();
    for (int i = 0; i < joins.length; i++) {
      Join join = joins[i];
      if (!join.hasColumns()) {
        continue;
      }
      ResultMapReader childReader = join.mapReader().discriminate(row);
      JoinedObject ancestor = join.mayBeAncestor() ? ancestorOf(childReader.map()) : null;
      if (ancestor != null) {
        if (firstRow) {
          referBack(ancestor, i);
        }
      } else if (join.isPresentIn(row)) {
        found |= readChild(i, childReader, row, context);
      }
    }
    return found;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean readChild(
      int join, ResultMapReader childReader, ResultSet row, RowContext context)
      throws SQLException {
    ResultMapReader declared = mappings.joins()[join].mapReader();
    int list = mappings.firstJoinOfTarget(join);
    Object key = childReader.keyReader().read(row, childReader != declared);
    if (list != join && key != null && declared != mappings.joins()[list].mapReader()) {
      key = new SharedListKey(declared, key);
    }
    DistinctResults siblings = children[list];
    Object known = key == null || siblings == null ? null : siblings.find(key);
    if (known != null) {
      if (known instanceof JoinedObject joined) {
        joined.readChildren(row, false, context);
      }
      return false;
    }
    Object child = readFirstRow(childReader, this, list, row, context);
    if (child == null) {
      return false;
    }
    if (siblings == null) {
      siblings = new DistinctResults();
      children[list] = siblings;
    }
    siblings.add(key, child);
    return true;
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable JoinedObject ancestorOf(ResultMap map) {
    JoinedObject each = this;
    while (each != null && each.mapReader.map() != map) {
      each = each.parent;
    }
    return each;
  }

  @SuppressWarnings("ReferenceEquality")
  private void referBack(JoinedObject ancestor, int join) {
    if (mappings.joins()[join].property() == null) {
      throw new ExecutorException(
          "The result map "
              + mapReader.map().getId()
              + " takes the "
              + ancestor.mapReader.map().getId()
              + " around it as a constructor argument, so neither can be created first. Use a setter or a columnPrefix.");
    }
    if (backReferences == null) {
      backReferences = new JoinedObject[children.length];
    }
    backReferences[join] = ancestor;
    for (JoinedObject child = this; child != ancestor; ) {
      JoinedObject above = requireNonNull(child.parent);
      if (above.childrenReferBack == null) {
        above.childrenReferBack = new boolean[above.children.length];
      }
      above.childrenReferBack[child.joinInParent] = true;
      child = above;
    }
  }

  /** Creates the object if need be, gives it its children, and returns it. */
  Object complete(RowContext context) {
    Object object = instance != null ? instance : construct(context);
    // A child that refers back may be hashed or sorted by any other property of this object. So
    // such children come last, and among them single objects come before collections.
    for (int pass = 0; pass < (childrenReferBack == null ? 1 : PASSES); pass++) {
      for (int join = 0; join < children.length; join++) {
        NestedProperty property = mappings.joins()[join].property();
        if (property == null || passOf(join, property) != pass) {
          continue;
        }
        JoinedObject ancestor = backReferences == null ? null : backReferences[join];
        if (ancestor != null) {
          setBackReference(object, property, ancestor);
        }
        if (children[join] != null
            || (ancestor == null && mappings.firstJoinOfTarget(join) == join)) {
          setChildren(object, join, property, context);
        }
      }
    }
    @Nullable Object[] late = valuesAfterJoins;
    if (late != null) {
      PropertyMappings afterJoins = requireNonNull(mappings.afterJoins());
      if (mustPostpone(context)) {
        context.postpone(() -> afterJoins.write(object, late, context));
      } else {
        afterJoins.write(object, late, context);
      }
    }
    if (afterConstruction != null) {
      afterConstruction.forEach(Runnable::run);
    }
    return object;
  }

  private int passOf(int join, NestedProperty property) {
    if (childrenReferBack == null) {
      return 0;
    }
    if (mappings.joins()[join].isInsideEarlierProperty()) {
      return PASSES - 1;
    }
    return !childrenReferBack[join] ? 0 : property.holdsMany() ? 2 : 1;
  }

  private Object construct(RowContext context) {
    Join[] joins = mappings.joins();
    @Nullable Object[] passed = requireNonNull(arguments);
    List<Class<?>> types = mapReader.construction().arguments().types();
    for (int join = 0; join < joins.length && joins[join].property() == null; join++) {
      if (mappings.firstJoinOfTarget(join) == join) {
        joins[join].passAsArgument(completeChildren(join, context), types, passed);
      }
    }
    Object object = mapReader.construction().construct(passed, context);
    if (childrenReferBack != null) {
      requireNonNull(outermostUnconstructed())
          .afterConstruction(() -> Rehashing.repairConstructed(object, passed));
    }
    instance = object;
    mappings.write(object, requireNonNull(values), context);
    return object;
  }

  private void setChildren(Object object, int join, NestedProperty property, RowContext context) {
    List<@Nullable Object> complete = completeChildren(join, context);
    if (!mustPostpone(context)) {
      property.add(object, complete);
    } else if (mappings.joins()[join].isInsideEarlierProperty()) {
      context.postponeToEnd(() -> property.add(object, complete));
    } else {
      context.postpone(() -> property.add(object, complete));
    }
    JoinedObject unconstructed = childrenReferBack == null ? null : outermostUnconstructed();
    if (context.hasIncompleteResults()) {
      context.postponeToEnd(() -> Rehashing.repair(property.collectionOf(object)));
    } else if (unconstructed != null) {
      unconstructed.afterConstruction(() -> Rehashing.repair(property.collectionOf(object)));
    }
  }

  private void setBackReference(Object object, NestedProperty property, JoinedObject ancestor) {
    if (ancestor.instance != null) {
      property.add(object, List.of(ancestor.instance));
    } else {
      ancestor.afterConstruction(() -> setBackReference(object, property, ancestor));
    }
  }

  private List<@Nullable Object> completeChildren(int join, RowContext context) {
    DistinctResults results = children[join];
    return results == null ? new ArrayList<>() : results.complete(context);
  }

  /** Children that are still incomplete are set later, unless a constructor above needs them. */
  private boolean mustPostpone(RowContext context) {
    return context.hasIncompleteResults() && outermostUnconstructed() == null;
  }

  private @Nullable JoinedObject outermostUnconstructed() {
    JoinedObject above = parent == null ? null : parent.outermostUnconstructed();
    return above == null && instance == null ? this : above;
  }

  private void afterConstruction(Runnable task) {
    if (afterConstruction == null) {
      afterConstruction = new ArrayList<>();
    }
    afterConstruction.add(task);
  }
}
