package dev.spoonbill.type;

import java.io.ByteArrayInputStream;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Maps boxed bytes to a BLOB column, whole. */
public class BlobByteObjectArrayTypeHandler extends BaseTypeHandler<Byte[]> {
  public BlobByteObjectArrayTypeHandler() {}

  @Override
  public void setNonNullParameter(
      PreparedStatement ps, int i, Byte[] parameter, @Nullable JdbcType jdbcType)
      throws SQLException {
    ps.setBinaryStream(
        i, new ByteArrayInputStream(JdbcValues.unboxed(parameter)), parameter.length);
  }

  @Override
  public Byte @Nullable [] getNullableResult(ResultSet rs, String columnName) throws SQLException {
    return JdbcValues.boxed(JdbcValues.bytes(rs.getBlob(columnName)));
  }

  @Override
  public Byte @Nullable [] getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
    return JdbcValues.boxed(JdbcValues.bytes(rs.getBlob(columnIndex)));
  }

  @Override
  public Byte @Nullable [] getNullableResult(CallableStatement cs, int columnIndex)
      throws SQLException {
    return JdbcValues.boxed(JdbcValues.bytes(cs.getBlob(columnIndex)));
  }
}
