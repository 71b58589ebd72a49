package dev.spoonbill.internal.run;

import dev.spoonbill.binding.MapperMethod.ParamMap;
import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.internal.bean.ArgumentTypes;
import dev.spoonbill.internal.compile.row.ResultProperty;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.reflection.ParamNameResolver;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeHandler;
import java.lang.reflect.Type;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Sets the keys that the driver returns on the objects that were written. */
public final class GeneratedKeys {
  private final KeyProperties keyProperties;
  private final MappedStatement statement;
  private final List<Runnable> writes = new ArrayList<>();

  /** An object that was written, and the path from it to its key. */
  private record WrittenObject(@Nullable Object object, Type declared, String path) {}

  /** For one execution of the statement. */
  public GeneratedKeys(KeyProperties keyProperties, MappedStatement statement) {
    this.keyProperties = keyProperties;
    this.statement = statement;
  }

  /** Keys are matched to objects by position, so none is set unless their numbers agree. */
  public void assign(Statement jdbc, @Nullable Object parameter) {
    try {
      match(jdbc, parameter);
    } catch (ExecutorException e) {
      throw e;
    } catch (SQLException | RuntimeException e) {
      throw new ExecutorException("The generated keys could not be read and set: " + e, e);
    }
  }

  private void match(Statement jdbc, @Nullable Object parameter) throws SQLException {
    String[] properties = statement.getKeyProperties();
    if (properties == null || parameter == null) {
      return;
    }
    int found = 0;
    int objects = 0;
    try (ResultSet keys = jdbc.getGeneratedKeys()) {
      if (keys == null || !keys.next()) {
        return;
      }
      ResultSetMetaData metaData = keys.getMetaData();
      if (metaData.getColumnCount() < properties.length) {
        warnOfNoKey(
            "keyProperty names %s properties, but the driver returned %s columns."
                .formatted(properties.length, metaData.getColumnCount()));
        return;
      }
      List<List<WrittenObject>> targets =
          Arrays.stream(properties).map(property -> targets(parameter, property)).toList();
      int[] columns = columns(metaData, properties, statement.getKeyColumns() != null);
      objects = targets.get(0).size();
      do {
        for (int i = 0; i < properties.length; i++) {
          if (found >= targets.get(i).size()) {
            throw new ExecutorException(
                "The driver returned more keys than the "
                    + targets.get(i).size()
                    + " objects for "
                    + properties[i]
                    + ". Point keyProperty at the collection that is written, as in list.id.");
          }
          read(
              keys,
              columns[i],
              JdbcType.forCode(metaData.getColumnType(columns[i])),
              targets.get(i).get(found));
        }
        found++;
      } while (keys.next());
    }
    if (found < objects) {
      warnOfNoKey(
          "the driver returned %s keys for %s objects, so it is unknown which is whose."
              .formatted(found, objects));
      return;
    }
    writes.forEach(Runnable::run);
  }

  private void warnOfNoKey(String reason) {
    statement.getStatementLog().warn("No key was set: " + reason);
  }

  /**
   * With no keyColumn, some drivers return whole rows. A column named like the property is then the
   * key.
   */
  private static int[] columns(ResultSetMetaData metaData, String[] properties, boolean named)
      throws SQLException {
    int[] columns = new int[properties.length];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = i + 1;
      String name = properties[i].substring(properties[i].lastIndexOf('.') + 1).replace("_", "");
      for (int column = 1;
          !named
              && metaData.getColumnCount() > columns.length
              && column <= metaData.getColumnCount();
          column++) {
        if (metaData.getColumnLabel(column).replace("_", "").equalsIgnoreCase(name)
            && (metaData.isAutoIncrement(column) || !metaData.isAutoIncrement(i + 1))) {
          columns[i] = column;
        }
      }
    }
    return columns;
  }

  private void read(ResultSet keys, int column, @Nullable JdbcType jdbcType, WrittenObject written)
      throws SQLException {
    if (written.object == null) {
      return;
    }
    KeyProperties.OwnedProperty target =
        keyProperties.find(written.declared, written.object, written.path);
    ResultProperty property = target.property();
    Type type = property.genericType();
    // A map's entry keeps the class of its present value.
    if (type == Object.class && target.owner() instanceof Map) {
      type =
          statement.getConfiguration().newMetaObject(target.owner()).getSetterType(property.name());
    }
    TypeHandler<?> handler =
        statement.getConfiguration().getTypeHandlerRegistry().getTypeHandler(type, jdbcType);
    if (handler == null) {
      throw new ExecutorException("The key property " + property + " has no type handler.");
    }
    Object key = handler.getResult(keys, column);
    writes.add(() -> property.set(target.owner(), key));
  }

  private List<WrittenObject> targets(Object parameter, String property) {
    Type declared = keyProperties.parameterTypeOf(statement);
    List<WrittenObject> targets = new ArrayList<>();
    for (Object each : elements(parameter)) {
      if (each instanceof ParamMap<?> arguments) {
        addArgument(arguments, declared, property, targets);
      } else {
        targets.add(new WrittenObject(each, declared, property));
      }
    }
    return targets;
  }

  private static void addArgument(
      ParamMap<?> arguments, Type declared, String property, List<WrittenObject> targets) {
    int dot = property.indexOf('.');
    boolean named = dot > 0 && arguments.containsKey(property.substring(0, dot));
    if (!named && arguments.containsKey(ParamNameResolver.GENERIC_NAME_PREFIX + 2)) {
      throw new ExecutorException(
          "The method has several parameters, so keyProperty "
              + property
              + " must start with one of "
              + new TreeSet<>(arguments.keySet())
              + " and a dot.");
    }
    String name = named ? property.substring(0, dot) : arguments.keySet().iterator().next();
    Type type =
        declared instanceof ArgumentTypes types
            ? types.byName().getOrDefault(name, Object.class)
            : Object.class;
    String path = named ? property.substring(dot + 1) : property;
    for (Object each : elements(arguments.get(name))) {
      targets.add(new WrittenObject(each, type, path));
    }
  }

  private static Collection<?> elements(@Nullable Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    }
    return value instanceof Object[] array
        ? Arrays.asList(array)
        : Collections.singletonList(value);
  }
}
