package dev.spoonbill.it.wildfly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * One run of a WildFly beside Arquillian's. It has a base folder of its own, and listens on
 * loopback ports that the system chooses.
 */
final class WildFlyProcess implements AutoCloseable {
  static final Path HOME = Path.of(System.getProperty("wildfly.home"));

  private static final String STARTED = "WFLYSRV0025";
  private static final String STARTED_WITH_ERRORS = "WFLYSRV0026";

  private final int httpPort = freePort();
  private final Path output;
  private final Process process;

  WildFlyProcess(Path base, List<String> jvmOptions) throws IOException {
    output = Files.createTempFile(base, "output", ".log");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Djava.net.preferIPv4Stack=true",
            "-Djboss.home.dir=" + HOME,
            "-Djboss.server.base.dir=" + base,
            "-Djboss.bind.address=127.0.0.1",
            "-Djboss.bind.address.management=127.0.0.1",
            "-Djboss.http.port=" + httpPort,
            "-Djboss.https.port=0",
            "-Djboss.management.http.port=0",
            "-jar",
            HOME.resolve("jboss-modules.jar").toString(),
            "-mp",
            HOME.resolve("modules").toString(),
            "org.jboss.as.standalone"));
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Waits until the server has started, and returns the address of one of its applications. */
  URL awaitApplication(String name) throws IOException, InterruptedException {
    for (int i = 0; i < 1800 && isStarting(); i++) {
      Thread.sleep(100);
    }
    assertThat(output()).contains(STARTED);
    return URI.create("http://127.0.0.1:" + httpPort + "/" + name + "/").toURL();
  }

  private boolean isStarting() throws IOException {
    String text = output();
    return process.isAlive() && !text.contains(STARTED) && !text.contains(STARTED_WITH_ERRORS);
  }

  private String output() throws IOException {
    // Unlike readString, this accepts a character that is only half written.
    return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
  }

  int awaitExitStatus() throws InterruptedException {
    assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the server has ended").isTrue();
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
