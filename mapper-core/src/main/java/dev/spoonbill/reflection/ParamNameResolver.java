package dev.spoonbill.reflection;

import dev.spoonbill.annotations.Param;
import dev.spoonbill.binding.MapperMethod.ParamMap;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a mapper method's arguments into the one object that its statement receives. */
public class ParamNameResolver {
  /** With a position counted from 1, a name that every argument has. */
  public static final String GENERIC_NAME_PREFIX = "param";

  // A failing instanceof on an interface is slow. A Boolean keeps no class loader alive.
  private static final ClassValue<Boolean> HOLDS_MANY =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.isArray() || Collection.class.isAssignableFrom(type);
        }
      };

  private final String[] names;
  private final int[] positions;
  private final @Nullable String[] genericNames;
  private final boolean passesAlone;
  private final boolean useActualParamName;

  public ParamNameResolver(Configuration config, Method method) {
    useActualParamName = config.isUseActualParamName();
    Parameter[] parameters = method.getParameters();
    positions =
        IntStream.range(0, parameters.length)
            .filter(i -> isValue(parameters[i].getType()))
            .toArray();
    names = new String[positions.length];
    for (int i = 0; i < names.length; i++) {
      Parameter parameter = parameters[positions[i]];
      Param param = parameter.getAnnotation(Param.class);
      if (param != null) {
        names[i] = param.value();
      } else {
        names[i] = useActualParamName ? parameter.getName() : String.valueOf(i);
      }
    }
    genericNames = new String[names.length];
    for (int i = 0; i < names.length; i++) {
      String generic = (GENERIC_NAME_PREFIX + (i + 1)).intern();
      genericNames[i] = Arrays.asList(names).contains(generic) ? null : generic;
    }
    passesAlone = names.length == 1 && !parameters[positions[0]].isAnnotationPresent(Param.class);
  }

  private static boolean isValue(Class<?> type) {
    return !RowBounds.class.isAssignableFrom(type) && !ResultHandler.class.isAssignableFrom(type);
  }

  /** The names of the parameters, less any {@link RowBounds} and {@link ResultHandler}. */
  public String[] getNames() {
    return names.clone();
  }

  /**
   * Null for no argument, a lone one without {@link Param} as it is, and otherwise a map by name.
   */
  public @Nullable Object getNamedParams(@Nullable Object @Nullable [] args) {
    if (args == null || names.length == 0) {
      return null;
    }
    if (passesAlone) {
      return wrapToMapIfCollection(args[positions[0]], useActualParamName ? names[0] : null);
    }
    Map<String, @Nullable Object> named = new ParamMap<>();
    for (int i = 0; i < names.length; i++) {
      named.put(names[i], args[positions[i]]);
      if (genericNames[i] != null) {
        named.put(genericNames[i], args[positions[i]]);
      }
    }
    return named;
  }

  /**
   * Gives a collection the names {@code collection} and, for a list, {@code list}; and an array the
   * name {@code array}. Each also gets its own name, if it has one. Other objects pass unchanged.
   */
  public static @Nullable Object wrapToMapIfCollection(
      @Nullable Object object, @Nullable String actualParamName) {
    if (object == null
        || object instanceof Number
        || object instanceof String
        || !HOLDS_MANY.get(object.getClass())) {
      return object;
    }
    Map<String, Object> named = new ParamMap<>();
    named.put(object instanceof Collection ? "collection" : "array", object);
    if (object instanceof List) {
      named.put("list", object);
    }
    if (actualParamName != null) {
      named.put(actualParamName, object);
    }
    return named;
  }
}
