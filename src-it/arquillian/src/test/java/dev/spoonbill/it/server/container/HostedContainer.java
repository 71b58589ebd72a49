package dev.spoonbill.it.server.container;

import java.io.File;

/** Deploys to a server that a {@link Host} runs. */
public abstract class HostedContainer extends ServerContainer {
  private HostProcess host;

  protected abstract HostProcess launch() throws Exception;

  @Override
  protected final void startServer() throws Exception {
    host = launch();
  }

  @Override
  protected final void stopServer() throws Exception {
    host.stop();
  }

  @Override
  protected final void deployFile(String name, File file) throws Exception {
    host.deploy(name, file);
  }

  @Override
  protected final void undeployApplication(String name) throws Exception {
    host.undeploy(name);
  }
}
