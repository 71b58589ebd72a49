package dev.spoonbill.internal.bean;

import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.reflection.ReflectionException;
import dev.spoonbill.reflection.Reflector;
import dev.spoonbill.reflection.ReflectorFactory;
import dev.spoonbill.reflection.invoker.Invoker;
import dev.spoonbill.reflection.wrapper.ObjectWrapper;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers what a property path means on a type: which member each name is, and its generic type. A
 * caller that has an object passes its class, {@linkplain Generics#narrow narrowed} from the
 * declared type. A type is null where the owner has no such property.
 */
public record PropertyResolver(ReflectorFactory reflectors) {
  public static PropertyResolver of(Configuration configuration) {
    return new PropertyResolver(configuration.getReflectorFactory());
  }

  /** The type that a path is read as. */
  public @Nullable Type readType(Type owner, String path) {
    return readType(owner, PathStep.parse(path));
  }

  public @Nullable Type readType(Type owner, List<PathStep> steps) {
    Type type = owner;
    for (PathStep step : steps) {
      type = step.hasName() ? propertyType(type, step.name(), false) : type;
      if (type == null) {
        return null;
      }
      type = step.index() == null ? type : Generics.elementOf(type);
    }
    return type;
  }

  /** The type that a path is written as. */
  public @Nullable Type writeType(Type owner, String path) {
    List<PathStep> steps = PathStep.parse(path);
    PathStep last = steps.get(steps.size() - 1);
    if (last.index() != null) {
      return readType(owner, steps);
    }
    Type holder = readType(owner, steps.subList(0, steps.size() - 1));
    return holder == null ? null : propertyType(holder, last.name(), true);
  }

  /** The type that a result map fills: a writable property's, or a record component's. */
  public @Nullable Type resultType(Type owner, String path) {
    return Generics.raw(owner).isRecord() ? readType(owner, path) : writeType(owner, path);
  }

  /** Reads a map's entry or a bean's property; null for a class that needs its object wrapper. */
  public @Nullable Getter getter(Class<?> owner, String name) {
    if (ObjectWrapper.class.isAssignableFrom(owner)) {
      return null;
    } else if (Map.class.isAssignableFrom(owner)) {
      // The names in mapper methods' maps are interned, so they compare by identity.
      String key = name.intern();
      return map -> ((Map<?, ?>) map).get(key);
    } else if (Collection.class.isAssignableFrom(owner)) {
      return null;
    }
    return Getter.of(
        Accessors.getter(reflectors.findForClass(owner), name),
        thrown -> {
          if (thrown instanceof Error error) {
            throw error;
          }
          return thrown instanceof RuntimeException unchecked
              ? unchecked
              : new ReflectionException(
                  "The getter of " + owner.getName() + "." + name + " failed: " + thrown, thrown);
        });
  }

  /**
   * The member that {@code .name} reads in an expression. OGNL's rules accept more than a property
   * path's: between a getter and a field comes any public method so named, in any letter case.
   */
  public static @Nullable Member memberInExpression(Class<?> type, String name) {
    String suffix = ClassMembers.capitalize(name);
    for (String getter : List.of("is" + suffix, "get" + suffix)) {
      for (Method method : ClassMembers.methods(type, getter)) {
        if (method.getParameterCount() == 0) {
          return method;
        }
      }
    }
    // Sorted, so that the choice among names that differ only in case is the same on every JVM.
    List<Method> visible =
        Arrays.stream(type.getMethods())
            .filter(method -> method.getParameterCount() == 0)
            .sorted(
                Comparator.comparing((Method method) -> !method.getName().endsWith(name))
                    .thenComparing(Method::getName))
            .toList();
    for (String prefix : List.of("", "get", "is", "has")) {
      for (Method method : visible) {
        if (method.getName().equalsIgnoreCase(prefix + name)) {
          return method;
        }
      }
    }
    Field field = ClassMembers.field(type, name);
    return field == null || Modifier.isStatic(field.getModifiers()) ? null : field;
  }

  /** The sentence that suggests a readable or writable property with a similar name, or nothing. */
  public String suggest(Class<?> owner, String name, boolean writable) {
    Reflector reflector = reflectors.findForClass(owner);
    return Spelling.suggest(
        name,
        List.of(
            writable ? reflector.getSetablePropertyNames() : reflector.getGetablePropertyNames()));
  }

  private @Nullable Type propertyType(Type owner, String name, boolean writes) {
    if (owner instanceof ArgumentTypes arguments) {
      return arguments.byName().get(name);
    }
    Class<?> raw = Generics.raw(owner);
    if (Map.class.isAssignableFrom(raw)) {
      return Generics.elementOf(owner);
    }
    Reflector reflector = reflectors.findForClass(raw);
    if (writes ? !reflector.hasSetter(name) : !reflector.hasGetter(name)) {
      return null;
    }
    Invoker member = writes ? reflector.getSetInvoker(name) : reflector.getGetInvoker(name);
    if (member instanceof Accessor accessor) {
      return owner instanceof Class<?> ? accessor.genericType() : accessor.genericTypeIn(owner);
    }
    return writes ? reflector.getSetterType(name) : reflector.getGetterType(name);
  }
}
