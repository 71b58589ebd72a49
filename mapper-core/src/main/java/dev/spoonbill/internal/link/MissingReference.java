package dev.spoonbill.internal.link;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Signals that an element refers to one that a later file may bring. It never leaves the linker.
 */
final class MissingReference extends RuntimeException {
  private final String kind;
  private final String id;
  private final transient BooleanSupplier arrived;
  private final transient Supplier<String> description;

  MissingReference(String kind, String id, BooleanSupplier arrived, Supplier<String> description) {
    super(null, null, false, false);
    this.kind = kind;
    this.id = id;
    this.arrived = arrived;
    this.description = description;
  }

  /** What the missing element is. Elements of different kinds may share an id. */
  String kind() {
    return kind;
  }

  String id() {
    return id;
  }

  boolean hasArrived() {
    return arrived.getAsBoolean();
  }

  String describe() {
    return description.get();
  }
}
