package dev.spoonbill.type;

import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Maps a {@code java.util.Date} to a TIMESTAMP column. */
public class DateTypeHandler extends BaseTypeHandler<Date> {
  public DateTypeHandler() {}

  @Override
  public void setNonNullParameter(
      PreparedStatement ps, int i, Date parameter, @Nullable JdbcType jdbcType)
      throws SQLException {
    ps.setTimestamp(i, new Timestamp(parameter.getTime()));
  }

  @Override
  public @Nullable Date getNullableResult(ResultSet rs, String columnName) throws SQLException {
    return JdbcValues.plainDate(rs.getTimestamp(columnName));
  }

  @Override
  public @Nullable Date getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
    return JdbcValues.plainDate(rs.getTimestamp(columnIndex));
  }

  @Override
  public @Nullable Date getNullableResult(CallableStatement cs, int columnIndex)
      throws SQLException {
    return JdbcValues.plainDate(cs.getTimestamp(columnIndex));
  }
}
