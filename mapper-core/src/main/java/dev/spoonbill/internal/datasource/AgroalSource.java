package dev.spoonbill.internal.datasource;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.datasource.unpooled.UnpooledDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets Agroal open connections through us. Agroal takes a class and instantiates it, so the opener
 * reaches the constructor through a thread-local that is set only during that call.
 */
public final class AgroalSource extends UnpooledDataSource {
  private static final ThreadLocal<Opener> HANDOVER = new ThreadLocal<>();

  /** Opens a physical connection. */
  interface Opener {
    Connection open() throws SQLException;
  }

  private final Opener opener = requireNonNull(HANDOVER.get());

  /** Runs code in which Agroal instantiates this class. */
  static <T> T during(Opener opener, Supplier<T> start) {
    HANDOVER.set(opener);
    try {
      return start.get();
    } finally {
      HANDOVER.remove();
    }
  }

  @Override
  public Connection getConnection() throws SQLException {
    return opener.open();
  }

  @Override
  public Connection getConnection(@Nullable String username, @Nullable String password)
      throws SQLException {
    throw new SQLFeatureNotSupportedException("A pool has one user.");
  }

  /** Agroal passes its own default here, which must not replace the JVM's login timeout. */
  @Override
  public void setLoginTimeout(int seconds) {}
}
