package dev.spoonbill.internal.compile.row;

import dev.spoonbill.internal.compile.BuiltIns;
import dev.spoonbill.internal.compile.PropertyPath;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.Configuration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property that takes nested objects: all of them if it is a collection, or else the last. */
final class NestedProperty {
  private final Configuration configuration;
  private final ResultProperty property;
  private final Class<?> type;
  private final boolean many;
  private final @Nullable PropertyPath getter;

  NestedProperty(
      Configuration configuration,
      ResultClass owner,
      ResultProperty property,
      ResultMapping mapping) {
    this.configuration = configuration;
    this.property = property;
    String nestedMap = mapping.getNestedResultMapId();
    Class<?> declared = mapping.getJavaType();
    type = declared == null || declared == Object.class ? property.type() : declared;
    many =
        configuration.getObjectFactory().isCollection(type)
            || (nestedMap != null
                && Join.holdsMany(configuration, type, configuration.getResultMap(nestedMap)));
    boolean mayHoldCollection = many || type.isAssignableFrom(Collection.class);
    getter =
        mayHoldCollection && owner.isReadable(property.name())
            ? new PropertyPath(configuration, property.name())
            : null;
  }

  boolean holdsMany() {
    return many;
  }

  /** The property's value, if it may be a collection and can be read. */
  @Nullable Object collectionOf(Object parent) {
    return getter == null ? null : getter.read(parent);
  }

  /** Adds the children. With none, a collection that is missing is still created. */
  void add(Object parent, List<?> children) {
    Object existing = collectionOf(parent);
    if (existing != null && configuration.getObjectFactory().isCollection(existing.getClass())) {
      if (!children.isEmpty()) {
        addToExisting(parent, existing, children);
      }
    } else if (many) {
      set(parent, children);
    } else if (!children.isEmpty()) {
      property.set(parent, children.get(children.size() - 1));
    }
  }

  /** A getter may give a copy or a read-only view. Then the setter gets all the elements. */
  @SuppressWarnings("ReferenceEquality")
  private void addToExisting(Object parent, Object existing, List<?> children) {
    try {
      ResultLists.addAll(configuration, existing, children);
    } catch (UnsupportedOperationException readOnly) {
      if (!(existing instanceof Collection<?> earlier)) {
        throw readOnly;
      }
      List<@Nullable Object> all = new ArrayList<>(earlier);
      all.addAll(children);
      set(parent, all);
      return;
    }
    if (existing instanceof Collection<?> filled
        && collectionOf(parent) instanceof Collection<?> kept
        && kept != filled
        && kept.size() < filled.size()) {
      set(parent, new ArrayList<>(filled));
    }
  }

  private void set(Object parent, List<?> children) {
    if (type.isArray()
        || (BuiltIns.usesDefaultObjectFactory(configuration)
            && children.getClass() == ArrayList.class)) {
      property.set(parent, ResultLists.as(configuration, children, type));
    } else {
      Object collection = configuration.getObjectFactory().create(type);
      ResultLists.addAll(configuration, collection, children);
      property.set(parent, collection);
    }
  }
}
