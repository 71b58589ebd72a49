package dev.spoonbill.it.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.server.app.OwnPool;
import dev.spoonbill.it.server.tenant.Front;
import java.net.URL;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jboss.arquillian.container.test.api.Deployer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.OperateOnDeployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Two applications with the same classes on one server, of which one comes and goes. */
@ExtendWith(ArquillianExtension.class)
public class RedeploymentIT {
  private static final int ROUNDS = 10;

  @ArquillianResource Deployer deployer;

  @ArquillianResource
  @OperateOnDeployment("resident")
  URL url;

  private static WebArchive tenant(String name, String dataSource, String others) {
    return Archives.withSpoonbill(name)
        .addPackage(Front.class.getPackage())
        .addAsResource(
            Archives.configuration("main", Archives.environment("main", dataSource) + others),
            "META-INF/mapper-config.xml");
  }

  @Deployment(name = "resident", testable = false)
  static WebArchive resident() {
    return tenant("resident", "jdbc/shop", "");
  }

  @Deployment(name = "visitor", testable = false, managed = false)
  static WebArchive visitor() {
    String pooled =
        """
        <environment id="pooled">
          <transactionManager type="JDBC"/>
          <dataSource type="POOLED">
            <property name="driver" value="org.h2.Driver"/>
            <property name="url" value="jdbc:h2:mem:own;DB_CLOSE_DELAY=-1"/>
          </dataSource>
        </environment>""";
    return tenant("visitor", "jdbc/enlisted", pooled)
        .addClass(OwnPool.class)
        // WildFly shows an application its H2 only if it asks.
        .setManifest(new StringAsset("Manifest-Version: 1.0\nDependencies: com.h2database.h2\n"));
  }

  @Test
  void theyShareNothingAndARemovedOneLeavesNothingBehind() throws Exception {
    Http resident = new Http(url);
    Http visitor = new Http(url.toURI().resolve("../visitor/").toURL());
    // WildFly retains the first application that uses its H2, so that must not be a visitor.
    assertThat(resident.get("database")).isEqualTo("SHOP!");
    for (int round = 0; round <= ROUNDS; round++) {
      deployer.deploy("visitor");
      try {
        assertThat(visitor.get("database")).isEqualTo("NOTES!");
        assertThat(resident.get("database")).isEqualTo("SHOP!");
        assertThat(visitor.get("pool")).isEqualTo("OWN!");
        // GlassFish keeps every class loader through its deployment listeners, Spoonbill or not.
        if (round == ROUNDS && Container.current() != Container.GLASSFISH) {
          long allowed = Container.current().keepsOneRemovedApplication() ? 2 : 1;
          assertThat(await(() -> liveVisitors(resident), live -> live <= allowed))
              .isBetween(1L, allowed);
        }
      } finally {
        deployer.undeploy("visitor");
      }
    }
    assertThat(resident.get("database")).isEqualTo("SHOP!");
    assertThat(await(() -> resident.get("threads").lines().toList(), all -> all.size() <= 1))
        .as("only the thread that answers")
        .singleElement()
        .asString()
        .contains("threadsOfOurs");
  }

  /** Reads until the value is as expected, since threads end some time after an undeployment. */
  private static <T> T await(Callable<T> read, Predicate<T> expected) throws Exception {
    T value = read.call();
    for (int i = 0; i < 120 && !expected.test(value); i++) {
      Thread.sleep(500);
      value = read.call();
    }
    return value;
  }

  /** Each class loader of the visitor has its own copy of this class, with one instance. */
  private static long liveVisitors(Http resident) throws Exception {
    return resident.get("heap").lines().filter(line -> line.endsWith("OwnPool$Mark")).count();
  }
}
