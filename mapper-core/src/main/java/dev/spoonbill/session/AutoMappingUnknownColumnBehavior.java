package dev.spoonbill.session;

import dev.spoonbill.internal.log.Logs;
import dev.spoonbill.mapping.MappedStatement;
import org.jspecify.annotations.Nullable;

/** What happens to a column that automatic mapping finds no property or type handler for. */
public enum AutoMappingUnknownColumnBehavior {
  /** It is left out. */
  NONE,
  /** It is left out, with a warning under this class's name. */
  WARNING,
  /** The select fails. */
  FAILING;

  /** Reacts to one column. The property's type is null when there is no such property. */
  public void doAction(
      MappedStatement mappedStatement,
      String columnName,
      String propertyName,
      @Nullable Class<?> propertyType) {
    if (this == NONE) {
      return;
    }
    String message =
        "Statement "
            + mappedStatement.getId()
            + " returns the column "
            + columnName
            + ", but "
            + (propertyType == null
                ? "the result has no property " + propertyName + ". Map the column, or leave it out"
                : "the property "
                    + propertyName
                    + " is a "
                    + propertyType.getName()
                    + ", which has no type handler. Register one")
            + ".";
    if (this == FAILING) {
      throw new SqlSessionException(message);
    }
    Logs.create(
            mappedStatement.getConfiguration().getLogImpl(),
            AutoMappingUnknownColumnBehavior.class.getName())
        .warn(message);
  }
}
