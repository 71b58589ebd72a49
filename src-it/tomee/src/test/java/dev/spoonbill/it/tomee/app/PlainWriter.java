package dev.spoonbill.it.tomee.app;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.Store;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.PreparedStatement;

/** Writes with plain JDBC, and then throws. */
@ApplicationScoped
public class PlainWriter {
  @Transactional
  public void byDefault(String text, Exception failure) throws Exception {
    write(text);
    throw failure;
  }

  @Transactional(rollbackOn = Exception.class)
  public void alwaysRollingBack(String text, Exception failure) throws Exception {
    write(text);
    throw failure;
  }

  private static void write(String text) throws Exception {
    try (Connection connection =
            Container.current().dataSource(Store.current().enlisted()).getConnection();
        PreparedStatement insert = connection.prepareStatement("insert into note values (?)")) {
      insert.setString(1, text);
      insert.executeUpdate();
    }
  }
}
