package dev.spoonbill.it.glassfish.container;

import dev.spoonbill.it.server.container.Host;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.glassfish.embeddable.CommandResult;
import org.glassfish.embeddable.GlassFish;
import org.glassfish.embeddable.GlassFishProperties;
import org.glassfish.embeddable.GlassFishRuntime;

/** Runs embedded GlassFish. Its arguments are a domain.xml and a file of asadmin commands. */
public final class GlassFishHost extends Host {
  private GlassFish glassFish;

  public static void main(String[] arguments) throws Exception {
    new GlassFishHost().run(arguments);
  }

  @Override
  protected void start(String[] arguments) throws Exception {
    GlassFishProperties properties = new GlassFishProperties();
    properties.setConfigFile(new File(arguments[0]));
    glassFish = GlassFishRuntime.bootstrap().newGlassFish(properties);
    glassFish.start();
    for (String line : Files.readAllLines(Path.of(arguments[1]))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] words = line.split(" ");
        if (!asadmin(words[0], Arrays.copyOfRange(words, 1, words.length))) {
          throw new IllegalStateException("GlassFish refused the command " + line);
        }
      }
    }
  }

  @Override
  protected boolean deploy(String name, File file) throws Exception {
    return asadmin("deploy", "--name", name, "--contextroot", name, file.getPath());
  }

  @Override
  protected void undeploy(String name) throws Exception {
    // This fails for an application that did not deploy, which the tests undeploy too.
    asadmin("undeploy", name);
  }

  @Override
  protected void stop() throws Exception {
    glassFish.dispose();
  }

  private boolean asadmin(String command, String... arguments) throws Exception {
    CommandResult result = glassFish.getCommandRunner().run(command, arguments);
    System.out.println(result.getOutput());
    return result.getExitStatus() != CommandResult.ExitStatus.FAILURE;
  }
}
