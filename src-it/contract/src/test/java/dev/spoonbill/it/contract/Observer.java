package dev.spoonbill.it.contract;

import java.sql.Connection;
import java.util.List;

/** Looks at the database through a connection that is in no transaction. */
public final class Observer {
  private Observer() {}

  public static void clear() throws Exception {
    clear(Store.current());
  }

  static void clear(Store store) throws Exception {
    run(store, "create table if not exists note (text varchar(100) primary key)");
    run(store, "delete from note");
    try (Connection connection = connect(store)) {
      store.vendor().createViews(connection);
    }
  }

  public static void execute(String sql) throws Exception {
    run(Store.current(), sql);
  }

  /** Ends a connection, and waits until it is gone. */
  public static void kill(int connectionId) throws Exception {
    try (Connection connection = connect(Store.current())) {
      Store.current().vendor().kill(connection, connectionId);
    }
  }

  public static List<String> committed() throws Exception {
    return committed(Store.current());
  }

  static List<String> committed(Store store) throws Exception {
    return run(store, "select text from note order by text");
  }

  static List<String> preparedTransactions() throws Exception {
    try (Connection connection = connect(Store.current())) {
      return Store.current().vendor().preparedTransactions(connection);
    }
  }

  private static List<String> run(Store store, String sql) throws Exception {
    try (Connection connection = connect(store)) {
      return Vendor.run(connection, sql);
    }
  }

  private static Connection connect(Store store) throws Exception {
    return Container.current().dataSource(store.observer()).getConnection();
  }
}
