package dev.spoonbill.it.server.container;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** An embedded server in a JVM of its own, whose main class extends {@link Host}. */
public final class HostProcess {
  private final Path log = Path.of(System.getProperty("server.log"));
  private final BlockingQueue<Boolean> replies = new LinkedBlockingQueue<>();
  private final StringBuffer recent = new StringBuffer();
  private final Process process;

  /** Returns once the server runs. */
  public HostProcess(
      List<String> jvmOptions, String classPath, Class<? extends Host> main, List<String> arguments)
      throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(List.of(System.getProperty("server.jvm.options").split(" ")));
    command.addAll(List.of("-cp", classPath + File.pathSeparator + hostAlone(main)));
    command.add(main.getName());
    command.addAll(arguments);
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    Thread reader = new Thread(this::readOutput, "The server's output");
    reader.setDaemon(true);
    reader.start();
    awaitReply("start");
  }

  /** What the jar's manifest would give a JVM that was started with -jar. */
  public static List<String> moduleOptions(Path jar) throws IOException {
    List<String> options = new ArrayList<>();
    try (JarFile file = new JarFile(jar.toFile())) {
      Attributes manifest = file.getManifest().getMainAttributes();
      for (String kind : List.of("add-opens", "add-exports")) {
        for (String name : manifest.getValue(kind).split(" +")) {
          options.add("--" + kind + "=" + name + "=ALL-UNNAMED");
        }
      }
    }
    return options;
  }

  /** Other test classes on the server's class path would hide the deployed ones. */
  private static Path hostAlone(Class<? extends Host> main) throws IOException {
    Path folder = Path.of("target", "host").toAbsolutePath();
    for (Class<?> type : List.of(Host.class, main)) {
      String name = type.getName().replace('.', '/') + ".class";
      Path copy = folder.resolve(name);
      Files.createDirectories(copy.getParent());
      try (InputStream in = type.getResourceAsStream("/" + name)) {
        Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return folder;
  }

  private void readOutput() {
    try (BufferedReader in = process.inputReader(StandardCharsets.UTF_8);
        Writer file = Files.newBufferedWriter(log)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        file.append(line).append('\n').flush();
        if (recent.length() < 1_000_000) {
          recent.append(line).append('\n');
        }
        if (line.contains(Host.REPLY)) {
          replies.add(line.endsWith("true"));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      replies.add(false);
    }
  }

  public void deploy(String name, File file) throws Exception {
    send("deploy " + name + " " + file);
  }

  public void undeploy(String name) throws Exception {
    send("undeploy " + name);
  }

  private void send(String command) throws Exception {
    recent.setLength(0);
    process.outputWriter(StandardCharsets.UTF_8).append(command).append('\n').flush();
    awaitReply(command);
  }

  private void awaitReply(String command) throws InterruptedException {
    if (!Boolean.TRUE.equals(replies.poll(3, TimeUnit.MINUTES))) {
      throw new IllegalStateException("The server could not " + command + ":\n" + recent);
    }
  }

  public void stop() throws Exception {
    process.getOutputStream().close();
    if (!process.waitFor(1, TimeUnit.MINUTES)) {
      process.destroyForcibly();
    }
  }
}
