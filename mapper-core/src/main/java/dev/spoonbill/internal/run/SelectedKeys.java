package dev.spoonbill.internal.run;

import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.reflection.ReflectionException;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.type.SimpleTypeRegistry;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs a key select, and sets what it finds on the parameter object. */
public final class SelectedKeys {
  private SelectedKeys() {}

  public static void assign(
      KeyProperties keyProperties,
      Executor executor,
      MappedStatement select,
      @Nullable Object parameter) {
    String[] properties = select.getKeyProperties();
    if (parameter == null || properties == null) {
      return;
    }
    Configuration configuration = select.getConfiguration();
    Object found = find(executor, select, parameter);
    String[] columns = select.getKeyColumns();
    if (properties.length > 1 && columns != null && columns.length != properties.length) {
      throw new ExecutorException(
          "The key select "
              + select.getId()
              + " needs as many names in keyColumn as in keyProperty.");
    }
    MetaObject row = found == null ? null : configuration.newMetaObject(found);
    for (int i = 0; i < properties.length; i++) {
      Object key = found;
      if (row != null && properties.length > 1) {
        key = row.getValue(columns != null ? columns[i] : properties[i]);
      } else if (row != null
          && found instanceof Map<?, ?>
          && columns != null
          && row.hasGetter(columns[0])) {
        key = row.getValue(columns[0]);
      } else if (row != null
          && !SimpleTypeRegistry.isSimpleType(row.getOriginalObject().getClass())
          && row.hasGetter(properties[0])) {
        key = row.getValue(properties[0]);
      }
      try {
        KeyProperties.OwnedProperty target =
            keyProperties.find(keyProperties.parameterTypeOf(select), parameter, properties[i]);
        target.property().set(target.owner(), key);
      } catch (ReflectionException e) {
        throw new ExecutorException(
            "The key from " + select.getId() + " does not fit: " + e.getMessage(), e);
      }
    }
  }

  private static @Nullable Object find(
      Executor executor, MappedStatement select, Object parameter) {
    // An executor of its own neither answers from a cache nor flushes the batch being collected.
    // It shares the transaction, and so must not be closed.
    Executor own =
        select.getConfiguration().newExecutor(executor.getTransaction(), ExecutorType.SIMPLE);
    SessionExecutor session = SessionExecutor.inside(executor);
    SessionExecutor selecting = SessionExecutor.inside(own);
    if (session != null && selecting != null) {
      selecting.shareGuardOf(session);
    }
    List<Object> found;
    try {
      found = own.query(select, parameter, RowBounds.DEFAULT, null);
    } catch (SQLException | RuntimeException e) {
      throw new ExecutorException("The key select " + select.getId() + " failed: " + e, e);
    }
    if (found.size() != 1) {
      throw new ExecutorException(
          "The key select "
              + select.getId()
              + " must find one row, but found "
              + found.size()
              + ".");
    }
    return found.get(0);
  }
}
