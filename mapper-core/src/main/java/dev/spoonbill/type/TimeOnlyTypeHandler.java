package dev.spoonbill.type;

import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Time;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Maps a {@code java.util.Date} to a TIME column. */
public class TimeOnlyTypeHandler extends BaseTypeHandler<Date> {
  public TimeOnlyTypeHandler() {}

  @Override
  public void setNonNullParameter(
      PreparedStatement ps, int i, Date parameter, @Nullable JdbcType jdbcType)
      throws SQLException {
    ps.setTime(i, new Time(parameter.getTime()));
  }

  @Override
  public @Nullable Date getNullableResult(ResultSet rs, String columnName) throws SQLException {
    return JdbcValues.plainDate(rs.getTime(columnName));
  }

  @Override
  public @Nullable Date getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
    return JdbcValues.plainDate(rs.getTime(columnIndex));
  }

  @Override
  public @Nullable Date getNullableResult(CallableStatement cs, int columnIndex)
      throws SQLException {
    return JdbcValues.plainDate(cs.getTime(columnIndex));
  }
}
