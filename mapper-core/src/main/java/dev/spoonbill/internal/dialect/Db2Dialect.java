package dev.spoonbill.internal.dialect;

import java.sql.SQLException;
import java.util.Set;
import java.util.regex.Pattern;

/** Db2, as its manuals describe it. The code says whether the unit of work was rolled back. */
final class Db2Dialect extends Dialect {
  /** Rolled back, or a rollback is required. */
  private static final Set<Integer> ROLLED_BACK = Set.of(-911, -918, -919, -1229, -1476, -4497);

  private static final int LOCK_WITH_ROLLBACK = -911;
  private static final int LOCK_WITHOUT_ROLLBACK = -913;
  private static final int SIGNAL = -438;

  /** Both lock errors stand for a deadlock too. These reason codes mean a timeout. */
  private static final Pattern TIMEOUT_REASON =
      Pattern.compile("(?i)SQLERRMC=68\\b|reason code \"?68\\b|00C9008E");

  Db2Dialect() {
    super("DB2", "ibm.db2");
    addErrors(FailureKind.DUPLICATE_KEY, "/-803");
    addErrors(FailureKind.CONFLICT, "/-911", "57033/-913");
    addErrors(FailureKind.TIMEOUT, "57014/-952");
    // After -4498 and -30108 the driver has connected again, to a new transaction.
    addErrors(FailureKind.CONNECTION, "/-1224", "/-4498", "/-4499", "/-30108");
    setPhrases(SqlEffect.LOCK, "with rr", "with rs", "use and keep", "keep locks");
    setPhrases(SqlEffect.SEQUENCE, "nextval for", "prevval for", "identity_val_local (");
    setPhrases(SqlEffect.UNCOMMITTED_READ, "with ur");
    setPhrases(SqlEffect.TRANSACTION_CONTROL, "set isolation", "set current isolation");
  }

  @Override
  boolean isFor(String productName) {
    return productName.regionMatches(true, 0, "DB2", 0, 3);
  }

  @Override
  public FailureKind kindOf(SQLException error) {
    int code = error.getErrorCode();
    return (code == LOCK_WITH_ROLLBACK || code == LOCK_WITHOUT_ROLLBACK)
            && TIMEOUT_REASON.matcher(SqlErrors.text(error)).find()
        ? FailureKind.TIMEOUT
        : super.kindOf(error);
  }

  @Override
  boolean endsTransaction(SQLException error) {
    return ROLLED_BACK.contains(error.getErrorCode()) || super.endsTransaction(error);
  }

  @Override
  boolean undoesOnlyStatement(SQLException error) {
    return error.getErrorCode() == LOCK_WITHOUT_ROLLBACK
        || kindOf(error) == FailureKind.TIMEOUT
        || isRaisedByApplication(error)
        || super.undoesOnlyStatement(error);
  }

  /** A constraint's error names tables, indexes and constraints only. */
  @Override
  public String textWithoutData(SQLException error) {
    return SqlErrors.stateClass(error).equals("23") && SqlErrors.text(error).contains("SQLERRMC=")
        ? SqlErrors.text(error)
        : super.textWithoutData(error);
  }

  @Override
  public boolean isRaisedByApplication(SQLException error) {
    return error.getErrorCode() == SIGNAL;
  }
}
