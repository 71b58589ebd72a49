package dev.spoonbill.internal.compile.row;

import dev.spoonbill.internal.compile.BuiltIns;
import dev.spoonbill.io.Resources;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.StringTypeHandler;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.lang.reflect.Type;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The labels and types of a result set's columns, and which of them a row reader depends on.
 * Columns are counted from 1, as in JDBC.
 */
final class Columns {
  private final boolean byLabel;
  private final String[] labels;
  private final int[] types;
  private final @Nullable String[] classNames;
  private final boolean[] typeMatters;
  private final boolean[] classMatters;
  private boolean needsTypes;
  private volatile boolean readerCompiled;

  Columns(ResultSetMetaData metaData, boolean byLabel) throws SQLException {
    this.byLabel = byLabel;
    int count = metaData.getColumnCount();
    labels = new String[count];
    types = new int[count];
    classNames = new String[count];
    typeMatters = new boolean[count];
    classMatters = new boolean[count];
    for (int i = 0; i < count; i++) {
      labels[i] = label(metaData, i + 1);
      types[i] = metaData.getColumnType(i + 1);
      classNames[i] = metaData.getColumnClassName(i + 1);
    }
  }

  private String label(ResultSetMetaData metaData, int column) throws SQLException {
    return Objects.toString(
        byLabel ? metaData.getColumnLabel(column) : metaData.getColumnName(column), "");
  }

  /** Whether a reader built for this signature is right for that result set. */
  boolean matches(ResultSetMetaData metaData) throws SQLException {
    if (metaData.getColumnCount() != labels.length) {
      return false;
    }
    boolean all = !readerCompiled;
    for (int i = 0; i < labels.length; i++) {
      if (!labels[i].equals(label(metaData, i + 1))
          || ((all || typeMatters[i]) && types[i] != metaData.getColumnType(i + 1))
          || ((all || classMatters[i])
              && !Objects.equals(classNames[i], metaData.getColumnClassName(i + 1)))) {
        return false;
      }
    }
    return true;
  }

  /** Says that the reader is complete, so only what it depends on needs comparing from now on. */
  void markReaderCompiled() {
    readerCompiled = true;
  }

  /** Whether the reader is right for any result set with these labels, whatever its types. */
  boolean isDecidedByLabels() {
    return readerCompiled && !needsTypes;
  }

  int count() {
    return labels.length;
  }

  String label(int column) {
    return labels[column - 1];
  }

  List<String> labels() {
    return List.of(labels);
  }

  @Nullable JdbcType jdbcType(int column) {
    typeMatters[column - 1] = true;
    needsTypes = true;
    return JdbcType.forCode(types[column - 1]);
  }

  /**
   * The registered handler for the column, which depends on its JDBC type only for some Java types.
   */
  @Nullable TypeHandler<?> handler(TypeHandlerRegistry registry, Type javaType, int column) {
    TypeHandler<?> forAny = registry.getTypeHandler(javaType, null);
    List<TypeHandler<?>> others = new ArrayList<>();
    for (JdbcType type : JdbcType.values()) {
      TypeHandler<?> other = registry.getTypeHandler(javaType, type);
      if (other != null && !other.equals(forAny)) {
        others.add(other);
      }
    }
    if (others.isEmpty() || column == 0) {
      return forAny;
    }
    TypeHandler<?> chosen = registry.getTypeHandler(javaType, JdbcType.forCode(types[column - 1]));
    typeMatters[column - 1] = true;
    // The stock handlers for other kinds of text, such as a CLOB, give what getString gives.
    needsTypes |=
        !(chosen instanceof StringTypeHandler
            && chosen.equals(forAny)
            && BuiltIns.isHandler(chosen)
            && others.stream().allMatch(BuiltIns::isHandler));
    return chosen;
  }

  /** The class that the driver gives the column's values. */
  @Nullable Class<?> javaType(int column) {
    classMatters[column - 1] = true;
    needsTypes = true;
    String name = classNames[column - 1];
    try {
      return name == null ? null : Resources.classForName(name);
    } catch (ClassNotFoundException driversOwn) {
      return null;
    }
  }

  /** The first column with this label in any letter case, as JDBC finds it; 0 for none. */
  int indexOf(String label) {
    for (int i = 0; i < labels.length; i++) {
      if (labels[i].equalsIgnoreCase(label)) {
        return i + 1;
      }
    }
    return 0;
  }

  /** The columns whose labels have the prefix. */
  List<Integer> withPrefix(String prefix) {
    return IntStream.rangeClosed(1, count())
        .filter(column -> label(column).regionMatches(true, 0, prefix, 0, prefix.length()))
        .boxed()
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Columns that
        && Arrays.equals(labels, that.labels)
        && Arrays.equals(types, that.types)
        && Arrays.equals(classNames, that.classNames);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(labels) + Arrays.hashCode(types);
  }
}
