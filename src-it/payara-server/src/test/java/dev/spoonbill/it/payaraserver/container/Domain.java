package dev.spoonbill.it.payaraserver.container;

import dev.spoonbill.it.server.container.ServerFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;

/** Sets up a new copy of Payara's default domain, before its first start. */
final class Domain {
  private Domain() {}

  /** Only HTTP and the administration listen, both on the loopback address. */
  static void configure(Path domain, int httpPort, int adminPort) throws IOException {
    StringBuilder options = new StringBuilder();
    for (String option : System.getProperty("server.jvm.options").split(" ")) {
      options.append("<jvm-options>").append(option).append("</jvm-options>");
    }
    Path file = domain.resolve("config/domain.xml");
    ServerFile changed =
        new ServerFile(Files.readString(file))
            .replace("0\\.0\\.0\\.0", "127.0.0.1")
            .replace("<network-listener port=\"\\d+\"", "$0 address='127.0.0.1'")
            .replace("port=\"8080\"", "port='" + httpPort + "'")
            .replace("port=\"4848\"", "port='" + adminPort + "'")
            .replace("port=\"8181\"", "$0 enabled='false'")
            .replace("<iiop-listener ", "$0enabled='false' ")
            .replace("<jmx-connector ", "$0enabled='false' ")
            .replace("<hazelcast-config-specific-configuration", "$0 enabled='false'")
            // A lazy JMS host would listen on every interface, even though JMS is disabled.
            .replace(
                "<system-property name=\"JMS_PROVIDER_PORT\" value=\"7676\"",
                """
                <jms-service type='DISABLED' default-jms-host='default_JMS_host'>
                  <jms-host name='default_JMS_host' host='127.0.0.1' lazy-init='false'/>
                </jms-service>
                $0""")
            .replace("jdbc:h2:[^\"]*embedded_default", "jdbc:h2:mem:test;DB_CLOSE_DELAY=-1")
            .replace(";AUTO_SERVER=TRUE", "")
            .replace("<jvm-options>-Xmx512m</jvm-options>", options.toString());
    Files.writeString(file, changed.text());
  }

  /** Payara's own handler writes late and rotates, but tests read the log after a deployment. */
  static void logTo(Path domain, Path log) throws IOException {
    Path file = domain.resolve("config/logging.properties");
    String pattern = Matcher.quoteReplacement(log.toString().replace('\\', '/'));
    ServerFile changed =
        new ServerFile(Files.readString(file))
            .replace("(?m)^handlers=.*", "handlers=java.util.logging.FileHandler")
            .replace("(logging\\.FileHandler\\.pattern=).*", "$1" + pattern)
            .replace("(logging\\.FileHandler\\.limit=).*", "$10")
            .replace("XMLFormatter", "SimpleFormatter")
            .replace("(GFFileHandler\\.logtoFile=)true", "$1false");
    Files.writeString(file, changed.text());
  }
}
