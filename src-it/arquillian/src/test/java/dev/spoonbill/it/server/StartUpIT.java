package dev.spoonbill.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.spoonbill.it.contract.StartUpContract;
import dev.spoonbill.it.contract.app.Attributes;
import dev.spoonbill.it.contract.app.CdiAttributes;
import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.it.contract.app.Step;
import dev.spoonbill.it.server.legacy.Clerk;
import dev.spoonbill.it.server.legacy.Entries;
import dev.spoonbill.it.server.legacy.Region;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jboss.arquillian.container.test.api.Deployer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.asset.Asset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ArquillianExtension.class)
@RunAsClient
public class StartUpIT extends StartUpContract {
  private static volatile String configuration = "";

  @ArquillianResource Deployer deployer;

  @Deployment(name = "broken", managed = false, testable = false)
  static WebArchive deployment() {
    Asset current = () -> new ByteArrayInputStream(configuration.getBytes(StandardCharsets.UTF_8));
    return Archives.withSpoonbill("broken")
        .addClasses(Notes.class, CdiAttributes.class, Attributes.class, Step.class)
        .addAsResource(current, "META-INF/mapper-config.xml");
  }

  @Deployment(name = "missing", managed = false, testable = false)
  static WebArchive missing() {
    return Archives.withSpoonbill("missing").addClasses(Clerk.class, Entries.class, Region.class);
  }

  @Override
  protected Failure deployBroken(String file) throws IOException {
    configuration = file;
    return failureOf("broken");
  }

  private Failure failureOf(String deployment) throws IOException {
    Path log = Path.of(System.getProperty("server.log"));
    int before = Files.readString(log).length();
    Throwable thrown = catchThrowable(() -> deployer.deploy(deployment));
    deployer.undeploy(deployment);
    assertThat(thrown).as("the deployment's failure").isNotNull();
    return Failure.of(thrown, Files.readString(log).substring(before));
  }

  @Test
  void aMissingFactoryNamesTheInjectionPoint() throws IOException {
    // The words are Weld's or OpenWebBeans's.
    assertThat(failureOf("missing").thrown())
        .containsPattern(
            "Clerk\\.(managed|north|south)|(managed|north|south), Bean Owner : \\[Clerk");
  }
}
