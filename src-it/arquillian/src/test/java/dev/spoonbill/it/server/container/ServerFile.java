package dev.spoonbill.it.server.container;

/** The text of a configuration file that comes with a server. */
public record ServerFile(String text) {
  /** Fails if nothing matches, so that another version never starts with its default listeners. */
  public ServerFile replace(String pattern, String replacement) {
    String changed = text.replaceAll(pattern, replacement);
    if (changed.equals(text)) {
      throw new IllegalStateException("The server's configuration has no " + pattern);
    }
    return new ServerFile(changed);
  }
}
