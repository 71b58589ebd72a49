package dev.spoonbill.internal.compile.row;

import java.sql.ResultSet;

/** Generated code that copies columns into an object. */
interface ColumnCopier {
  /** Tells whether any of the columns had a value. */
  boolean copy(ResultSet row, Object target);
}
