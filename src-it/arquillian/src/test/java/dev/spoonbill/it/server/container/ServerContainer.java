package dev.spoonbill.it.server.container;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jboss.arquillian.container.spi.client.container.ContainerConfiguration;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.container.LifecycleException;
import org.jboss.arquillian.container.spi.client.protocol.ProtocolDescription;
import org.jboss.arquillian.container.spi.client.protocol.metadata.HTTPContext;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.arquillian.container.spi.client.protocol.metadata.Servlet;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;

/**
 * Deploys to one server that runs on the loopback address for the whole suite. An archive's name,
 * less its extension, is the application's name and its context root.
 */
public abstract class ServerContainer implements DeployableContainer<ServerContainer.Settings> {
  protected final int port = Integer.getInteger("server.http.port");

  /** Everything comes from system properties. */
  public static class Settings implements ContainerConfiguration {
    @Override
    public void validate() {}
  }

  protected abstract void startServer() throws Exception;

  protected abstract void stopServer() throws Exception;

  /** Returns once the application runs, or throws with the server's reason. */
  protected abstract void deployFile(String name, File file) throws Exception;

  protected abstract void undeployApplication(String name) throws Exception;

  @Override
  public Class<Settings> getConfigurationClass() {
    return Settings.class;
  }

  @Override
  public ProtocolDescription getDefaultProtocol() {
    return new ProtocolDescription("Servlet 5.0");
  }

  @Override
  public void start() throws LifecycleException {
    try {
      startServer();
    } catch (Exception e) {
      throw new LifecycleException("The server did not start.", e);
    }
  }

  @Override
  public void stop() throws LifecycleException {
    try {
      stopServer();
    } catch (Exception e) {
      throw new LifecycleException("The server did not stop.", e);
    }
  }

  @Override
  public ProtocolMetaData deploy(Archive<?> archive) throws DeploymentException {
    try {
      Path folder = Files.createDirectories(Path.of("target", "archives").toAbsolutePath());
      File file = folder.resolve(archive.getName()).toFile();
      archive.as(ZipExporter.class).exportTo(file, true);
      deployFile(nameOf(archive), file);
    } catch (Exception e) {
      throw new DeploymentException("Cannot deploy " + archive.getName(), e);
    }
    return new ProtocolMetaData()
        .addContext(
            new HTTPContext("127.0.0.1", port)
                .add(new Servlet("ArquillianServletRunnerEE9", nameOf(archive))));
  }

  @Override
  public void undeploy(Archive<?> archive) throws DeploymentException {
    try {
      undeployApplication(nameOf(archive));
    } catch (Exception e) {
      throw new DeploymentException("Cannot undeploy " + archive.getName(), e);
    }
  }

  private static String nameOf(Archive<?> archive) {
    return archive.getName().replaceFirst("\\.[we]ar$", "");
  }
}
