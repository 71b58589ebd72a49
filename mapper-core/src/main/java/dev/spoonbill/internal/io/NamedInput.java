package dev.spoonbill.internal.io;

/** A stream or reader that knows which file it reads. */
public interface NamedInput {
  /** The file's name, fit for a message. */
  String name();

  /** The name of a stream or reader, or the fallback when it has none. */
  static String nameOf(Object input, String fallback) {
    return input instanceof NamedInput named ? named.name() : fallback;
  }
}
