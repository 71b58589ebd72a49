package dev.spoonbill.it.tomee.container;

import dev.spoonbill.it.server.container.HostProcess;
import dev.spoonbill.it.server.container.HostedContainer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.core.spi.LoadableExtension;

/** Deploys to one running TomEE, in a JVM that has none of the tests' libraries. */
public class TomEeContainer extends HostedContainer {
  public static class Extension implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
      builder.service(DeployableContainer.class, TomEeContainer.class);
    }
  }

  @Override
  protected HostProcess launch() throws Exception {
    return new HostProcess(
        List.of(
            // Otherwise the sample's prices would be JSON strings. Johnzon confuses the two.
            "-Djohnzon.use-biginteger-stringadapter=false",
            "-Djohnzon.use-bigdecimal-stringadapter=false",
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "--add-opens=java.base/java.io=ALL-UNNAMED",
            "--add-opens=java.base/java.util=ALL-UNNAMED",
            "--add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
            "--add-opens=java.rmi/sun.rmi.transport=ALL-UNNAMED"),
        Files.readString(Path.of("target", "server-class-path.txt")),
        TomEeHost.class,
        List.of(Integer.toString(port), System.getProperty("postgres.port")));
  }
}
