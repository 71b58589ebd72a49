package dev.spoonbill.internal.link;

import dev.spoonbill.annotations.Param;
import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.definition.MappingDef;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the constructor that a result map's arguments mean. */
public final class ConstructorChoice {
  private ConstructorChoice() {}

  /** An argument as it was written. */
  private record WrittenArgument(@Nullable String name, @Nullable Class<?> type) {}

  /** A constructor that fits, with the position of each argument's parameter. */
  private record MatchingConstructor(Constructor<?> constructor, List<Integer> positions) {
    List<Type> types() {
      return positions.stream()
          .map(i -> constructor.getParameters()[i].getParameterizedType())
          .toList();
    }
  }

  /** The type of each argument: the one it names, or else that of the one constructor that fits. */
  static List<Type> argumentTypes(
      Configuration configuration, Class<?> owner, List<MappingDef> arguments) {
    if (arguments.isEmpty()) {
      return List.of();
    }
    TypeResolver types = new TypeResolver(configuration);
    List<WrittenArgument> wanted = new ArrayList<>();
    List<Type> fallback = new ArrayList<>();
    for (MappingDef argument : arguments) {
      Class<?> named = types.resolveOrNull(argument.javaType(), argument.location());
      Type ofProperty =
          argument.property() == null ? null : types.resultPropertyType(owner, argument.property());
      wanted.add(new WrittenArgument(argument.property(), named));
      fallback.add(named != null ? named : Objects.requireNonNullElse(ofProperty, Object.class));
    }
    List<MatchingConstructor> fits = fits(configuration, owner, wanted);
    return fits.size() == 1
        ? fits.get(0).types().stream().map(type -> Generics.resolve(type, owner)).toList()
        : fallback;
  }

  /** Named arguments in the order of their constructor's parameters; unnamed ones as they are. */
  public static List<ResultMapping> inParameterOrder(
      Configuration configuration, String id, Class<?> owner, List<ResultMapping> arguments) {
    long named = arguments.stream().filter(argument -> argument.getProperty() != null).count();
    if (named == 0) {
      return List.copyOf(arguments);
    }
    if (named < arguments.size()) {
      throw new BuilderException(
          "The result map "
              + id
              + " names only some of its constructor arguments. Name all or none.");
    }
    List<WrittenArgument> wanted =
        arguments.stream()
            .map(argument -> new WrittenArgument(argument.getProperty(), argument.getJavaType()))
            .toList();
    List<MatchingConstructor> fits = fits(configuration, owner, wanted);
    if (fits.isEmpty()) {
      throw new BuilderException(
          "The result map "
              + id
              + " needs a constructor of "
              + owner.getName()
              + " with the parameters "
              + wanted.stream()
                  .map(
                      each ->
                          (each.type() == null ? "" : each.type().getSimpleName() + " ")
                              + each.name())
                  .collect(Collectors.joining(", ", "(", ")"))
              + ". Check each javaType, and compile with -parameters or name the parameters with @Param.");
    }
    List<Integer> positions = fits.get(0).positions();
    return IntStream.range(0, arguments.size())
        .mapToObj(i -> arguments.get(positions.indexOf(i)))
        .toList();
  }

  /** The name by which mappings know a constructor's parameter. */
  public static String nameOf(Parameter parameter, boolean useActualName, int position) {
    Param param = parameter.getAnnotation(Param.class);
    if (param != null) {
      return param.value();
    }
    return useActualName ? parameter.getName() : "arg" + position;
  }

  private static List<MatchingConstructor> fits(
      Configuration configuration, Class<?> owner, List<WrittenArgument> wanted) {
    List<MatchingConstructor> fits = new ArrayList<>();
    for (Constructor<?> constructor : owner.getDeclaredConstructors()) {
      Parameter[] parameters = constructor.getParameters();
      if (parameters.length != wanted.size()) {
        continue;
      }
      List<String> names =
          IntStream.range(0, parameters.length)
              .mapToObj(i -> nameOf(parameters[i], configuration.isUseActualParamName(), i))
              .toList();
      Set<Integer> positions = new LinkedHashSet<>();
      for (int i = 0; i < parameters.length; i++) {
        WrittenArgument each = wanted.get(i);
        int position = each.name() == null ? i : names.indexOf(each.name());
        if (position >= 0
            && (each.type() == null || each.type() == parameters[position].getType())) {
          positions.add(position);
        }
      }
      if (positions.size() == parameters.length) {
        fits.add(new MatchingConstructor(constructor, List.copyOf(positions)));
      }
    }
    return fits;
  }
}
