package dev.spoonbill.it.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A JVM that runs {@link NodeMain}. */
final class Node implements AutoCloseable {
  private final Path log;
  private final Process process;
  private final BufferedReader answers;
  private final PrintStream commands;

  /** Returns once the node has joined the one at {@code firstPort}, which may be itself. */
  Node(String name, Provider provider, String url, int port, int firstPort, String... options)
      throws IOException {
    String fileName = provider.getClass().getSimpleName() + "-" + name;
    log = Path.of("target", fileName + ".log");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(
        List.of(
            "-Xmx256m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Dcluster.name=spoonbill-" + firstPort,
            "-Dcluster.port=" + port,
            "-Dcluster.first=" + firstPort,
            "-DObjectStoreEnvironmentBean.objectStoreDir=target/narayana-" + fileName,
            "-cp",
            System.getProperty("java.class.path"),
            NodeMain.class.getName(),
            url,
            provider.getClass().getName()));
    process = new ProcessBuilder(command).redirectError(log.toFile()).start();
    answers = process.inputReader(UTF_8);
    commands = new PrintStream(process.getOutputStream(), true, UTF_8);
    assertThat(answer()).isEqualTo("started");
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return socket.getLocalPort();
    }
  }

  /** Runs a command outside any transaction. */
  String ask(String command) throws IOException {
    return in("-", command);
  }

  /** Runs a command in the JTA transaction of that name, which begins with its first. */
  String in(String transaction, String command) throws IOException {
    commands.println(transaction + " " + command);
    return answer();
  }

  void commitName(int id, String name) throws IOException {
    in("write", "rename " + id + " " + name);
    in("write", "commit");
  }

  private String answer() throws IOException {
    String line = answers.readLine();
    if (line == null) {
      throw new IOException("The node has ended:\n" + log());
    }
    return line;
  }

  String log() throws IOException {
    return Files.readString(log);
  }

  /** Kills the process, which gets no chance to hand anything over. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
