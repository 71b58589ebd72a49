package dev.spoonbill.internal.jta.server;

import dev.spoonbill.internal.datasource.ServerNames;
import java.util.List;

/** Tells the core under which other names the known servers bind a data source. */
public final class DataSourceNames implements ServerNames {
  @Override
  public List<String> insteadOf(String name) {
    return hasJta() ? Servers.dataSourceNames(name) : List.of();
  }

  /** Without the API this is none of those servers, and their classes can't be loaded. */
  private static boolean hasJta() {
    try {
      Class.forName(
          "jakarta.transaction.Transaction", false, DataSourceNames.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
