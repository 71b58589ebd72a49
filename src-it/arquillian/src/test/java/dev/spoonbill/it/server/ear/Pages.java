package dev.spoonbill.it.server.ear;

/** Only the configuration file says that it is a mapper. */
public interface Pages {
  void add(String text);
}
