package dev.spoonbill.it.tomcat.container;

import dev.spoonbill.it.server.container.Host;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.catalina.Container;
import org.apache.catalina.startup.ExpandWar;
import org.apache.catalina.startup.Tomcat;

/** Runs Tomcat, given its HTTP port. */
public final class TomcatHost extends Host {
  private final Tomcat tomcat = new Tomcat();

  public static void main(String[] arguments) throws Exception {
    new TomcatHost().run(arguments);
  }

  @Override
  protected void start(String[] arguments) throws Exception {
    Path base = Path.of("target", "tomcat").toAbsolutePath();
    Files.createDirectories(base.resolve("webapps"));
    tomcat.setBaseDir(base.toString());
    tomcat.setPort(Integer.parseInt(arguments[0]));
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getServer().setPort(-1);
    tomcat.enableNaming();
    tomcat.start();
  }

  @Override
  protected boolean deploy(String name, File file) {
    ExpandWar.delete(new File(tomcat.getHost().getAppBaseFile(), name));
    try {
      return tomcat.addWebapp("/" + name, file.getPath()).getState().isAvailable();
    } catch (IllegalStateException e) {
      e.printStackTrace();
      return false;
    }
  }

  @Override
  protected void undeploy(String name) {
    Container application = tomcat.getHost().findChild("/" + name);
    if (application != null) {
      tomcat.getHost().removeChild(application);
    }
  }

  @Override
  protected void stop() throws Exception {
    tomcat.stop();
  }
}
