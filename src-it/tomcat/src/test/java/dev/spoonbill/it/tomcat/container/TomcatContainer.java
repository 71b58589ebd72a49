package dev.spoonbill.it.tomcat.container;

import dev.spoonbill.it.server.container.HostProcess;
import dev.spoonbill.it.server.container.ServerContainer;
import java.io.File;
import java.util.List;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.core.spi.LoadableExtension;

/** Deploys to one running Tomcat, in a JVM that has none of the tests' libraries. */
public class TomcatContainer extends ServerContainer {
  private HostProcess tomcat;

  public static class Extension implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
      builder.service(DeployableContainer.class, TomcatContainer.class);
    }
  }

  @Override
  protected void startServer() throws Exception {
    tomcat =
        new HostProcess(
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

  @Override
  protected void stopServer() throws Exception {
    tomcat.stop();
  }

  @Override
  protected void deployFile(String name, File file) throws Exception {
    tomcat.deploy(name, file);
  }

  @Override
  protected void undeployApplication(String name) throws Exception {
    tomcat.undeploy(name);
  }
}
