package dev.spoonbill.type;

import java.io.ByteArrayInputStream;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Maps bytes to a BLOB column, whole. */
public class BlobTypeHandler extends BaseTypeHandler<byte[]> {
  public BlobTypeHandler() {}

  @Override
  public void setNonNullParameter(
      PreparedStatement ps, int i, byte[] parameter, @Nullable JdbcType jdbcType)
      throws SQLException {
    ps.setBinaryStream(i, new ByteArrayInputStream(parameter), parameter.length);
  }

  @Override
  public byte @Nullable [] getNullableResult(ResultSet rs, String columnName) throws SQLException {
    return JdbcValues.bytes(rs.getBlob(columnName));
  }

  @Override
  public byte @Nullable [] getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
    return JdbcValues.bytes(rs.getBlob(columnIndex));
  }

  @Override
  public byte @Nullable [] getNullableResult(CallableStatement cs, int columnIndex)
      throws SQLException {
    return JdbcValues.bytes(cs.getBlob(columnIndex));
  }
}
