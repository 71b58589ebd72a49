package dev.spoonbill.reflection.wrapper;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.reflection.ExceptionUtil;
import dev.spoonbill.reflection.MetaClass;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.reflection.ReflectionException;
import dev.spoonbill.reflection.factory.ObjectFactory;
import dev.spoonbill.reflection.invoker.Invoker;
import dev.spoonbill.reflection.property.PropertyTokenizer;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reaches an object's properties through its getters, setters and fields. */
public class BeanWrapper extends BaseWrapper {
  private final Object bean;
  private final MetaClass declared;

  public BeanWrapper(MetaObject metaObject, Object object) {
    super(metaObject);
    bean = object;
    declared = MetaClass.forClass(object.getClass(), metaObject.getReflectorFactory());
  }

  @Override
  public @Nullable Object get(PropertyTokenizer prop) {
    if (prop.hasNext()) {
      return getChildValue(prop);
    } else if (prop.getIndex() != null) {
      return getCollectionValue(prop, resolveCollection(prop, bean));
    }
    try {
      return declared.getGetInvoker(prop.getName()).invoke(bean, NO_ARGUMENTS);
    } catch (ReflectiveOperationException e) {
      Throwable thrown = ExceptionUtil.unwrapThrowable(e);
      if (thrown instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw new ReflectionException(
          "Reading " + describe(prop) + " threw " + thrown.getClass().getName() + ".", thrown);
    }
  }

  @Override
  public void set(PropertyTokenizer prop, @Nullable Object value) {
    if (prop.hasNext()) {
      setChildValue(prop, value);
    } else if (prop.getIndex() != null) {
      setCollectionValue(prop, resolveCollection(prop, bean), value);
    } else {
      write(prop, value);
    }
  }

  private void write(PropertyTokenizer prop, @Nullable Object value) {
    Invoker setter = declared.getSetInvoker(prop.getName());
    try {
      setter.invoke(bean, new Object[] {value});
    } catch (IllegalArgumentException e) {
      throw new ReflectionException(
          "Cannot write %s to %s, whose type is %s."
              .formatted(
                  value == null ? "null" : "a " + value.getClass().getTypeName(),
                  describe(prop),
                  setter.getType().getTypeName()),
          e);
    } catch (ReflectiveOperationException e) {
      Throwable thrown = ExceptionUtil.unwrapThrowable(e);
      throw new ReflectionException(
          "Writing " + describe(prop) + " threw " + thrown.getClass().getName() + ".", thrown);
    }
  }

  @Override
  public @Nullable String findProperty(String name, boolean useCamelCaseMapping) {
    return declared.findProperty(name, useCamelCaseMapping);
  }

  @Override
  public String[] getGetterNames() {
    return declared.getGetterNames();
  }

  @Override
  public String[] getSetterNames() {
    return declared.getSetterNames();
  }

  @Override
  public Class<?> getSetterType(String name) {
    PropertyTokenizer path = new PropertyTokenizer(name);
    MetaObject child = child(path);
    return child == null ? declared.getSetterType(name) : child.getSetterType(rest(path));
  }

  @Override
  public Class<?> getGetterType(String name) {
    PropertyTokenizer path = new PropertyTokenizer(name);
    MetaObject child = child(path);
    return child == null ? declared.getGetterType(name) : child.getGetterType(rest(path));
  }

  @Override
  public boolean hasSetter(String name) {
    PropertyTokenizer path = new PropertyTokenizer(name);
    MetaObject child = declared.hasSetter(path.getName()) ? child(path) : null;
    return child == null ? declared.hasSetter(name) : child.hasSetter(rest(path));
  }

  @Override
  public boolean hasGetter(String name) {
    PropertyTokenizer path = new PropertyTokenizer(name);
    MetaObject child = declared.hasGetter(path.getName()) ? child(path) : null;
    return child == null ? declared.hasGetter(name) : child.hasGetter(rest(path));
  }

  @Override
  public MetaObject instantiatePropertyValue(
      String name, PropertyTokenizer prop, ObjectFactory objectFactory) {
    Class<?> type = prop.getIndex() == null ? getSetterType(prop.getName()) : elementType(prop);
    return adopt(prop, objectFactory.create(type));
  }

  /** What an indexed property holds. Where it could hold anything, a map takes any further step. */
  private Class<?> elementType(PropertyTokenizer prop) {
    Type element =
        new PropertyResolver(metaObject.getReflectorFactory())
            .readType(bean.getClass(), prop.getIndexedName());
    return element == null || element.equals(Object.class) ? Map.class : Generics.raw(element);
  }

  @Override
  public boolean isCollection() {
    return false;
  }

  @Override
  public void add(@Nullable Object element) {
    throw notACollection(bean);
  }

  @Override
  public <E> void addAll(List<E> list) {
    throw notACollection(bean);
  }

  private String describe(PropertyTokenizer prop) {
    return "property '" + prop.getName() + "' of " + bean.getClass().getName();
  }
}
