package dev.spoonbill.it.payara.container;

import dev.spoonbill.it.server.container.HostProcess;
import dev.spoonbill.it.server.container.HostedContainer;
import fish.payara.micro.PayaraMicroRuntime;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.core.spi.LoadableExtension;

/**
 * Deploys to one running Payara Micro. Payara's own adapter starts a server for each deployment, so
 * it can neither redeploy nor run two applications.
 */
public class PayaraContainer extends HostedContainer {
  public static class Extension implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
      builder.service(DeployableContainer.class, PayaraContainer.class);
    }
  }

  @Override
  protected HostProcess launch() throws Exception {
    Path jar =
        Path.of(
            PayaraMicroRuntime.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    // With the flag nocluster, Payara would ignore nohazelcast.
    List<String> arguments =
        new ArrayList<>(
            List.of("--nohazelcast", "--disablephonehome", "--port", Integer.toString(port)));
    arguments.addAll(List.of(System.getProperty("payara.options").split(" ")));
    return new HostProcess(
        HostProcess.moduleOptions(jar), jar.toString(), PayaraHost.class, arguments);
  }
}
