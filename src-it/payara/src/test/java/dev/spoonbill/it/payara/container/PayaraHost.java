package dev.spoonbill.it.payara.container;

import dev.spoonbill.it.server.container.Host;
import fish.payara.micro.PayaraMicroRuntime;
import fish.payara.micro.boot.PayaraMicroLauncher;
import java.io.File;

/** Runs Payara Micro. */
public final class PayaraHost extends Host {
  private PayaraMicroRuntime payara;

  public static void main(String[] arguments) throws Exception {
    new PayaraHost().run(arguments);
  }

  @Override
  protected void start(String[] arguments) throws Exception {
    payara = PayaraMicroLauncher.create(arguments).getRuntime();
  }

  @Override
  protected boolean deploy(String name, File file) {
    // It returns true for an application that failed to start.
    return payara.deploy(name, name, file) && payara.getDeployedApplicationNames().contains(name);
  }

  @Override
  protected void undeploy(String name) {
    payara.undeploy(name);
  }

  @Override
  protected void stop() throws Exception {
    payara.shutdown();
  }
}
