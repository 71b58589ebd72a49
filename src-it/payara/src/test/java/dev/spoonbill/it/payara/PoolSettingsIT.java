package dev.spoonbill.it.payara;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.Contract;
import dev.spoonbill.it.contract.Observer;
import dev.spoonbill.it.contract.Store;
import dev.spoonbill.it.contract.Writer;
import dev.spoonbill.it.contract.app.Spy;
import dev.spoonbill.it.contract.app.Step;
import dev.spoonbill.it.contract.app.Warnings;
import dev.spoonbill.it.server.Archives;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Payara's pools with lazy enlistment, and with handles that nobody closes. */
@ExtendWith(ArquillianExtension.class)
public class PoolSettingsIT extends Contract {
  private static final int POOL_SIZE = 2;

  @Deployment
  static WebArchive deployment() {
    String configuration =
        Store.H2
            .adapt("contract-config.xml")
            .replaceFirst("(?s)(id=\"spied\".*?)jdbc/enlisted", "$1jdbc/lazy")
            .replaceFirst("(?s)(id=\"unclosed\".*?)jdbc/enlisted", "$1jdbc/small");
    return Archives.contract()
        .addAsResource(new StringAsset(configuration), "META-INF/mapper-config.xml");
  }

  @Test
  void closeConnectionFalseRunsThePoolDryAsItsWarningSays() throws Exception {
    for (int i = 0; i < POOL_SIZE; i++) {
      attributes("ejb").required(app.unclosed::all);
    }
    assertThatThrownBy(() -> attributes("ejb").required(() -> app.unclosed.add("a")))
        .hasStackTraceContaining(
            Container.current() == Container.GLASSFISH
                ? "No available resources"
                : "max-pool-size");
    assertThat(Warnings.about("pool will run dry")).hasSize(1);
    assertThat(Observer.committed()).isEmpty();
    // On GlassFish, only the component that took a handle may close it.
    attributes("ejb").notSupported(Spy::reset);
  }

  @Test
  void aLazyPoolCommitsAndRollsBack() throws Exception {
    for (String style : Container.current().styles()) {
      expectBoom(() -> attributes(style).batched(failingAfter(() -> app.notes.add("lost"))));
      attributes(style).required(() -> app.notes.add(style));
    }
    assertThat(Observer.committed()).containsExactly("cdi", "ejb");
  }

  @Test
  void aLazyPoolEnlistsEveryKindOfWriteBelowAnEjb() throws Exception {
    for (Writer writer : Writer.values()) {
      Step lost = failingAfter(() -> writer.add(app, "lost"));
      Step kept = () -> writer.add(app, writer.name());
      expectBoom(() -> attributes("ejb").notSupported(() -> attributes("cdi").required(lost)));
      attributes("ejb").required(() -> attributes("cdi").requiresNew(kept));
    }
    assertThat(Observer.committed()).hasSameSizeAs(Writer.values()).doesNotContain("lost");
  }

  @Test
  void onALazyPoolALateWriteOnAHeldHandleNeverSurvivesARollback() throws Exception {
    for (String style : Container.current().styles()) {
      Step step =
          () -> {
            app.notes.add("early");
            app.notes.cursor();
            beforeCommit(
                () -> {
                  app.notes.add("late");
                  throw new IllegalStateException("The commit fails.");
                });
          };
      assertThatThrownBy(() -> attributes(style).required(step))
          .hasStackTraceContaining("Rollback");
      assertThat(Observer.committed()).as(style).isEmpty();
    }
  }

  @Test
  void onALazyPoolABatchThatIsSentAtCommitRollsBackWithIt() throws Exception {
    for (String style : Container.current().styles()) {
      Step step =
          () -> {
            app.notes.add("batched");
            beforeCommit(
                () -> {
                  throw new IllegalStateException("The commit fails.");
                });
          };
      assertThatThrownBy(() -> app.spoonbill.batchedOnly(() -> attributes(style).required(step)))
          .hasStackTraceContaining("The commit fails.");
      assertThat(Observer.committed()).as(style).isEmpty();
    }
  }
}
