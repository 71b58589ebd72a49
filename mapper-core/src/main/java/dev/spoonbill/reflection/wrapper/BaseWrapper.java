package dev.spoonbill.reflection.wrapper;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.bean.PathStep;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.reflection.SystemMetaObject;
import dev.spoonbill.reflection.property.PropertyTokenizer;
import org.jspecify.annotations.Nullable;

/** The handling of indexes and of further steps, for wrappers to share. */
public abstract class BaseWrapper implements ObjectWrapper {
  @SuppressWarnings("MutablePublicArray") // It is empty, so nothing in it can change.
  protected static final Object[] NO_ARGUMENTS = {};

  protected final MetaObject metaObject;

  protected BaseWrapper(MetaObject metaObject) {
    this.metaObject = metaObject;
  }

  /** The list, array or map that the step indexes. A bare {@code [0]} indexes the object itself. */
  protected @Nullable Object resolveCollection(PropertyTokenizer prop, Object object) {
    return prop.getName().isEmpty() ? object : metaObject.getValue(prop.getName());
  }

  /** Reads the element at the step's index. */
  protected @Nullable Object getCollectionValue(
      PropertyTokenizer prop, @Nullable Object collection) {
    return PathStep.of(prop.getIndexedName()).getElement(collection);
  }

  /** Replaces the element at the step's index. */
  protected void setCollectionValue(
      PropertyTokenizer prop, @Nullable Object collection, @Nullable Object value) {
    PathStep.of(prop.getIndexedName()).setElement(collection, value);
  }

  /** Reads a path of several steps. */
  protected @Nullable Object getChildValue(PropertyTokenizer prop) {
    MetaObject child = child(prop);
    return child == null ? null : child.getValue(rest(prop));
  }

  /** Writes a path of several steps, creating the first if it is null and the value is not. */
  protected void setChildValue(PropertyTokenizer prop, @Nullable Object value) {
    MetaObject child = child(prop);
    if (child == null && value != null) {
      child = instantiatePropertyValue(prop.getName(), prop, metaObject.getObjectFactory());
    }
    if (child != null) {
      child.setValue(rest(prop), value);
    }
  }

  /** The view of the first step's value, when there are more steps and that value is not null. */
  final @Nullable MetaObject child(PropertyTokenizer prop) {
    if (!prop.hasNext()) {
      return null;
    }
    MetaObject child = metaObject.metaObjectForProperty(prop.getIndexedName());
    return child.equals(SystemMetaObject.NULL_META_OBJECT) ? null : child;
  }

  /** Stores a new object as the first step's value, and returns its view. */
  final MetaObject adopt(PropertyTokenizer prop, Object created) {
    set(new PropertyTokenizer(prop.getIndexedName()), created);
    return MetaObject.forObject(
        created,
        metaObject.getObjectFactory(),
        metaObject.getObjectWrapperFactory(),
        metaObject.getReflectorFactory());
  }

  static String rest(PropertyTokenizer prop) {
    return requireNonNull(prop.getChildren());
  }

  static UnsupportedOperationException notACollection(Object object) {
    return new UnsupportedOperationException(
        "Cannot add elements to " + object.getClass().getName() + ": it is not a collection.");
  }
}
