package dev.spoonbill.internal.properties;

import dev.spoonbill.cache.CacheException;
import dev.spoonbill.datasource.DataSourceException;
import dev.spoonbill.exceptions.PersistenceException;
import dev.spoonbill.transaction.TransactionException;
import org.jspecify.annotations.Nullable;

/** The kinds of component that take properties. Each fails with its own public exception type. */
public enum PropertyOwner {
  TRANSACTION_MANAGER,
  DATA_SOURCE,
  CACHE;

  /** An exception that is also a {@link PropertyFault} for that property. */
  public PersistenceException fault(String property, String message) {
    return fault(property, message, null);
  }

  /** An exception that is also a {@link PropertyFault} for that property. */
  public PersistenceException fault(String property, String message, @Nullable Throwable cause) {
    return switch (this) {
      case TRANSACTION_MANAGER -> new TransactionPropertyException(property, message, cause);
      case DATA_SOURCE -> new DataSourcePropertyException(property, message, cause);
      case CACHE -> new CachePropertyException(property, message, cause);
    };
  }

  /** The value, unless it is below the minimum. */
  public long atLeast(long minimum, String property, long value) {
    if (value < minimum) {
      throw fault(property, property + " is " + value + ", but must be at least " + minimum + ".");
    }
    return value;
  }

  private static final class TransactionPropertyException extends TransactionException
      implements PropertyFault {
    private static final long serialVersionUID = 1L;
    private final String property;

    TransactionPropertyException(String property, String message, @Nullable Throwable cause) {
      super(message, cause);
      this.property = property;
    }

    @Override
    public String propertyName() {
      return property;
    }
  }

  private static final class DataSourcePropertyException extends DataSourceException
      implements PropertyFault {
    private static final long serialVersionUID = 1L;
    private final String property;

    DataSourcePropertyException(String property, String message, @Nullable Throwable cause) {
      super(message, cause);
      this.property = property;
    }

    @Override
    public String propertyName() {
      return property;
    }
  }

  private static final class CachePropertyException extends CacheException
      implements PropertyFault {
    private static final long serialVersionUID = 1L;
    private final String property;

    CachePropertyException(String property, String message, @Nullable Throwable cause) {
      super(message, cause);
      this.property = property;
    }

    @Override
    public String propertyName() {
      return property;
    }
  }
}
