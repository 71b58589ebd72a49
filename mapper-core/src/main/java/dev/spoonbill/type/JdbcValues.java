package dev.spoonbill.type;

import java.sql.Blob;
import java.sql.Clob;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Conversions that several handlers share. Null stays null. */
final class JdbcValues {
  private JdbcValues() {}

  /** The JDBC subclasses of Date break its {@code equals} and {@code toInstant}. */
  static @Nullable Date plainDate(@Nullable Date fromDriver) {
    return fromDriver == null ? null : new Date(fromDriver.getTime());
  }

  static byte @Nullable [] bytes(@Nullable Blob blob) throws SQLException {
    return blob == null ? null : blob.getBytes(1, Math.toIntExact(blob.length()));
  }

  static @Nullable String text(@Nullable Clob clob) throws SQLException {
    return clob == null ? null : clob.getSubString(1, Math.toIntExact(clob.length()));
  }

  static Byte @Nullable [] boxed(byte @Nullable [] bytes) {
    if (bytes == null) {
      return null;
    }
    Byte[] boxed = new Byte[bytes.length];
    Arrays.setAll(boxed, i -> bytes[i]);
    return boxed;
  }

  static byte[] unboxed(Byte[] boxed) {
    byte[] bytes = new byte[boxed.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = boxed[i];
    }
    return bytes;
  }
}
