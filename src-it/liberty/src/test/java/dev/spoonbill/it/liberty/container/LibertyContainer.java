package dev.spoonbill.it.liberty.container;

import dev.spoonbill.it.server.container.HostProcess;
import dev.spoonbill.it.server.container.ServerContainer;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.core.spi.LoadableExtension;

/** Deploys to one running Open Liberty. */
public class LibertyContainer extends ServerContainer {
  private HostProcess liberty;

  public static class Extension implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
      builder.service(DeployableContainer.class, LibertyContainer.class);
    }
  }

  @Override
  protected void startServer() throws Exception {
    Path home = Path.of(System.getProperty("liberty.home"));
    // What Liberty's own script passes to the JVM.
    List<String> options = new ArrayList<>();
    options.add("@" + home.resolve("lib/platform/java/java9.options"));
    options.add("-javaagent:" + home.resolve("bin/tools/ws-javaagent.jar"));
    // The variables of server.xml.
    for (String name : List.of("server.http.port", "postgres.port")) {
      options.add("-D" + name + "=" + System.getProperty(name));
    }
    liberty =
        new HostProcess(
            options,
            home.resolve("bin/tools/ws-server.jar").toString(),
            LibertyHost.class,
            List.of(home.resolve("usr/servers/defaultServer").toString()));
  }

  @Override
  protected void stopServer() throws Exception {
    liberty.stop();
  }

  @Override
  protected void deployFile(String name, File file) throws Exception {
    liberty.deploy(name, file);
  }

  @Override
  protected void undeployApplication(String name) throws Exception {
    liberty.undeploy(name);
  }
}
