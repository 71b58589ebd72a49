package dev.spoonbill.it.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.it.server.app.Desk;
import dev.spoonbill.it.server.app.Unscoped;
import dev.spoonbill.it.server.app.Visit;
import dev.spoonbill.it.server.app.Where;
import dev.spoonbill.it.server.scanned.Label;
import dev.spoonbill.it.server.scanned.Local;
import dev.spoonbill.it.server.scanned.Name;
import dev.spoonbill.it.server.scanned.NameHandler;
import dev.spoonbill.it.server.scanned.Packed;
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

/** A WAR in the discovery mode "all", whose configuration scans a package. */
@ExtendWith(ArquillianExtension.class)
public class InjectionIT {
  private static final String SCANNED = Local.class.getPackageName();

  @ArquillianResource URL url;

  @Deployment(testable = false)
  static WebArchive deployment() {
    String configuration =
        """
        <configuration>
          <typeAliases><package name="%s"/></typeAliases>
          <typeHandlers><package name="%1$s"/></typeHandlers>
          <environments default="notes">%s%s</environments>
          <mappers><package name="%1$s"/></mappers>
        </configuration>"""
            .formatted(
                SCANNED,
                Archives.environment("notes", "jdbc/enlisted"),
                Archives.environment("shop", "jdbc/shop"));
    String mapper =
        """
        <mapper namespace="%s">
          <select id="label" resultType="label">select lower(database())</select>
        </mapper>"""
            .formatted(Packed.class.getName());
    return Archives.withSpoonbill("injection")
        .addClasses(
            Desk.class,
            Visit.class,
            Unscoped.class,
            Where.class,
            Local.class,
            NameHandler.class,
            Name.class)
        .addAsLibrary(
            ShrinkWrap.create(JavaArchive.class, "mappers.jar")
                .addClasses(Packed.class, Label.class)
                .addAsResource(
                    new StringAsset(mapper), Packed.class.getName().replace('.', '/') + ".xml"))
        .addAsWebInfResource(Archives.beansXml("all", ""), "beans.xml")
        .addAsResource(new StringAsset(configuration), "META-INF/mapper-config.xml");
  }

  @Test
  void aRestResourceGetsTheEnvironmentThatItNames() throws Exception {
    assertThat(new Http(url).get("api/desk")).isEqualTo("SHOP");
  }

  @Test
  void aSessionScopedBeanWorksAfterSerialization() throws Exception {
    Http visitor = new Http(url);
    assertThat(visitor.get("api/desk/visit"))
        .isEqualTo("1 NOTES NOTES notes, restored 2 NOTES NOTES notes");
    assertThat(visitor.get("api/desk/visit"))
        .isEqualTo("2 NOTES NOTES notes, restored 3 NOTES NOTES notes");
  }

  @Test
  void aPackageScanFindsMappersAliasesAndHandlersInClassesAndInAJar() throws Exception {
    assertThat(new Http(url).get("api/desk/scanned")).isEqualTo("[NOTES] notes");
  }

  @Test
  void anInstanceChoosesAmongEnvironments() throws Exception {
    assertThat(new Http(url).get("api/desk/look-up")).isEqualTo("NOTES SHOP");
  }
}
