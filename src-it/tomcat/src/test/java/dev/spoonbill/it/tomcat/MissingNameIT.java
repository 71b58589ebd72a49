package dev.spoonbill.it.tomcat;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.jboss.arquillian.container.test.api.Deployer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A data source that JNDI lacks stops the deployment, with the file, the line and the name. */
@ExtendWith(ArquillianExtension.class)
public class MissingNameIT {
  @ArquillianResource Deployer deployer;

  @Deployment(name = "misspelt", managed = false, testable = false)
  static WebArchive misspelt() throws IOException {
    return Application.war("misspelt", file -> file.replace("jdbc/notes", "jdbc/nowhere"));
  }

  @Deployment(name = "bare", managed = false, testable = false)
  static WebArchive bare() throws IOException {
    return Application.war("bare", file -> file.replaceFirst("<.*initial_context.*>", ""));
  }

  private void expectFailure(String deployment, String reason) {
    try {
      assertThatThrownBy(() -> deployer.deploy(deployment))
          .hasStackTraceContaining("META-INF/mapper-config.xml:8:")
          .hasStackTraceContaining(reason);
    } finally {
      deployer.undeploy(deployment);
    }
  }

  @Test
  void inTheApplicationsContext() {
    expectFailure("misspelt", "jdbc/nowhere in the context java:comp/env, but JNDI has nothing");
  }

  @Test
  void withNoContext() {
    expectFailure("bare", "jdbc/notes, but JNDI has nothing");
  }
}
