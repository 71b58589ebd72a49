package dev.spoonbill.reflection;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.reflection.invoker.Invoker;
import dev.spoonbill.reflection.property.PropertyTokenizer;
import java.lang.reflect.ParameterizedType;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Answers questions about property paths from declared types alone, with no object at hand. */
public class MetaClass {
  private final Reflector reflector;
  private final ReflectorFactory reflectors;

  private MetaClass(Class<?> type, ReflectorFactory reflectors) {
    this.reflector = reflectors.findForClass(type);
    this.reflectors = reflectors;
  }

  public static MetaClass forClass(Class<?> type, ReflectorFactory reflectorFactory) {
    return new MetaClass(type, reflectorFactory);
  }

  public MetaClass metaClassForProperty(String name) {
    return forClass(reflector.getGetterType(name), reflectors);
  }

  /** The path as the classes spell it, given one in any letter case; null if there is none. */
  public @Nullable String findProperty(String name) {
    int dot = name.indexOf('.');
    String first = reflector.findPropertyName(dot < 0 ? name : name.substring(0, dot));
    if (first == null || dot < 0) {
      return first;
    }
    String rest = metaClassForProperty(first).findProperty(name.substring(dot + 1));
    return rest == null ? null : first + '.' + rest;
  }

  /** Like {@link #findProperty(String)}; with camel-case mapping, underscores are ignored too. */
  public @Nullable String findProperty(String name, boolean useCamelCaseMapping) {
    return findProperty(useCamelCaseMapping ? name.replace("_", "") : name);
  }

  public String[] getGetterNames() {
    return reflector.getGetablePropertyNames();
  }

  public String[] getSetterNames() {
    return reflector.getSetablePropertyNames();
  }

  public Class<?> getSetterType(String name) {
    PropertyTokenizer step = new PropertyTokenizer(name);
    String rest = step.getChildren();
    return rest == null
        ? reflector.getSetterType(step.getName())
        : metaClassForProperty(step.getName()).getSetterType(rest);
  }

  /** The type that the path gives. An index into a collection gives its element type. */
  public Class<?> getGetterType(String name) {
    PropertyTokenizer step = new PropertyTokenizer(name);
    String rest = step.getChildren();
    return rest == null ? typeOf(step) : forClass(typeOf(step), reflectors).getGetterType(rest);
  }

  public boolean hasSetter(String name) {
    PropertyTokenizer step = new PropertyTokenizer(name);
    String rest = step.getChildren();
    return reflector.hasSetter(step.getName())
        && (rest == null || metaClassForProperty(step.getName()).hasSetter(rest));
  }

  public boolean hasGetter(String name) {
    PropertyTokenizer step = new PropertyTokenizer(name);
    String rest = step.getChildren();
    return reflector.hasGetter(step.getName())
        && (rest == null || forClass(typeOf(step), reflectors).hasGetter(rest));
  }

  public Invoker getGetInvoker(String name) {
    return reflector.getGetInvoker(name);
  }

  public Invoker getSetInvoker(String name) {
    return reflector.getSetInvoker(name);
  }

  public boolean hasDefaultConstructor() {
    return reflector.hasDefaultConstructor();
  }

  private Class<?> typeOf(PropertyTokenizer step) {
    Class<?> declared = reflector.getGetterType(step.getName());
    if (step.getIndex() != null
        && Collection.class.isAssignableFrom(declared)
        && new PropertyResolver(reflectors).readType(reflector.getType(), step.getName())
            instanceof ParameterizedType generic) {
      return Generics.raw(Generics.elementOf(generic));
    }
    return declared;
  }
}
