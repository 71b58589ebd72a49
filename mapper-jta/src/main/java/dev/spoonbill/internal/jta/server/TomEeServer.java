package dev.spoonbill.internal.jta.server;

import java.util.List;

/** TomEE, and its transaction manager Geronimo wherever else that runs. */
final class TomEeServer extends Server {
  @Override
  List<String> packages() {
    return List.of("org.apache.geronimo.", "org.apache.openejb.");
  }

  @Override
  boolean showsEnlistment() {
    return true;
  }
}
