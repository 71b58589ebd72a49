package dev.spoonbill.sample.shop;

import dev.spoonbill.io.Resources;
import dev.spoonbill.jdbc.ScriptRunner;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.Reader;

/**
 * Creates the tables and the first products, where they are missing. It must run outside a
 * transaction, because H2 commits at each {@code create table}. So it is bean-managed: some servers
 * begin one for {@code @PostConstruct} even when the class is {@code NOT_SUPPORTED}.
 */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
public class Schema {
  @Inject SqlSessionFactory factory;

  @PostConstruct
  void create() {
    try (Reader script = Resources.getResourceAsReader("schema.sql");
        SqlSession session = factory.openSession()) {
      ScriptRunner runner = new ScriptRunner(session.getConnection());
      runner.setAutoCommit(true);
      runner.setStopOnError(true);
      runner.setLogWriter(null);
      runner.runScript(script);
    } catch (IOException e) {
      throw new IllegalStateException("Cannot read schema.sql.", e);
    }
  }
}
