package dev.spoonbill.it.tomee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.spoonbill.it.contract.Contract;
import dev.spoonbill.it.contract.Observer;
import dev.spoonbill.it.contract.app.Boom;
import dev.spoonbill.it.server.Archives;
import dev.spoonbill.it.tomee.app.PlainWriter;
import jakarta.inject.Inject;
import java.io.IOException;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A fault of TomEE's own that the docs warn of and the contract avoids, and its remedy. */
@ExtendWith(ArquillianExtension.class)
public class RememberedDecisionIT extends Contract {
  @Inject PlainWriter writer;

  @Deployment
  static WebArchive deployment() {
    return Archives.contract().addClass(PlainWriter.class);
  }

  @Test
  void afterACheckedExceptionTheServerCommitsOnAnUncheckedOne() throws Exception {
    assertThatIOException().isThrownBy(() -> writer.byDefault("checked", new IOException()));
    expectBoom(() -> writer.byDefault("unchecked", new Boom()));
    assertThat(Observer.committed()).containsExactly("checked", "unchecked");
  }

  @Test
  void aMethodThatRollsBackOnEveryExceptionIsSafe() throws Exception {
    assertThatIOException()
        .isThrownBy(() -> writer.alwaysRollingBack("checked", new IOException()));
    expectBoom(() -> writer.alwaysRollingBack("unchecked", new Boom()));
    assertThat(Observer.committed()).isEmpty();
  }
}
