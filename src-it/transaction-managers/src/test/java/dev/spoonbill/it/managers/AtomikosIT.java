package dev.spoonbill.it.managers;

import com.atomikos.icatch.jta.TransactionSynchronizationRegistryImp;
import com.atomikos.icatch.jta.UserTransactionManager;
import com.atomikos.jdbc.AtomikosDataSourceBean;
import dev.spoonbill.it.servers.Postgres;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.xa.PGXADataSource;

/** On PostgreSQL, whose XA driver can't suspend a branch and leaves auto-commit on. */
class AtomikosIT extends ManagerContract {
  private final UserTransactionManager atomikos = new UserTransactionManager();
  private final AtomikosDataSourceBean pool = new AtomikosDataSourceBean();
  private Postgres postgres;

  @BeforeAll
  void start() throws Exception {
    postgres = new Postgres();
    PGXADataSource xa = new PGXADataSource();
    xa.setUrl(postgres.url());
    PGSimpleDataSource simple = new PGSimpleDataSource();
    simple.setUrl(postgres.url());
    atomikos.init();
    pool.setUniqueResourceName("items");
    pool.setXaDataSource(xa);
    pool.setMaxPoolSize(3);
    pool.setLocalTransactionMode(true);
    manager = atomikos;
    registry = new TransactionSynchronizationRegistryImp();
    enlisted = pool;
    plain = simple;
  }

  @AfterAll
  void stop() throws Exception {
    pool.close();
    atomikos.close();
    postgres.close();
  }
}
