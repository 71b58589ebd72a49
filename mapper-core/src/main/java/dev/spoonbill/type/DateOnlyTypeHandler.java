package dev.spoonbill.type;

import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Maps a {@code java.util.Date} to a DATE column. */
public class DateOnlyTypeHandler extends BaseTypeHandler<Date> {
  public DateOnlyTypeHandler() {}

  @Override
  public void setNonNullParameter(
      PreparedStatement ps, int i, Date parameter, @Nullable JdbcType jdbcType)
      throws SQLException {
    ps.setDate(i, new java.sql.Date(parameter.getTime()));
  }

  @Override
  public @Nullable Date getNullableResult(ResultSet rs, String columnName) throws SQLException {
    return JdbcValues.plainDate(rs.getDate(columnName));
  }

  @Override
  public @Nullable Date getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
    return JdbcValues.plainDate(rs.getDate(columnIndex));
  }

  @Override
  public @Nullable Date getNullableResult(CallableStatement cs, int columnIndex)
      throws SQLException {
    return JdbcValues.plainDate(cs.getDate(columnIndex));
  }
}
