package dev.spoonbill.internal.lazy;

import dev.spoonbill.session.Configuration;
import java.io.ObjectInputStream;
import org.jspecify.annotations.Nullable;

/** An object stream that knows where the lazy properties of what it reads can be loaded. */
public interface ConfigurationAwareStream {
  /** The configuration, if there is exactly one that the objects can belong to. */
  @Nullable Configuration configuration();

  static @Nullable Configuration of(ObjectInputStream in) {
    return in instanceof ConfigurationAwareStream host ? host.configuration() : null;
  }
}
