package dev.spoonbill.internal.jta.server;

import java.util.List;

/** Open Liberty. Its connections report auto-commit whether or not they are enlisted. */
final class LibertyServer extends Server {
  @Override
  List<String> packages() {
    return List.of("com.ibm.tx.", "com.ibm.ws.");
  }

  /** It closes a statement when the EJB method that opened it with no transaction returns. */
  @Override
  public boolean keepsStatementsWithoutTransaction() {
    return false;
  }
}
