package dev.spoonbill.it.glassfish.container;

import dev.spoonbill.it.server.container.HostProcess;
import dev.spoonbill.it.server.container.HostedContainer;
import dev.spoonbill.it.server.container.ServerFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glassfish.embeddable.GlassFish;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.core.spi.LoadableExtension;

/** Deploys to one running embedded GlassFish. */
public class GlassFishContainer extends HostedContainer {
  public static class Extension implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
      builder.service(DeployableContainer.class, GlassFishContainer.class);
    }
  }

  @Override
  protected HostProcess launch() throws Exception {
    Path folder = Files.createDirectories(Path.of("target", "glassfish").toAbsolutePath());
    Path domain = Files.writeString(folder.resolve("domain.xml"), loopbackDomain());
    Path jar = jarOf(GlassFish.class);
    List<String> options = new ArrayList<>(HostProcess.moduleOptions(jar));
    options.add("-Dglassfish.embedded.tmpdir=" + folder);
    options.add("-Dderby.stream.error.file=" + folder.resolve("derby.log"));
    String classPath =
        String.join(
            File.pathSeparator,
            jar.toString(),
            jarOf(org.h2.Driver.class).toString(),
            "target/postgresql.jar",
            "target/test-libraries/*");
    return new HostProcess(
        options,
        classPath,
        GlassFishHost.class,
        List.of(domain.toString(), "target/resources.txt"));
  }

  /** GlassFish's own domain.xml, in which only HTTP listens, on the loopback address. */
  private String loopbackDomain() throws IOException {
    try (InputStream in = GlassFish.class.getResourceAsStream("/org/glassfish/embed/domain.xml")) {
      return new ServerFile(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .replace("0\\.0\\.0\\.0", "127.0.0.1")
          .replace("<iiop-listener ", "$0enabled='false' ")
          .replace("<jms-service type=\"EMBEDDED\"", "<jms-service type='REMOTE'")
          .replace(
              "port=\"0\"( protocol=\"http-listener\".*) enabled=\"false\"",
              "address='127.0.0.1' port='" + port + "'$1")
          .text();
    }
  }

  private static Path jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
