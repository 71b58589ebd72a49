package dev.spoonbill.it.tomcat;

import dev.spoonbill.it.contract.app.Boom;
import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.it.server.Archives;
import dev.spoonbill.it.tomcat.app.Writer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** A WAR with Spoonbill, Weld and a pool on PostgreSQL. */
final class Application {
  private Application() {}

  static WebArchive war(String name, UnaryOperator<String> editConfiguration) throws IOException {
    String url = "jdbc:postgresql://127.0.0.1:" + System.getProperty("postgres.port") + "/postgres";
    return Archives.withSpoonbill(name)
        .addAsLibrary(new File("target/weld.jar"))
        .addPackage(Writer.class.getPackage())
        .addClasses(Notes.class, Boom.class)
        .addAsWebInfResource(Archives.beansXml("annotated", ""), "beans.xml")
        .add(
            new StringAsset(read("/context.xml").replace("DATABASE_URL", url)),
            "META-INF/context.xml")
        .addAsResource(
            new StringAsset(editConfiguration.apply(read("/tomcat-config.xml"))),
            "META-INF/mapper-config.xml");
  }

  private static String read(String resource) throws IOException {
    try (InputStream in = Application.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
