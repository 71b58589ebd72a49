package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.compile.PropertyPath;
import dev.spoonbill.internal.definition.SqlNode;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers the variables of one template, so that a call keeps their values in an array. */
final class Variables {
  static final int NONE = -1;
  static final int PARAMETER = 0;
  static final int DATABASE_ID = 1;

  /** In the array, null means unset, and this stands for a variable that is set to null. */
  private static final Object NULL = new Object();

  private final List<String> names = new ArrayList<>(List.of("_parameter", "_databaseId"));
  private boolean namesIterations;

  /** A stored value whose class does not show its declared type. */
  record TypedValue(@Nullable Object value, Type type) {}

  Variables(List<SqlNode> nodes) {
    collect(nodes);
  }

  static Object wrap(@Nullable Object value) {
    return value == null ? NULL : value;
  }

  static Object wrap(@Nullable Object value, Type declared) {
    return value != null && declared instanceof Class<?> plain && !plain.isInterface()
        ? value
        : new TypedValue(value, declared);
  }

  static @Nullable Object unwrap(Object stored) {
    if (stored instanceof TypedValue typed) {
      return typed.value;
    }
    return stored == NULL ? null : stored;
  }

  /** The object that a path starts at: the variable's value if that is set, else the parameter. */
  static @Nullable Object startOf(@Nullable Object parameter, @Nullable Object stored) {
    return stored == null ? parameter : unwrap(stored);
  }

  int indexOf(@Nullable String name) {
    return names.indexOf(name);
  }

  List<String> names() {
    return names;
  }

  /** The start of a path that may be a variable, whose name can have dots, as in {@code q.name}. */
  String rootOf(String path) {
    String root = PropertyPath.rootOf(path);
    for (String name : names) {
      if (name.length() > root.length()
          && (path.equals(name) || path.startsWith(name + ".") || path.startsWith(name + "["))) {
        root = name;
      }
    }
    return root;
  }

  /** Whether the SQL itself uses {@link IterationNames}. */
  boolean namesIterations() {
    return namesIterations;
  }

  private void collect(List<SqlNode> nodes) {
    for (SqlNode node : nodes) {
      if (node instanceof SqlNode.Sql sql) {
        namesIterations |= sql.text().contains(IterationNames.PREFIX);
      } else if (node instanceof SqlNode.Bind bind) {
        declare(bind.name());
      } else if (node instanceof SqlNode.ForEach loop) {
        declare(loop.item());
        declare(loop.index());
      }
      collect(node.children());
    }
  }

  private void declare(@Nullable String name) {
    if (name != null && !names.contains(name)) {
      names.add(name);
    }
  }
}
