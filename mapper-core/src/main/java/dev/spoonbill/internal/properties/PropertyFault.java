package dev.spoonbill.internal.properties;

/**
 * Marks an exception that one {@code <property>} caused, so that the message can point to that
 * property's line.
 */
public interface PropertyFault {
  /** The {@code name} of the property at fault. */
  String propertyName();
}
