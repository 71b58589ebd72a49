package dev.spoonbill.internal.lazy;

import java.io.Serializable;

/**
 * A cyclic graph of objects in serialized form. Its classes travel beside the bytes, so that the
 * caller's stream resolves and filters them. The name and fields are a stored format.
 */
final class Cycle implements Serializable {
  private static final long serialVersionUID = 1L;

  final Class<?>[] classes;
  final byte[] bytes;

  Cycle(Class<?>[] classes, byte[] bytes) {
    this.classes = classes;
    this.bytes = bytes;
  }
}
