package dev.spoonbill.it.server;

import dev.spoonbill.it.contract.Contract;
import dev.spoonbill.it.contract.Store;
import java.io.File;
import java.net.URI;
import org.jboss.shrinkwrap.api.Filters;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.Asset;
import org.jboss.shrinkwrap.api.asset.ClassAsset;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.importer.ZipImporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** The WARs that the tests deploy. */
public final class Archives {
  private Archives() {}

  public static WebArchive sample() {
    return ShrinkWrap.create(ZipImporter.class, "shop.war")
        .importFrom(new File(System.getProperty("sample.war")))
        .as(WebArchive.class);
  }

  /** A WAR with the sample's libraries, which are what a dependency on mapper-cdi brings. */
  public static WebArchive withSpoonbill(String name) {
    return ShrinkWrap.create(WebArchive.class, name + ".war")
        .merge(sample(), Filters.include("/WEB-INF/lib/.*"));
  }

  /** As {@link #withSpoonbill}, for tests that run inside the server. */
  public static WebArchive withAssertions(String name) {
    WebArchive war = withSpoonbill(name);
    return TestLibraries.ON_SERVER
        ? war
        : war.addAsLibrary(jarOf(org.assertj.core.api.Assertions.class));
  }

  /** The contract's application, on the store of the test class that is being deployed. */
  public static WebArchive contract() {
    Class<?> test = StoreExtension.test();
    Store store = Store.of(test);
    WebArchive war =
        withAssertions("contract")
            .addPackages(true, Contract.class.getPackage())
            .addAsResource(new StringAsset(store.name()), Store.RESOURCE)
            .addAsResource(
                new StringAsset(store.adapt("contract-config.xml")), "META-INF/mapper-config.xml")
            .setWebXML(new StringAsset(store.adapt("web.xml")));
    if (test.isMemberClass() && Contract.class.isAssignableFrom(test)) {
      Class<?> outer = test.getDeclaringClass();
      war.addClass(test.getSuperclass())
          .add(
              new ClassAsset(outer),
              "WEB-INF/classes/" + outer.getName().replace('.', '/') + ".class");
    }
    return war;
  }

  public static String environment(String id, String dataSource) {
    return """
        <environment id="%s">
          <transactionManager type="MANAGED"/>
          <dataSource type="JNDI"><property name="data_source" value="%s"/></dataSource>
        </environment>"""
        .formatted(id, dataSource);
  }

  public static Asset configuration(String defaultId, String environments) {
    return new StringAsset(
        "<configuration><environments default='%s'>%s</environments></configuration>"
            .formatted(defaultId, environments));
  }

  public static Asset beansXml(String discoveryMode, String content) {
    return new StringAsset(
        "<beans xmlns='https://jakarta.ee/xml/ns/jakartaee' version='4.0' bean-discovery-mode='%s'>%s</beans>"
            .formatted(discoveryMode, content));
  }

  private static File jarOf(Class<?> type) {
    return new File(
        URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
