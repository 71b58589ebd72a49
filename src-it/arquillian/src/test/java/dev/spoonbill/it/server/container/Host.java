package dev.spoonbill.it.server.container;

import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * The main class of an embedded server's JVM. For each line of its input it deploys a file or
 * undeploys a name, and prints the result. It ends when its input does.
 */
public abstract class Host {
  static final String REPLY = "host replies ";

  protected abstract void start(String[] arguments) throws Exception;

  /** Returns whether the application runs. The reason why not belongs in the JVM's output. */
  protected abstract boolean deploy(String name, File file) throws Exception;

  protected abstract void undeploy(String name) throws Exception;

  protected abstract void stop() throws Exception;

  protected final void run(String[] arguments) throws Exception {
    // The server's threads would keep the JVM alive.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              failure.printStackTrace();
              System.exit(1);
            });
    PrintStream out = System.out;
    start(arguments);
    out.println(REPLY + true);
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] words = line.split(" ", 3);
      if (words[0].equals("deploy")) {
        out.println(REPLY + deploy(words[1], new File(words[2])));
      } else {
        undeploy(words[1]);
        out.println(REPLY + true);
      }
    }
    stop();
    System.exit(0);
  }
}
