package dev.spoonbill.it.contract;

import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.it.contract.app.Wired;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.defaults.DefaultSqlSessionFactory;
import java.sql.SQLException;

/** The ways in which an application can write a note through a factory. */
public enum Writer {
  MAPPER,
  WRITING_SELECT,
  GET_CONNECTION,
  MAPPER_BY_HAND,
  BATCH_BY_HAND,
  WRITING_SELECT_BY_HAND,
  GET_CONNECTION_BY_HAND;

  public void add(Wired app, String text) throws SQLException {
    add(app.session, text);
  }

  /** Writes through the injected session, or one that is opened from the same configuration. */
  void add(SqlSession injected, String text) throws SQLException {
    if (!name().endsWith("BY_HAND")) {
      addThrough(injected, text);
      return;
    }
    ExecutorType type = this == BATCH_BY_HAND ? ExecutorType.BATCH : ExecutorType.SIMPLE;
    try (SqlSession own =
        new DefaultSqlSessionFactory(injected.getConfiguration()).openSession(type)) {
      addThrough(own, text);
      own.commit();
    }
  }

  private void addThrough(SqlSession session, String text) throws SQLException {
    Notes notes = session.getMapper(Notes.class);
    switch (this) {
      case MAPPER, MAPPER_BY_HAND, BATCH_BY_HAND -> notes.add(text);
      case WRITING_SELECT, WRITING_SELECT_BY_HAND ->
          notes.addBySelect(Store.current().vendor().insertingSelect(), text);
      case GET_CONNECTION, GET_CONNECTION_BY_HAND ->
          Vendor.run(session.getConnection(), "insert into note values ('" + text + "')");
    }
  }
}
