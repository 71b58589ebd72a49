package dev.spoonbill.it.server.scanned;

import dev.spoonbill.type.BaseTypeHandler;
import dev.spoonbill.type.JdbcType;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Reads a name in brackets, which shows that it was called. */
public class NameHandler extends BaseTypeHandler<Name> {
  @Override
  public void setNonNullParameter(PreparedStatement statement, int index, Name name, JdbcType type)
      throws SQLException {
    statement.setString(index, name.text());
  }

  @Override
  public Name getNullableResult(ResultSet row, String label) throws SQLException {
    return bracketed(row.getString(label));
  }

  @Override
  public Name getNullableResult(ResultSet row, int index) throws SQLException {
    return bracketed(row.getString(index));
  }

  @Override
  public Name getNullableResult(CallableStatement call, int index) throws SQLException {
    return bracketed(call.getString(index));
  }

  private static Name bracketed(String text) {
    return new Name("[" + text + "]");
  }
}
