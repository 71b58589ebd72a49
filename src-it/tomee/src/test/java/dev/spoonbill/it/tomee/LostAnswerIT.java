package dev.spoonbill.it.tomee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.Contract;
import dev.spoonbill.it.contract.Observer;
import dev.spoonbill.it.contract.On;
import dev.spoonbill.it.contract.Store;
import dev.spoonbill.it.server.Archives;
import java.sql.Connection;
import java.sql.Statement;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** TomEE tells synchronizations of a rollback whenever a one-phase commit throws. */
@On(Store.POSTGRES)
@ExtendWith(ArquillianExtension.class)
public class LostAnswerIT extends Contract {
  @Deployment
  static WebArchive deployment() {
    return Archives.contract();
  }

  @Test
  void aCommitWhoseAnswerIsLostLeavesNoStaleValue() throws Exception {
    assertThat(app.cached.all()).isEmpty();
    userTransaction().begin();
    app.cached.add("a");
    int connectionId = app.faults.connectionId();
    // The database commits, and the server's own commit then finds the connection gone.
    try (Connection same =
            Container.current().dataSource(Store.current().enlisted()).getConnection();
        Statement statement = same.createStatement()) {
      statement.execute("commit; begin");
    }
    Observer.kill(connectionId);
    assertThatThrownBy(userTransaction()::commit).hasStackTraceContaining("XAException");

    assertThat(app.cached.all()).containsExactly("a");
  }
}
