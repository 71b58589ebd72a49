package dev.spoonbill.internal.jta.server;

/** Takes back a temporary change to the calling thread's state. It needs no Jakarta API. */
@FunctionalInterface
public interface Undo extends AutoCloseable {
  Undo NOTHING = () -> {};

  @Override
  void close();
}
