package dev.spoonbill.internal.definition;

import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.xml.Content;
import dev.spoonbill.mapping.ResultSetType;
import dev.spoonbill.mapping.SqlCommandType;
import dev.spoonbill.mapping.StatementType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A select, insert, update or delete. */
public record StatementDef(
    String id,
    SqlCommandType command,
    Body body,
    @Nullable String databaseId,
    @Nullable TypeRef lang,
    @Nullable TypeRef parameterType,
    @Nullable String parameterMap,
    @Nullable TypeRef resultType,
    List<String> resultMaps,
    ExecutionOptions options,
    KeyOptions keys,
    Location location) {

  /** Where the SQL comes from. */
  public sealed interface Body {}

  /** An element's content, with its includes still in place. */
  public record XmlBody(List<Content> content) implements Body {}

  /** An annotation's text. */
  public record AnnotationBody(String text) implements Body {}

  /** A provider annotation on a method. */
  public record ProviderBody(Annotation annotation, Class<?> mapperType, Method method)
      implements Body {}

  /** How the statement runs. Null leaves an option to the settings. */
  public record ExecutionOptions(
      StatementType statementType,
      @Nullable ResultSetType resultSetType,
      @Nullable Integer fetchSize,
      @Nullable Integer timeout,
      boolean flushCache,
      boolean useCache,
      boolean resultOrdered,
      @Nullable String resultSets,
      boolean affectData) {}

  /** Where keys come from and go to. A null {@code generated} leaves that to the setting. */
  public record KeyOptions(
      @Nullable Boolean generated,
      @Nullable String properties,
      @Nullable String columns,
      List<SelectKeyDef> selects) {}

  /** A select that finds the keys. There may be one for each database. */
  public record SelectKeyDef(
      Body body,
      @Nullable String databaseId,
      @Nullable TypeRef resultType,
      StatementType statementType,
      @Nullable String properties,
      @Nullable String columns,
      boolean before,
      Location location) {}
}
