package dev.spoonbill.it.liberty.container;

import dev.spoonbill.it.server.container.HostProcess;
import dev.spoonbill.it.server.container.HostedContainer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.core.spi.LoadableExtension;

/** Deploys to one running Open Liberty. */
public class LibertyContainer extends HostedContainer {
  public static class Extension implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
      builder.service(DeployableContainer.class, LibertyContainer.class);
    }
  }

  @Override
  protected HostProcess launch() throws Exception {
    Path home = Path.of(System.getProperty("liberty.home"));
    // What Liberty's own script passes to the JVM.
    List<String> options = new ArrayList<>();
    options.add("@" + home.resolve("lib/platform/java/java9.options"));
    options.add("-javaagent:" + home.resolve("bin/tools/ws-javaagent.jar"));
    // The variables of server.xml.
    for (String name : List.of("server.http.port", "postgres.port")) {
      options.add("-D" + name + "=" + System.getProperty(name));
    }
    return new HostProcess(
        options,
        home.resolve("bin/tools/ws-server.jar").toString(),
        LibertyHost.class,
        List.of(home.resolve("usr/servers/defaultServer").toString()));
  }
}
