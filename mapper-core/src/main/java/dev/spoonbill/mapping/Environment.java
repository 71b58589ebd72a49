package dev.spoonbill.mapping;

import dev.spoonbill.transaction.TransactionFactory;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** A database to work on: its data source, and how transactions on it are managed. */
public final class Environment {
  private final String id;
  private final TransactionFactory transactionFactory;
  private final DataSource dataSource;

  public Environment(String id, TransactionFactory transactionFactory, DataSource dataSource) {
    if (id == null) {
      throw new IllegalArgumentException("An environment needs an id.");
    }
    this.id = id;
    this.transactionFactory = given(transactionFactory, id, "a transaction factory");
    this.dataSource = given(dataSource, id, "a data source");
  }

  private static <T> T given(@Nullable T value, String id, String what) {
    if (value == null) {
      throw new IllegalArgumentException("The environment " + id + " needs " + what + ".");
    }
    return value;
  }

  public String getId() {
    return id;
  }

  public TransactionFactory getTransactionFactory() {
    return transactionFactory;
  }

  public DataSource getDataSource() {
    return dataSource;
  }

  /** Collects the parts of an environment. */
  public static class Builder {
    private final String id;
    private @Nullable TransactionFactory transactionFactory;
    private @Nullable DataSource dataSource;

    public Builder(String id) {
      this.id = id;
    }

    public Builder transactionFactory(TransactionFactory transactionFactory) {
      this.transactionFactory = transactionFactory;
      return this;
    }

    public Builder dataSource(DataSource dataSource) {
      this.dataSource = dataSource;
      return this;
    }

    public String id() {
      return id;
    }

    public Environment build() {
      return new Environment(
          id,
          given(transactionFactory, id, "a transaction factory"),
          given(dataSource, id, "a data source"));
    }
  }
}
