package dev.spoonbill.internal.jta.server;

import java.util.List;

/** Atomikos. Its pools enlist a connection at its first statement, and show it from then on. */
final class AtomikosServer extends Server {
  @Override
  List<String> packages() {
    return List.of("com.atomikos.");
  }

  @Override
  boolean showsEnlistment() {
    return true;
  }
}
