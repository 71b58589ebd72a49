package dev.spoonbill.it.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.app.CachedNotes;
import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.it.server.app.Page;
import dev.spoonbill.it.server.app.Report;
import dev.spoonbill.it.server.app.Where;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * What the annotated discovery mode passes over, and what MicroProfile Config supplies on a server
 * that has it.
 */
@ExtendWith(ArquillianExtension.class)
public class DiscoveryIT {
  private static final String CONFIGURATION =
      """
      <configuration>
        <environments default="broken">
          <environment id="broken">
            <transactionManager type="MANAGED"/>
            <dataSource type="JNDI"><property name="data_source" value="nowhere"/></dataSource>
          </environment>
          <environment id="chosen">
            <transactionManager type="MANAGED"/>
            <dataSource type="JNDI"><property name="data_source" value="${notes.jndi}"/></dataSource>
          </environment>
          <environment id="shop">
            <transactionManager type="MANAGED"/>
            <dataSource type="JNDI"><property name="data_source" value="jdbc/shop"/></dataSource>
          </environment>
        </environments>
      </configuration>
      """;

  @ArquillianResource URL url;

  @Deployment(testable = false)
  static WebArchive deployment() {
    String configuration =
        Container.current().hasMicroProfile()
            ? CONFIGURATION
            : CONFIGURATION
                .replace("default=\"broken\"", "default=\"chosen\"")
                .replace("${notes.jndi}", "jdbc/enlisted");
    return Archives.withSpoonbill("discovery")
        .addClasses(Report.class, Page.class, Notes.class, CachedNotes.class)
        .addAsLibrary(ShrinkWrap.create(JavaArchive.class, "mappers.jar").addClass(Where.class))
        .addAsResource(new StringAsset(configuration), "META-INF/mapper-config.xml")
        .addAsResource(
            new StringAsset("spoonbill.environment=chosen\nnotes.jndi=jdbc/enlisted\n"),
            "META-INF/microprofile-config.properties");
  }

  @Test
  void findsMappersThatNothingInjectsAndEnvironmentsThatOnlyAServletNames() throws IOException {
    try (InputStream page = new URL(url, "report").openStream()) {
      assertThat(page).hasContent("default=NOTES core=true cdi=true servlet=SHOP");
    }
  }
}
