package dev.spoonbill.sample.shop;

import dev.spoonbill.io.Resources;
import dev.spoonbill.jdbc.ScriptRunner;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.Reader;

/**
 * Creates the tables and the first products, where they are missing. It runs outside the
 * container's transactions, because H2 commits at each {@code create table}.
 */
@Singleton
@Startup
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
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
