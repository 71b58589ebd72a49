package dev.spoonbill.type;

import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Maps boxed bytes to a binary column. */
public class ByteObjectArrayTypeHandler extends BaseTypeHandler<Byte[]> {
  public ByteObjectArrayTypeHandler() {}

  @Override
  public void setNonNullParameter(
      PreparedStatement ps, int i, Byte[] parameter, @Nullable JdbcType jdbcType)
      throws SQLException {
    ps.setBytes(i, JdbcValues.unboxed(parameter));
  }

  @Override
  public Byte @Nullable [] getNullableResult(ResultSet rs, String columnName) throws SQLException {
    return JdbcValues.boxed(rs.getBytes(columnName));
  }

  @Override
  public Byte @Nullable [] getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
    return JdbcValues.boxed(rs.getBytes(columnIndex));
  }

  @Override
  public Byte @Nullable [] getNullableResult(CallableStatement cs, int columnIndex)
      throws SQLException {
    return JdbcValues.boxed(cs.getBytes(columnIndex));
  }
}
