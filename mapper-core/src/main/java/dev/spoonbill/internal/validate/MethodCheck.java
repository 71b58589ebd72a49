package dev.spoonbill.internal.validate;

import dev.spoonbill.annotations.Flush;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.link.Catalog;
import dev.spoonbill.internal.link.Declarations;
import dev.spoonbill.internal.link.MethodStatements;
import dev.spoonbill.internal.read.MethodResult;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.SqlCommandType;
import dev.spoonbill.reflection.factory.DefaultObjectFactory;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that each mapper method has a statement, and can return what that gives. */
final class MethodCheck {
  private static final Set<Class<?>> COUNTS =
      Set.of(Integer.class, Long.class, Boolean.class, Void.class);

  private final Configuration configuration;
  private final Catalog catalog;
  private final Declarations declared;
  private final FindingCollector report;
  private final Map<String, List<Caller>> callers = new HashMap<>();

  /** A method that calls a statement, in the mapper that gives its type variables their values. */
  record Caller(Class<?> mapper, Method method) {}

  MethodCheck(
      Configuration configuration,
      Catalog catalog,
      Declarations declared,
      FindingCollector report) {
    this.configuration = configuration;
    this.catalog = catalog;
    this.declared = declared;
    this.report = report;
  }

  /** Returns the callers of each statement. */
  Map<String, List<Caller>> run() {
    List<Class<?>> mappers =
        configuration.getMapperRegistry().getMappers().stream()
            .sorted(Comparator.comparing(Class::getName))
            .toList();
    for (Class<?> mapper : mappers) {
      List<Method> unbound = new ArrayList<>();
      List<Method> methods =
          Arrays.stream(mapper.getMethods())
              .filter(MethodCheck::needsStatement)
              .sorted(Comparator.comparing(Method::getName))
              .toList();
      for (Method method : methods) {
        String id =
            MethodStatements.idOf(
                mapper,
                method,
                each -> catalog.statements().has(each) || declared.statements().containsKey(each));
        if (id == null) {
          unbound.add(method);
        } else {
          callers.computeIfAbsent(id, each -> new ArrayList<>()).add(new Caller(mapper, method));
          checkReturn(mapper, method, catalog.statements().find(id));
        }
      }
      // A base interface gets its statements from the mappers that extend it.
      if (!unbound.isEmpty()
          && mappers.stream()
              .noneMatch(other -> other != mapper && mapper.isAssignableFrom(other))) {
        reportUnbound(mapper, unbound, unbound.size() < methods.size());
      }
    }
    return callers;
  }

  private static boolean needsStatement(Method method) {
    boolean ofObject =
        switch (method.getName()) {
          case "toString", "hashCode" -> method.getParameterCount() == 0;
          case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
          default -> false;
        };
    return Modifier.isAbstract(method.getModifiers())
        && !ofObject
        && !method.isAnnotationPresent(Flush.class);
  }

  private void reportUnbound(Class<?> mapper, List<Method> unbound, boolean hasStatements) {
    String prefix = mapper.getName() + ".";
    List<String> written =
        declared.statements().keySet().stream()
            .filter(id -> id.startsWith(prefix))
            .map(id -> id.substring(prefix.length()))
            .toList();
    // Scanning a package also finds interfaces that were never meant as mappers.
    boolean meant =
        hasStatements
            || !written.isEmpty()
            || Arrays.stream(mapper.getAnnotations())
                .anyMatch(each -> each.annotationType().getSimpleName().equals("Mapper"));
    for (Method method : unbound) {
      Location location = MethodResult.locate(method);
      report
          .about("method", prefix + method.getName(), location)
          .add(
              meant,
              "no-statement",
              location,
              "has no statement. Annotate it, or add one with its name to the namespace."
                  + Spelling.suggest(method.getName(), written));
    }
  }

  private void checkReturn(Class<?> mapper, Method method, @Nullable MappedStatement statement) {
    if (statement == null) {
      return;
    }
    MethodResult shape = MethodResult.of(mapper, method);
    if (shape.kind() == MethodResult.ReturnKind.NOTHING) {
      return;
    }
    if (statement.getSqlCommandType() != SqlCommandType.SELECT) {
      if (!COUNTS.contains(Generics.boxed(shape.returnType()))) {
        reportReturnType(
            true,
            method,
            statement,
            "is a write, so its method returns void, int, long or boolean, and not "
                + shape.returnType().getSimpleName()
                + ".");
      }
    } else if (statement.getResultMaps().size() == 1
        && !fits(shape, statement.getResultMaps().get(0).getType())) {
      boolean replaceable =
          !configuration.getInterceptors().isEmpty()
              || configuration.getObjectFactory().getClass() != DefaultObjectFactory.class
              || statement.getResultMaps().get(0).getDiscriminator() != null;
      reportReturnType(
          !replaceable,
          method,
          statement,
          "gives %s, which its method cannot return as %s. Change one of the two."
              .formatted(
                  statement.getResultMaps().get(0).getType().getName(),
                  shape.resultType().getName()));
    }
  }

  private void reportReturnType(
      boolean certain, Method method, MappedStatement statement, String problem) {
    Location location =
        Objects.requireNonNullElse(
            catalog.statements().locationOf(statement.getId()), MethodResult.locate(method));
    report
        .about("statement", statement.getId(), location)
        .add(certain, "return-type", location, problem);
  }

  private boolean fits(MethodResult shape, Class<?> result) {
    Class<?> wanted = Generics.boxed(shape.resultType());
    Class<?> given = Generics.boxed(result);
    // A handler or the factory may give a subclass, and an array of primitives takes narrower ones.
    boolean open =
        given.isInterface()
            || Modifier.isAbstract(given.getModifiers())
            || configuration.getTypeHandlerRegistry().hasTypeHandler(given);
    return wanted.isAssignableFrom(given)
        || (open
            && (given.isAssignableFrom(wanted) || (given.isInterface() && wanted.isInterface())))
        || result == shape.returnType()
        || (shape.kind() == MethodResult.ReturnKind.ARRAY
            && shape.resultType().isPrimitive()
            && Number.class.isAssignableFrom(given));
  }
}
