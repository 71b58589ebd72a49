package dev.spoonbill.internal.read;

import static dev.spoonbill.mapping.SqlCommandType.DELETE;
import static dev.spoonbill.mapping.SqlCommandType.INSERT;
import static dev.spoonbill.mapping.SqlCommandType.SELECT;
import static dev.spoonbill.mapping.SqlCommandType.UPDATE;

import dev.spoonbill.annotations.Delete;
import dev.spoonbill.annotations.DeleteProvider;
import dev.spoonbill.annotations.Insert;
import dev.spoonbill.annotations.InsertProvider;
import dev.spoonbill.annotations.Lang;
import dev.spoonbill.annotations.Options;
import dev.spoonbill.annotations.ResultMap;
import dev.spoonbill.annotations.ResultOrdered;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.annotations.SelectKey;
import dev.spoonbill.annotations.SelectProvider;
import dev.spoonbill.annotations.Update;
import dev.spoonbill.annotations.UpdateProvider;
import dev.spoonbill.binding.MapperMethod;
import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.definition.Namespace;
import dev.spoonbill.internal.definition.ProviderDef;
import dev.spoonbill.internal.definition.ResultMapDef;
import dev.spoonbill.internal.definition.StatementDef;
import dev.spoonbill.internal.definition.StatementDef.ExecutionOptions;
import dev.spoonbill.internal.definition.StatementDef.KeyOptions;
import dev.spoonbill.internal.definition.TypeRef;
import dev.spoonbill.internal.text.Literals;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.mapping.ResultSetType;
import dev.spoonbill.mapping.SqlCommandType;
import dev.spoonbill.mapping.StatementType;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the statement that one mapper method's annotations define. */
final class MethodAnnotations {
  private static final List<Class<? extends Annotation>> PROVIDERS =
      List.of(
          SelectProvider.class, InsertProvider.class, UpdateProvider.class, DeleteProvider.class);

  private final Class<?> mapper;
  private final Method method;
  private final @Nullable String databaseId;
  private final Namespace namespace;
  private final Location location;

  /** One of the eight annotations that give SQL. */
  private record SqlAnnotation(
      SqlCommandType command, StatementDef.Body body, String databaseId, boolean affectData) {}

  MethodAnnotations(Class<?> mapper, Method method, @Nullable String databaseId) {
    this.mapper = mapper;
    this.method = method;
    this.databaseId = databaseId;
    namespace = new Namespace(mapper.getName());
    location = MethodResult.locate(method);
  }

  void readInto(List<ResultMapDef> resultMaps, List<StatementDef> statements) {
    List<SqlAnnotation> sqlAnnotations = sqlAnnotations();
    if (sqlAnnotations.isEmpty()) {
      return;
    }
    SqlAnnotation sql = forDatabase(sqlAnnotations, SqlAnnotation::databaseId, "SQL");
    if (sql == null) {
      throw location.error(
          "None of its SQL annotations is for the database "
              + databaseId
              + ". Add one, or one with no databaseId.");
    }
    ResultMap named = method.getAnnotation(ResultMap.class);
    List<String> resultMapIds = List.of();
    if (named != null) {
      resultMapIds =
          Literals.toList(String.join(",", named.value())).stream().map(namespace::refer).toList();
    } else if (sql.command() == SELECT) {
      ResultMapDef own =
          new ResultAnnotations(namespace, location)
              .of(method, MethodResult.of(mapper, method).resultType());
      resultMaps.add(own);
      resultMapIds = List.of(own.id());
    }
    Options options =
        forDatabase(
            List.of(method.getAnnotationsByType(Options.class)), Options::databaseId, "@Options");
    Lang lang = method.getAnnotation(Lang.class);
    statements.add(
        new StatementDef(
            mapper.getName() + "." + method.getName(),
            sql.command(),
            sql.body(),
            emptyToNull(sql.databaseId()),
            lang == null ? null : new TypeRef.ByClass(lang.value()),
            parameterType(),
            null,
            null,
            resultMapIds,
            options(sql, options),
            keys(sql.command(), options),
            location));
  }

  private List<SqlAnnotation> sqlAnnotations() {
    List<SqlAnnotation> found = new ArrayList<>();
    for (Select select : method.getAnnotationsByType(Select.class)) {
      found.add(
          new SqlAnnotation(
              SELECT, script(select.value()), select.databaseId(), select.affectData()));
    }
    for (Insert insert : method.getAnnotationsByType(Insert.class)) {
      found.add(new SqlAnnotation(INSERT, script(insert.value()), insert.databaseId(), false));
    }
    for (Update update : method.getAnnotationsByType(Update.class)) {
      found.add(new SqlAnnotation(UPDATE, script(update.value()), update.databaseId(), false));
    }
    for (Delete delete : method.getAnnotationsByType(Delete.class)) {
      found.add(new SqlAnnotation(DELETE, script(delete.value()), delete.databaseId(), false));
    }
    for (Class<? extends Annotation> type : PROVIDERS) {
      for (Annotation annotation : method.getAnnotationsByType(type)) {
        found.add(provided(annotation));
      }
    }
    return found;
  }

  private SqlAnnotation provided(Annotation annotation) {
    try {
      ProviderDef provider = ProviderDef.of(annotation);
      StatementDef.Body body = new StatementDef.ProviderBody(annotation, mapper, method);
      return new SqlAnnotation(
          provider.command(), body, provider.databaseId(), provider.affectData());
    } catch (BuilderException e) {
      throw location.error(String.valueOf(e.getMessage()), e);
    }
  }

  private static StatementDef.AnnotationBody script(String[] lines) {
    return new StatementDef.AnnotationBody(String.join(" ", lines).trim());
  }

  private <T> @Nullable T forDatabase(
      List<T> candidates, Function<T, String> databaseOf, String what) {
    Map<String, T> byDatabase = new HashMap<>();
    for (T candidate : candidates) {
      if (byDatabase.put(databaseOf.apply(candidate), candidate) != null) {
        throw location.error(
            "It has more than one " + what + " annotation for the same databaseId. Keep one.");
      }
    }
    return byDatabase.getOrDefault(databaseId, byDatabase.get(""));
  }

  private @Nullable TypeRef parameterType() {
    List<Class<?>> types = new ArrayList<>(List.of(method.getParameterTypes()));
    types.removeIf(RowBounds.class::isAssignableFrom);
    types.removeIf(ResultHandler.class::isAssignableFrom);
    return types.isEmpty()
        ? null
        : new TypeRef.ByClass(types.size() == 1 ? types.get(0) : MapperMethod.ParamMap.class);
  }

  private ExecutionOptions options(SqlAnnotation sql, @Nullable Options options) {
    boolean select = sql.command() == SELECT;
    ResultOrdered ordered = method.getAnnotation(ResultOrdered.class);
    boolean resultOrdered = ordered != null && ordered.value();
    if (options == null) {
      return new ExecutionOptions(
          StatementType.PREPARED,
          null,
          null,
          null,
          !select,
          select,
          resultOrdered,
          null,
          sql.affectData());
    }
    // MySQL's driver streams when the fetch size is the least int.
    boolean hasFetchSize = options.fetchSize() >= 0 || options.fetchSize() == Integer.MIN_VALUE;
    return new ExecutionOptions(
        options.statementType(),
        options.resultSetType() == ResultSetType.DEFAULT ? null : options.resultSetType(),
        hasFetchSize ? options.fetchSize() : null,
        options.timeout() >= 0 ? options.timeout() : null,
        options.flushCache() == Options.FlushCachePolicy.DEFAULT
            ? !select
            : options.flushCache() == Options.FlushCachePolicy.TRUE,
        options.useCache(),
        resultOrdered,
        emptyToNull(options.resultSets()),
        sql.affectData());
  }

  private KeyOptions keys(SqlCommandType command, @Nullable Options options) {
    if (command != INSERT && command != UPDATE) {
      return new KeyOptions(false, null, null, List.of());
    }
    SelectKey key =
        forDatabase(
            List.of(method.getAnnotationsByType(SelectKey.class)),
            SelectKey::databaseId,
            "@SelectKey");
    if (key != null) {
      StatementDef.SelectKeyDef select =
          new StatementDef.SelectKeyDef(
              script(key.statement()),
              null,
              new TypeRef.ByClass(key.resultType()),
              key.statementType(),
              key.keyProperty(),
              key.keyColumn(),
              key.before(),
              location);
      return new KeyOptions(false, key.keyProperty(), null, List.of(select));
    }
    return options == null
        ? new KeyOptions(null, null, null, List.of())
        : new KeyOptions(
            options.useGeneratedKeys(), options.keyProperty(), options.keyColumn(), List.of());
  }

  static @Nullable String emptyToNull(String text) {
    return text.isBlank() ? null : text.strip();
  }
}
