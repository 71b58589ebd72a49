package dev.spoonbill.it.tomee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.it.server.Archives;
import dev.spoonbill.it.server.Http;
import dev.spoonbill.it.server.app.Where;
import dev.spoonbill.it.tomee.app.FirstUser;
import dev.spoonbill.it.tomee.app.Misspelt;
import dev.spoonbill.it.tomee.app.Seen;
import java.net.URL;
import org.jboss.arquillian.container.test.api.Deployer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.OperateOnDeployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** TomEE binds an application's own JNDI names only after CDI has validated the deployment. */
@ExtendWith(ArquillianExtension.class)
public class LateNamesIT {
  private static final String CONFIGURATION =
      """
      <configuration>
        <environments default="reference">
          <environment id="reference">
            <transactionManager type="MANAGED"/>
            <dataSource type="JNDI">
              <property name="initial_context" value="java:comp/env"/>
              <property name="data_source" value="%s"/>
            </dataSource>
          </environment>
          <environment id="defined">
            <transactionManager type="MANAGED"/>
            <dataSource type="JNDI">
              <property name="data_source" value="java:app/jdbc/defined"/>
            </dataSource>
          </environment>
        </environments>
      </configuration>
      """;

  @ArquillianResource Deployer deployer;

  private static WebArchive war(String name, String dataSource, Class<?>... classes) {
    return Archives.withSpoonbill(name)
        .addClass(Where.class)
        .addClasses(classes)
        .setWebXML("web.xml")
        .addAsWebInfResource(Archives.beansXml("annotated", ""), "beans.xml")
        .addAsResource(
            new StringAsset(CONFIGURATION.formatted(dataSource)), "META-INF/mapper-config.xml");
  }

  @Deployment(name = "right", testable = false)
  static WebArchive right() {
    return war("right", "jdbc/notes", FirstUser.class, Seen.class);
  }

  @Deployment(name = "wrongName", managed = false, testable = false)
  static WebArchive wrongName() {
    return war("wrongName", "jdbc/nowhere");
  }

  @Deployment(name = "wrongNameAtStartUp", managed = false, testable = false)
  static WebArchive wrongNameAtStartUp() {
    return war("wrongNameAtStartUp", "jdbc/nowhere", FirstUser.class);
  }

  @Deployment(name = "wrongMapper", managed = false, testable = false)
  static WebArchive wrongMapper() {
    return war("wrongMapper", "jdbc/notes", Misspelt.class);
  }

  private void expectFailure(String deployment, String reason) {
    try {
      assertThatThrownBy(() -> deployer.deploy(deployment)).hasStackTraceContaining(reason);
    } finally {
      deployer.undeploy(deployment);
    }
  }

  @Test
  void aStartUpSingletonUsesAReferenceAndADataSourceDefinition(
      @ArquillianResource @OperateOnDeployment("right") URL url) throws Exception {
    assertThat(new Http(url).get("seen")).isEqualTo("NOTES DEFINED");
  }

  @Test
  void aNameThatIsNeverBoundStopsTheDeployment() {
    expectFailure("wrongName", "jdbc/nowhere in the context java:comp/env");
    expectFailure("wrongNameAtStartUp", "jdbc/nowhere in the context java:comp/env");
  }

  @Test
  void aMistakeInAMapperThatNothingCallsStopsTheDeployment() {
    expectFailure("wrongMapper", "custmer");
  }
}
