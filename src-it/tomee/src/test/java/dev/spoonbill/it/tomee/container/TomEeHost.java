package dev.spoonbill.it.tomee.container;

import dev.spoonbill.it.server.container.Host;
import java.io.File;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.openejb.loader.Files;
import org.apache.openejb.loader.IO;
import org.apache.tomee.embedded.Configuration;
import org.apache.tomee.embedded.Container;

/** Runs TomEE, given its HTTP port and PostgreSQL's. */
public final class TomEeHost extends Host {
  private final Container tomee = new Container();

  public static void main(String[] arguments) throws Exception {
    new TomEeHost().run(arguments);
  }

  @Override
  protected void start(String[] arguments) throws Exception {
    Properties properties = new Properties();
    properties.load(
        new StringReader(
            IO.slurp(new File("src/test/tomee/system.properties"))
                .replace("POSTGRES_PORT", arguments[1])));
    properties.setProperty("connector.attributes.address", "127.0.0.1");
    Configuration configuration = new Configuration();
    configuration.setProperties(properties);
    configuration.setHttpPort(Integer.parseInt(arguments[0]));
    configuration.setStopPort(-1);
    configuration.setDir(Path.of("target", "tomee").toAbsolutePath().toString());
    tomee.setup(configuration);
    tomee.start();
  }

  @Override
  protected boolean deploy(String name, File file) {
    try {
      // TomEE would run what it unpacked from an earlier WAR of this name.
      Files.delete(new File(file.getParentFile(), name));
      tomee.deploy(name, file, true);
      return true;
    } catch (Exception e) {
      e.printStackTrace();
      return false;
    }
  }

  @Override
  protected void undeploy(String name) throws Exception {
    if (tomee.getInfo(name) != null) {
      tomee.undeploy(name);
    }
    // A failed deployment leaves its context in Tomcat.
    org.apache.catalina.Host host = tomee.getTomcat().getHost();
    if (host.findChild("/" + name) != null) {
      host.removeChild(host.findChild("/" + name));
    }
  }

  @Override
  protected void stop() throws Exception {
    tomee.stop();
  }
}
