package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.compile.SettingsVersion;
import dev.spoonbill.internal.definition.SqlNode;
import dev.spoonbill.internal.link.ErrorLocation;
import dev.spoonbill.internal.link.ParameterLinker;
import dev.spoonbill.internal.read.ParameterToken;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Tokens;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.ParameterMapping;
import dev.spoonbill.scripting.defaults.RawSqlSource;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** SQL that is the same for every call. Its parameters take their types from the declared type. */
final class FixedSql extends RawSqlSource implements CompiledSql {
  private final Configuration configuration;
  private final List<SqlNode> nodes;
  private final String sql;
  private final List<ParameterLinker> parameters = new ArrayList<>();
  private final SqlSources sources;
  private Type declaredType = Object.class;

  /** All calls share the mappings. Once others have them, they may change them by reflection. */
  private volatile boolean mappingsHandedOut;

  private final Supplier<ParameterSlot[]> slots;

  FixedSql(
      Configuration configuration,
      List<SqlNode.Sql> texts,
      Class<?> parameterType,
      SettingsVersion settings,
      SqlSources sources) {
    this.sources = sources;
    this.configuration = configuration;
    this.nodes = List.copyOf(texts);
    String text = texts.stream().map(SqlNode.Sql::text).collect(Collectors.joining(" "));
    StringBuilder marked = new StringBuilder(text.length());
    for (Tokens.Piece piece : Tokens.split(text, "#{")) {
      marked.append(piece.token() ? "?" : piece.text());
      if (piece.token()) {
        Location location = locate(texts, piece.offset());
        parameters.add(
            ErrorLocation.get(
                location,
                () ->
                    ParameterLinker.of(
                            configuration,
                            ParameterToken.read(piece.text(), location),
                            parameterType)
                        .linkIfPossible()));
      }
    }
    sql = SqlSources.finish(marked.toString(), configuration);
    slots = settings.cache(this::compileSlots);
  }

  private static Location locate(List<SqlNode.Sql> texts, int offset) {
    int rest = offset;
    int index = 0;
    while (rest > texts.get(index).text().length()) {
      rest -= texts.get(index++).text().length() + 1;
    }
    return texts.get(index).locate(rest);
  }

  @Override
  public List<SqlNode> nodes() {
    return nodes;
  }

  @Override
  public void declareParameter(Type type) {
    declaredType = type;
  }

  @Override
  public RenderedSql render(@Nullable Object parameter) {
    return mappingsHandedOut
        ? sources.read(getBoundSql(parameter), parameter)
        : new RenderedSql(sql, parameter, slots.get());
  }

  @Override
  public BoundSql getBoundSql(@Nullable Object parameterObject) {
    if (!mappingsHandedOut) {
      mappingsHandedOut = true;
    }
    List<ParameterMapping> mappings = new ArrayList<>(parameters.size());
    for (ParameterSlot slot : slots.get()) {
      mappings.add(slot.path().result(parameterObject, null).mapping());
    }
    return new BoundSql(configuration, sql, mappings, parameterObject);
  }

  private ParameterSlot[] compileSlots() {
    return parameters.stream()
        .map(each -> ParameterSlot.fixed(configuration, each, declaredType))
        .toArray(ParameterSlot[]::new);
  }
}
