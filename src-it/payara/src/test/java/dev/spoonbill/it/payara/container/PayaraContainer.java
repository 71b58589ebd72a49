package dev.spoonbill.it.payara.container;

import dev.spoonbill.it.server.container.HostProcess;
import dev.spoonbill.it.server.container.ServerContainer;
import fish.payara.micro.PayaraMicroRuntime;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.core.spi.LoadableExtension;

/**
 * Deploys to one running Payara Micro. Payara's own adapter starts a server for each deployment, so
 * it can neither redeploy nor run two applications.
 */
public class PayaraContainer extends ServerContainer {
  private HostProcess payara;

  public static class Extension implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
      builder.service(DeployableContainer.class, PayaraContainer.class);
    }
  }

  @Override
  protected void startServer() throws Exception {
    Path jar =
        Path.of(
            PayaraMicroRuntime.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    // With the flag nocluster, Payara would ignore nohazelcast.
    List<String> arguments =
        new ArrayList<>(
            List.of("--nohazelcast", "--disablephonehome", "--port", Integer.toString(port)));
    arguments.addAll(List.of(System.getProperty("payara.options").split(" ")));
    payara =
        new HostProcess(
            HostProcess.moduleOptions(jar), jar.toString(), PayaraHost.class, arguments);
  }

  @Override
  protected void stopServer() throws Exception {
    payara.stop();
  }

  @Override
  protected void deployFile(String name, File file) throws Exception {
    payara.deploy(name, file);
  }

  @Override
  protected void undeployApplication(String name) throws Exception {
    payara.undeploy(name);
  }
}
