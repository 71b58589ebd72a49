package dev.spoonbill.internal.datasource;

import java.util.List;
import java.util.ServiceLoader;
import javax.naming.Context;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.naming.NoInitialContextException;
import org.jspecify.annotations.Nullable;

/**
 * A service that knows where a server binds a data source that a persistence unit would find by a
 * portable name, if that name itself is not in JNDI.
 */
public interface ServerNames {
  /** The JNDI names to try instead of this one. */
  List<String> insteadOf(String name);

  /** What the server's initial context has under the name, or else under its own name for it. */
  @SuppressWarnings("BanJNDI") // The name comes from the configuration, never from a request.
  static @Nullable Object lookUp(Context initial, String name) throws NamingException {
    try {
      return initial.lookup(name);
    } catch (NamingException missing) {
      NamingException failure = missing;
      for (ServerNames names :
          ServiceLoader.load(ServerNames.class, ServerNames.class.getClassLoader())) {
        for (String other : names.insteadOf(name)) {
          try {
            return initial.lookup(other);
          } catch (NamingException alsoMissing) {
            // A server may have contexts only for names with a scheme, and then JNDI is not at
            // fault.
            if (missing instanceof NoInitialContextException
                && alsoMissing instanceof NameNotFoundException) {
              failure = alsoMissing;
            }
          }
        }
      }
      throw failure;
    }
  }
}
