package dev.spoonbill.it.contract;

import jakarta.transaction.TransactionManager;
import java.util.List;
import javax.naming.InitialContext;
import javax.naming.NamingException;

/** What the tests run in. The few rules that differ between servers ask this. */
public enum Container {
  WELD("java:comp/TransactionManager"),
  WILDFLY("java:/TransactionManager"),
  LIBERTY("java:comp/TransactionManager"),
  TOMEE("java:comp/TransactionManager"),
  /** Payara Micro and Payara Server. */
  PAYARA("java:appserver/TransactionManager"),
  GLASSFISH("java:appserver/TransactionManager");

  private final String manager;

  Container(String manager) {
    this.manager = manager;
  }

  public static Container current() {
    return valueOf(System.getProperty("contract.container"));
  }

  public TransactionManager transactionManager() throws NamingException {
    return InitialContext.doLookup(manager);
  }

  /** Payara has GlassFish's transaction manager and pools. */
  public boolean isGlassFishOrPayara() {
    return this == PAYARA || this == GLASSFISH;
  }

  /** The names of its {@link dev.spoonbill.it.contract.app.Attributes} beans. */
  public List<String> styles() {
    return this == WELD ? List.of("cdi") : List.of("ejb", "cdi");
  }

  /** Whether it has MicroProfile Config and Telemetry, as the tests set it up. */
  public boolean hasMicroProfile() {
    return this == WILDFLY || this == PAYARA;
  }
}
