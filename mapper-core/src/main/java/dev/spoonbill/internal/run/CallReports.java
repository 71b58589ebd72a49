package dev.spoonbill.internal.run;

import dev.spoonbill.internal.dialect.Dialect;
import dev.spoonbill.internal.dialect.Dialects;
import dev.spoonbill.internal.dialect.SqlEffects;
import dev.spoonbill.internal.link.Catalog;
import dev.spoonbill.internal.monitor.StatementMonitor;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.mapping.MappedStatement;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells the monitor how a call ended, and gives a failure its statement, SQL and values. */
final class CallReports {
  private final StatementMonitor monitor;
  private final ClassifiedSql classifiedSql;
  private final Catalog catalog;

  CallReports(StatementMonitor monitor, ClassifiedSql classifiedSql, Catalog catalog) {
    this.monitor = monitor;
    this.classifiedSql = classifiedSql;
    this.catalog = catalog;
  }

  /** The time to pass to the other methods. */
  long start() {
    return monitor.start();
  }

  /** A call that reached the database. {@code rows} is -1 if their number is unknown. */
  void ran(long start, StatementCall call, int rows) {
    if (start != StatementMonitor.IDLE) {
      monitor.ended(start, call.statement(), call.sql(), rows, false, null);
    }
  }

  void answeredByCache(long start, StatementCall call, int rows) {
    monitor.ended(start, call.statement(), call.sql(), rows, true, null);
  }

  void failed(long start, StatementCall call, Exception failure, CommitGuard guard) {
    String sql = call.sqlIfRendered();
    noteFailure(
        failure,
        call.statement(),
        guard,
        sql,
        () -> sql == null ? List.of() : Arrays.asList(call.values()));
    monitor.ended(start, call.statement(), sql, -1, false, failure);
  }

  /** Has the guard check the transaction, and notes the statement on the failure. */
  void noteFailure(
      Exception failure,
      MappedStatement ms,
      CommitGuard guard,
      @Nullable String sql,
      Supplier<List<@Nullable Object>> values) {
    SqlEffects effects = classifiedSql.ofWrite(ms, Objects.toString(sql, ""));
    Dialect dialect = guard.statementFailed(failure, effects);
    Failures.note(failure, nameOf(ms), ms.getConfiguration(), dialect, sql, values);
  }

  /** Notes the statement on a failure that no session's guard has seen. */
  void noteFailure(Exception failure, MappedStatement ms) {
    Failures.note(failure, nameOf(ms), ms.getConfiguration(), Dialects.UNKNOWN, null, List::of);
  }

  private String nameOf(MappedStatement ms) {
    Location location = catalog.statements().locationOf(ms.getId());
    String place = location != null ? location.toString() : ms.getResource();
    return "Statement " + ms.getId() + (place == null ? "" : " (" + place + ")");
  }
}
