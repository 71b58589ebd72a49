package dev.spoonbill.it.liberty.container;

import com.ibm.wsspi.kernel.embeddable.Server;
import com.ibm.wsspi.kernel.embeddable.ServerBuilder;
import dev.spoonbill.it.server.container.Host;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;

/**
 * Runs Open Liberty, and deploys through its dropins folder. {@code HostProcess} limits how long
 * each wait may last.
 */
public final class LibertyHost extends Host {
  /** The codes for an application that has started, or been updated. */
  private static final Pattern STARTED = Pattern.compile("CWWKZ000[13]I");

  private static final Pattern FAILED = Pattern.compile("CWWKZ000[245]E|CWWKZ0012I");

  private static final String DECLARATIONS = "configDropins/overrides";

  /** An application sees OpenTelemetry only if it is declared so, which one in dropins is not. */
  private static final String DECLARATION =
      """
      <server>
        <webApplication name="%s" location="%s">
          <classloader apiTypeVisibility="+third-party"/>
        </webApplication>
      </server>
      """;

  private final Map<String, Path> deployed = new HashMap<>();
  private Server liberty;
  private Path folder;

  public static void main(String[] arguments) throws Exception {
    new LibertyHost().run(arguments);
  }

  @Override
  protected void start(String[] arguments) throws Exception {
    folder = Path.of(arguments[0]);
    Files.createDirectories(folder.resolve("dropins"));
    Files.createDirectories(folder.resolve(DECLARATIONS));
    liberty = new ServerBuilder().setName(folder.getFileName().toString()).build();
    Server.Result result = liberty.start().get();
    if (!result.successful()) {
      throw new IllegalStateException("Liberty did not start.", result.getException());
    }
  }

  @Override
  protected boolean deploy(String name, File file) throws Exception {
    long logged = Files.size(log());
    Path added =
        usesOpenTelemetry(file)
            ? Files.writeString(
                folder.resolve(DECLARATIONS).resolve(name + ".xml"),
                DECLARATION.formatted(name, file))
            : Files.copy(file.toPath(), folder.resolve("dropins").resolve(file.getName()));
    deployed.put(name, added);
    announce(List.of(added.toString()), List.of());
    // Only the log tells an application that has failed from one that is yet to start.
    while (true) {
      String messages = logFrom(logged);
      if (FAILED.matcher(messages).find()) {
        return false;
      }
      if (STARTED.matcher(messages).find()) {
        return true;
      }
      Thread.sleep(20);
    }
  }

  @Override
  protected void undeploy(String name) throws Exception {
    Path added = deployed.remove(name);
    Files.delete(added);
    announce(List.of(), List.of(added.toString()));
    ObjectName application =
        new ObjectName(
            "WebSphere:service=com.ibm.websphere.application.ApplicationMBean,name=" + name);
    while (beans().isRegistered(application)) {
      Thread.sleep(20);
    }
  }

  @Override
  protected void stop() throws Exception {
    liberty.stop().get();
  }

  private static boolean usesOpenTelemetry(File archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive)) {
      return zip.stream().anyMatch(entry -> entry.getName().contains("services/io.opentelemetry."));
    }
  }

  private Path log() {
    return folder.resolve("logs/messages.log");
  }

  private String logFrom(long position) throws IOException {
    try (InputStream in = Files.newInputStream(log())) {
      in.skipNBytes(position);
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static void announce(List<String> created, List<String> deleted) throws JMException {
    String type = Collection.class.getName();
    beans()
        .invoke(
            new ObjectName("WebSphere:service=com.ibm.ws.kernel.filemonitor.FileNotificationMBean"),
            "notifyFileChanges",
            new Object[] {created, List.of(), deleted},
            new String[] {type, type, type});
  }

  private static MBeanServer beans() {
    return ManagementFactory.getPlatformMBeanServer();
  }
}
