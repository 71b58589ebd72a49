package dev.spoonbill.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.Observer;
import dev.spoonbill.it.contract.On;
import dev.spoonbill.it.contract.Store;
import dev.spoonbill.it.contract.Vendor;
import dev.spoonbill.it.server.app.Where;
import dev.spoonbill.it.server.ear.Pages;
import dev.spoonbill.it.server.ear.Scribe;
import jakarta.inject.Inject;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.Filters;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * An EAR with the mappers and their configuration in its EJB jar, and Spoonbill in its lib. The
 * module of a server that takes EARs has a subclass.
 */
@ExtendWith(ArquillianExtension.class)
public abstract class EarContract {
  @Inject Scribe scribe;
  @Inject Pages pages;
  @Inject Where where;

  @Deployment
  static EnterpriseArchive deployment() {
    String configuration =
        """
        <configuration>
          <environments default="main">%s</environments>
          <mappers><package name="%s"/></mappers>
        </configuration>"""
            .formatted(Archives.environment("main", "jdbc/enlisted"), Pages.class.getPackageName());
    String mapper =
        """
        <mapper namespace="%s">
          <insert id="add">insert into note (text) values (#{text})</insert>
        </mapper>"""
            .formatted(Pages.class.getName());
    EnterpriseArchive ear =
        ShrinkWrap.create(EnterpriseArchive.class, "office.ear")
            .addAsModule(
                ShrinkWrap.create(JavaArchive.class, "office-ejb.jar")
                    .addClasses(Scribe.class, Pages.class, Where.class)
                    .addAsResource(
                        new StringAsset(mapper), Pages.class.getName().replace('.', '/') + ".xml")
                    .addAsManifestResource(new StringAsset(configuration), "mapper-config.xml"))
            .addAsModule(
                ShrinkWrap.create(WebArchive.class, "office.war")
                    .addClass(StoreExtension.test())
                    .addClasses(
                        EarContract.class,
                        Observer.class,
                        Container.class,
                        Store.class,
                        Vendor.class,
                        On.class)
                    .addAsResource(new StringAsset(Store.H2.name()), Store.RESOURCE)
                    .addAsWebInfResource(Archives.beansXml("all", ""), "beans.xml"));
    Archives.withAssertions("libraries")
        .getContent(Filters.include(".*\\.jar"))
        .forEach(
            (path, jar) ->
                ear.addAsLibrary(jar.getAsset(), path.get().replace("/WEB-INF/lib/", "")));
    return ear;
  }

  @Test
  void anEjbsMapperFollowsItsTransaction() throws Exception {
    Observer.clear();
    scribe.write("kept", false);
    assertThatThrownBy(() -> scribe.write("lost", true))
        .hasStackTraceContaining("The method fails.");
    assertThat(Observer.committed()).containsExactly("kept");
  }

  @Test
  void theWarInjectsTheEjbJarsMappers() throws Exception {
    Observer.clear();
    pages.add("from the WAR");
    assertThat(Observer.committed()).containsExactly("from the WAR");
    assertThat(where.database()).isEqualTo("NOTES");
  }
}
