package dev.spoonbill.it.tomcat.container;

import dev.spoonbill.it.server.container.HostProcess;
import dev.spoonbill.it.server.container.HostedContainer;
import java.io.File;
import java.util.List;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.core.spi.LoadableExtension;

/** Deploys to one running Tomcat, in a JVM that has none of the tests' libraries. */
public class TomcatContainer extends HostedContainer {
  public static class Extension implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
      builder.service(DeployableContainer.class, TomcatContainer.class);
    }
  }

  @Override
  protected HostProcess launch() throws Exception {
    return new HostProcess(
        List.of(
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "--add-opens=java.base/java.io=ALL-UNNAMED",
            "--add-opens=java.base/java.util=ALL-UNNAMED",
            "--add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
            "--add-opens=java.rmi/sun.rmi.transport=ALL-UNNAMED"),
        "target/tomcat-jars/*" + File.pathSeparator + "target/postgresql.jar",
        TomcatHost.class,
        List.of(Integer.toString(port)));
  }
}
