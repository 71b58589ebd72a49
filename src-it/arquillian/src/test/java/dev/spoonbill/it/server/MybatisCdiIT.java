package dev.spoonbill.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.Observer;
import dev.spoonbill.it.contract.On;
import dev.spoonbill.it.contract.Store;
import dev.spoonbill.it.contract.Vendor;
import dev.spoonbill.it.server.legacy.Clerk;
import jakarta.inject.Inject;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * An application in mybatis-cdi's style: producers, qualifiers, and its interceptor in beans.xml.
 */
@ExtendWith(ArquillianExtension.class)
public class MybatisCdiIT {
  @Inject Clerk clerk;

  @Deployment
  static WebArchive deployment() {
    String environments =
        Archives.environment("managed", "jdbc/enlisted")
            + Archives.environment("local", "jdbc/plain").replace("MANAGED", "JDBC")
            + Archives.environment("shop", "jdbc/shop");
    return Archives.withAssertions("legacy")
        .addPackage(Clerk.class.getPackage())
        .addClasses(Observer.class, Container.class, Store.class, Vendor.class, On.class)
        .addAsResource(new StringAsset(Store.H2.name()), Store.RESOURCE)
        .addAsResource(Archives.configuration("managed", environments), "legacy.xml")
        .addAsWebInfResource(
            Archives.beansXml(
                "annotated",
                "<interceptors><class>dev.spoonbill.cdi.JtaTransactionInterceptor</class></interceptors>"),
            "beans.xml");
  }

  @Test
  void namesAndQualifierMembersChooseTheFactory() {
    assertThat(clerk.databases()).containsExactly("NOTES", "NOTES", "SHOP");
  }

  @Test
  void itsTransactionalEndsJtaAndLocalWorkAlike() throws Exception {
    Observer.clear();
    assertThatThrownBy(() -> clerk.write(true)).hasMessage("The method fails.");
    assertThat(Observer.committed()).isEmpty();
    clerk.write(false);
    assertThat(Observer.committed()).containsExactly("local", "managed");
  }
}
