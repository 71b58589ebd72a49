package dev.spoonbill.internal.compile;

import dev.spoonbill.internal.bean.Getter;
import dev.spoonbill.internal.bean.InlineCache;
import dev.spoonbill.internal.bean.PathStep;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.link.TypeResolver;
import dev.spoonbill.reflection.ReflectionException;
import dev.spoonbill.session.Configuration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a path such as {@code order.lines[0].price}, with the accessors that it has met before. */
public final class PropertyPath {
  private final List<PathStep> steps;
  private final StepReader[] readers;
  private final InlineCache<Class<?>, Boolean> parameterIsValue;

  private record StepReader(PathStep step, InlineCache<Class<?>, Getter> getters) {}

  public PropertyPath(Configuration configuration, String path) {
    this(configuration, path, PathStep.parse(path));
  }

  private PropertyPath(Configuration configuration, String path, List<PathStep> steps) {
    parameterIsValue =
        new InlineCache<>(type -> new TypeResolver(configuration).isValueOf(type, path));
    this.steps = steps;
    readers = new StepReader[steps.size()];
    for (int i = 0; i < readers.length; i++) {
      String name = steps.get(i).name();
      readers[i] =
          new StepReader(
              steps.get(i), new InlineCache<>(type -> getter(configuration, type, name)));
    }
  }

  /** The rest of a path that starts with a variable, to be read from the variable's value. */
  public static PropertyPath after(Configuration configuration, String variable, String path) {
    List<PathStep> steps = new ArrayList<>(PathStep.parse(path.substring(variable.length())));
    PathStep first = steps.remove(0);
    if (first.index() != null) {
      steps.add(0, new PathStep(variable + first.text(), "", first.index(), first.position()));
    }
    return new PropertyPath(configuration, path, steps);
  }

  private static Getter getter(Configuration configuration, Class<?> type, String name) {
    Getter direct =
        BuiltIns.usesDefaultWrappers(configuration)
            ? PropertyResolver.of(configuration).getter(type, name)
            : null;
    return direct != null ? direct : owner -> configuration.newMetaObject(owner).getValue(name);
  }

  /** The first name of a path. */
  public static String rootOf(String path) {
    for (int i = 0; i < path.length(); i++) {
      if (path.charAt(i) == '.' || path.charAt(i) == '[') {
        return path.substring(0, i);
      }
    }
    return path;
  }

  /** Whether the path is one name, with no index. */
  public static boolean isPlain(String path) {
    return path.indexOf('.') < 0 && path.indexOf('[') < 0;
  }

  public List<PathStep> steps() {
    return steps;
  }

  /** The value at the path's end; null if a property on the way is null. */
  public @Nullable Object read(@Nullable Object owner) {
    return readFrom(0, owner);
  }

  /** Whether a parameter object of this class is bound as it is, whatever the path says. */
  public boolean isParameterItself(Class<?> type) {
    return parameterIsValue.get(type);
  }

  /** The value that <code>#{path}</code> binds. */
  public @Nullable Object readParameter(@Nullable Object parameter) {
    return parameter == null || isParameterItself(parameter.getClass())
        ? parameter
        : read(parameter);
  }

  /** Reads the path from objects of one class, without looking that class up each time. */
  public Getter getterFor(Class<?> type) {
    if (readers.length == 0) {
      return owner -> owner;
    }
    try {
      if (readers[0].step.index() == null) {
        Getter first = readers[0].getters.get(type);
        return readers.length == 1 ? first : owner -> readFrom(1, first.get(owner));
      }
      return this::read;
    } catch (ReflectionException noSuchProperty) {
      // The failure belongs to the read, which never happens for an OUT parameter.
      return this::read;
    }
  }

  private @Nullable Object readFrom(int position, @Nullable Object owner) {
    Object value = owner;
    for (int i = position; i < readers.length && (value != null || i == 0); i++) {
      value = readStep(i, value);
    }
    return value;
  }

  /** Follows only the step at this position. */
  public @Nullable Object readStep(int position, @Nullable Object owner) {
    StepReader reader = readers[position];
    Object value =
        owner != null && reader.step.hasName()
            ? reader.getters.get(owner.getClass()).get(owner)
            : owner;
    return reader.step.index() == null ? value : reader.step.getElement(value);
  }
}
