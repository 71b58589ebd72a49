package dev.spoonbill.it.tomcat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.it.server.Http;
import dev.spoonbill.it.server.StoreExtension;
import java.io.IOException;
import java.net.URL;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The {@code JDBC} manager on Tomcat's pool, observed from outside the server. */
@ExtendWith(ArquillianExtension.class)
public class LocalTransactionsIT {
  @ArquillianResource URL url;

  @Deployment(testable = false)
  static WebArchive deployment() throws IOException {
    return Application.war("notes", UnaryOperator.identity());
  }

  private String call(String path) throws Exception {
    return new Http(url).get(path);
  }

  private static Connection connect() throws SQLException {
    return DriverManager.getConnection(StoreExtension.postgres().url());
  }

  private static List<String> committed() throws SQLException {
    try (Connection connection = connect()) {
      ResultSet rows = connection.createStatement().executeQuery("select * from note order by 1");
      List<String> texts = new ArrayList<>();
      while (rows.next()) {
        texts.add(rows.getString(1));
      }
      return texts;
    }
  }

  @BeforeEach
  void startEmpty() throws SQLException {
    try (Connection connection = connect()) {
      connection
          .createStatement()
          .execute("create table if not exists note (text text primary key); delete from note");
    }
  }

  @AfterEach
  void everyConnectionIsBackInThePool() throws Exception {
    assertThat(call("connectionsInUse")).isEqualTo("0");
  }

  @Test
  void theApplicationHasNoJtaApi() throws Exception {
    assertThat(call("jta")).startsWith(ClassNotFoundException.class.getName());
  }

  @Test
  void aTransactionSeesItsOwnWritesAndCommits() throws Exception {
    assertThat(call("commit?a,b")).isEqualTo("[a, b]");
    assertThat(committed()).containsExactly("a", "b");
  }

  @Test
  void anExceptionRollsBack() throws Exception {
    assertThat(call("fail?a,b")).contains("Boom");
    assertThat(committed()).isEmpty();
  }

  @Test
  void aFailedStatementRollsBackAndLeavesThePoolUsable() throws Exception {
    assertThat(call("commit?a,twice,twice")).contains("duplicate key");
    assertThat(call("commit?next")).isEqualTo("[next]");
    assertThat(committed()).containsExactly("next");
  }

  @Test
  void withNoTransactionEachCallCommits() throws Exception {
    assertThat(call("withoutTransaction?a,twice,twice")).contains("duplicate key");
    assertThat(committed()).containsExactly("a", "twice");
  }

  @Test
  void batchedWritesAreSentTogether() throws Exception {
    assertThat(call("batch?a,b,c")).isEqualTo("[[1, 1, 1]]");
    assertThat(committed()).containsExactly("a", "b", "c");
  }

  @Test
  void aPendingBatchIsSentBeforeTheCommit() throws Exception {
    assertThat(call("leaveBatchPending?a,b")).isEqualTo("done");
    assertThat(committed()).containsExactly("a", "b");
  }

  @Test
  void aPendingBatchThatFailsRollsBack() throws Exception {
    assertThat(call("leaveBatchPending?a,twice,twice")).contains("BatchUpdateException");
    assertThat(committed()).isEmpty();
  }

  @Test
  void aCursorLeftOpenEndsWithItsTransaction() throws Exception {
    call("commit?a,b");
    assertThat(call("leaveCursorOpen")).isEqualTo("a");
  }
}
