package dev.spoonbill.type;

import java.io.StringReader;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Maps a string to a CLOB column, whole. */
public class ClobTypeHandler extends BaseTypeHandler<String> {
  public ClobTypeHandler() {}

  @Override
  public void setNonNullParameter(
      PreparedStatement ps, int i, String parameter, @Nullable JdbcType jdbcType)
      throws SQLException {
    ps.setCharacterStream(i, new StringReader(parameter), parameter.length());
  }

  @Override
  public @Nullable String getNullableResult(ResultSet rs, String columnName) throws SQLException {
    return JdbcValues.text(rs.getClob(columnName));
  }

  @Override
  public @Nullable String getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
    return JdbcValues.text(rs.getClob(columnIndex));
  }

  @Override
  public @Nullable String getNullableResult(CallableStatement cs, int columnIndex)
      throws SQLException {
    return JdbcValues.text(cs.getClob(columnIndex));
  }
}
