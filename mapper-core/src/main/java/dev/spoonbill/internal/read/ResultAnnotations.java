package dev.spoonbill.internal.read;

import static dev.spoonbill.internal.read.MethodAnnotations.emptyToNull;

import dev.spoonbill.annotations.Arg;
import dev.spoonbill.annotations.Case;
import dev.spoonbill.annotations.Many;
import dev.spoonbill.annotations.NamedResultMap;
import dev.spoonbill.annotations.One;
import dev.spoonbill.annotations.Result;
import dev.spoonbill.annotations.Results;
import dev.spoonbill.annotations.TypeDiscriminator;
import dev.spoonbill.internal.definition.MappingDef;
import dev.spoonbill.internal.definition.MappingDef.Nesting;
import dev.spoonbill.internal.definition.Namespace;
import dev.spoonbill.internal.definition.ResultMapDef;
import dev.spoonbill.internal.definition.TypeRef;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.mapping.FetchType;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.UnknownTypeHandler;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the annotations that make up a result map. */
record ResultAnnotations(Namespace namespace, Location location) {
  /** The map of a select method, which is empty when the method has none of these annotations. */
  ResultMapDef of(Method method, Class<?> type) {
    Results results = method.getAnnotation(Results.class);
    String parameters =
        Arrays.stream(method.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(Collectors.joining("-"));
    String id =
        results != null && !results.id().isEmpty()
            ? results.id()
            : method.getName() + "-" + (parameters.isEmpty() ? "void" : parameters);
    return map(
        namespace.name() + "." + id,
        type,
        method.getAnnotationsByType(Arg.class),
        method.getAnnotationsByType(Result.class),
        method.getAnnotation(TypeDiscriminator.class));
  }

  ResultMapDef named(NamedResultMap named) {
    TypeDiscriminator discriminator =
        named.typeDiscriminator().cases().length == 0 ? null : named.typeDiscriminator();
    return map(
        namespace.declare(named.id(), location),
        named.javaType(),
        named.constructorArguments(),
        named.propertyMappings(),
        discriminator);
  }

  private ResultMapDef map(
      String id,
      Class<?> type,
      Arg[] arguments,
      Result[] results,
      @Nullable TypeDiscriminator discriminator) {
    return new ResultMapDef(
        id,
        new TypeRef.ByClass(type),
        null,
        null,
        mappings(arguments, results),
        discriminator == null ? null : discriminatorOf(id, discriminator),
        location);
  }

  private ResultMapDef.DiscriminatorDef discriminatorOf(
      String id, TypeDiscriminator discriminator) {
    List<ResultMapDef.CaseDef> cases = new ArrayList<>();
    for (Case each : discriminator.cases()) {
      String caseId = id + "-" + each.value();
      List<MappingDef> mappings = mappings(each.constructArgs(), each.results());
      ResultMapDef inline =
          new ResultMapDef(
              caseId, new TypeRef.ByClass(each.type()), id, null, mappings, null, location);
      cases.add(new ResultMapDef.CaseDef(each.value(), caseId, inline));
    }
    Class<?> javaType =
        discriminator.javaType() == void.class ? String.class : discriminator.javaType();
    return new ResultMapDef.DiscriminatorDef(
        new MappingDef(
            null,
            emptyToNull(discriminator.column()),
            type(javaType),
            jdbcType(discriminator.jdbcType()),
            type(discriminator.typeHandler()),
            false,
            false,
            Nesting.NONE,
            location),
        cases);
  }

  private List<MappingDef> mappings(Arg[] arguments, Result[] results) {
    List<MappingDef> mappings = new ArrayList<>();
    for (Arg arg : arguments) {
      mappings.add(
          new MappingDef(
              emptyToNull(arg.name()),
              emptyToNull(arg.column()),
              type(arg.javaType()),
              jdbcType(arg.jdbcType()),
              type(arg.typeHandler()),
              arg.id(),
              true,
              nesting(false, arg.select(), arg.resultMap(), arg.columnPrefix(), FetchType.DEFAULT),
              location));
    }
    for (Result result : results) {
      mappings.add(
          new MappingDef(
              emptyToNull(result.property()),
              emptyToNull(result.column()),
              type(result.javaType()),
              jdbcType(result.jdbcType()),
              type(result.typeHandler()),
              result.id(),
              false,
              nesting(result),
              location));
    }
    return mappings;
  }

  private Nesting nesting(Result result) {
    One one = result.one();
    Many many = result.many();
    boolean hasMany = !many.select().isEmpty() || !many.resultMap().isEmpty();
    if (hasMany && (!one.select().isEmpty() || !one.resultMap().isEmpty())) {
      throw location.error(
          "The @Result for " + result.property() + " has both @One and @Many. Keep one.");
    }
    return hasMany
        ? nesting(true, many.select(), many.resultMap(), many.columnPrefix(), many.fetchType())
        : nesting(false, one.select(), one.resultMap(), one.columnPrefix(), one.fetchType());
  }

  private Nesting nesting(
      boolean collection,
      String select,
      String resultMap,
      String columnPrefix,
      FetchType fetchType) {
    return Nesting.of(
        collection,
        namespace.referOrNull(emptyToNull(select)),
        namespace.referOrNull(emptyToNull(resultMap)),
        emptyToNull(columnPrefix),
        fetchType == FetchType.DEFAULT ? null : fetchType == FetchType.LAZY);
  }

  private static @Nullable TypeRef type(Class<?> type) {
    return type == void.class || type == UnknownTypeHandler.class
        ? null
        : new TypeRef.ByClass(type);
  }

  private static @Nullable JdbcType jdbcType(JdbcType type) {
    return type == JdbcType.UNDEFINED ? null : type;
  }
}
