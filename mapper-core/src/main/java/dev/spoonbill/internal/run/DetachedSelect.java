package dev.spoonbill.internal.run;

import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.internal.lazy.ConfigurationAwareStream;
import dev.spoonbill.internal.lazy.LazyValue;
import dev.spoonbill.session.Configuration;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A lazy property's select, in the form that is serialized with its object. The name, package and
 * fields are a stored format.
 */
final class DetachedSelect implements LazyValue, Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable Class<?> configurationFactory;
  private final String statementId;
  private final Object parameter;
  private final Class<?> type;

  /** Set on a copy from a shared cache, which needs no configuration factory. */
  private transient @Nullable Configuration reader;

  DetachedSelect(
      @Nullable Class<?> configurationFactory,
      String statementId,
      Object parameter,
      Class<?> type) {
    this.configurationFactory = configurationFactory;
    this.statementId = statementId;
    this.parameter = parameter;
    this.type = type;
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    reader = ConfigurationAwareStream.of(in);
  }

  @Override
  public @Nullable Object load() {
    Configuration configuration = reader != null ? reader : configuration();
    if (!configuration.hasStatement(statementId)) {
      throw new ExecutorException(
          "The configuration from "
              + configurationFactory
              + " has no statement "
              + statementId
              + " to load a lazy property with.");
    }
    return NestedSelect.runAlone(configuration.getMappedStatement(statementId), parameter, type);
  }

  @Override
  public Serializable detach() {
    return this;
  }

  private Configuration configuration() {
    if (configurationFactory == null) {
      throw new ExecutorException(
          "A lazy property from "
              + statementId
              + " was not loaded before its object was serialized. "
              + "Load it first, or set configurationFactory to a class with a static getConfiguration().");
    }
    try {
      Method method = configurationFactory.getDeclaredMethod("getConfiguration");
      method.trySetAccessible();
      if (Modifier.isStatic(method.getModifiers())
          && Configuration.class.isAssignableFrom(method.getReturnType())
          && method.invoke(null) instanceof Configuration found) {
        return found;
      }
      throw new ExecutorException(
          configurationFactory.getName()
              + ".getConfiguration() must be static and return a Configuration.");
    } catch (ReflectiveOperationException e) {
      throw new ExecutorException(
          configurationFactory.getName() + ".getConfiguration() could not be called: " + e, e);
    }
  }
}
