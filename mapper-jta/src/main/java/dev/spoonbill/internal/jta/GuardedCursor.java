package dev.spoonbill.internal.jta;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.internal.jta.server.Undo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cursor that reads under its session's lock, so that a reaper thread can't close it during a
 * read. Once its transaction has ended, reading fails instead of finding no more rows.
 */
final class GuardedCursor<T> implements Cursor<T> {
  private final Cursor<T> cursor;
  private final TransactionSession session;
  private final @Nullable Jta jtaToSuspend;
  private final Runnable afterLastRow;
  private volatile boolean done;

  /**
   * Guards a cursor of the session.
   *
   * @param jtaToSuspend given if the cursor was opened with no transaction. It is then read with
   *     any later one suspended, since some pools enlist a handle wherever it is next used.
   * @param afterLastRow runs once, when the cursor is closed or exhausted, or fails
   */
  GuardedCursor(
      Cursor<T> cursor,
      TransactionSession session,
      @Nullable Jta jtaToSuspend,
      Runnable afterLastRow) {
    this.jtaToSuspend = jtaToSuspend;
    this.cursor = cursor;
    this.session = session;
    this.afterLastRow = afterLastRow;
  }

  @Override
  public boolean isOpen() {
    return cursor.isOpen();
  }

  @Override
  public boolean isConsumed() {
    return cursor.isConsumed();
  }

  @Override
  public int getCurrentIndex() {
    return cursor.getCurrentIndex();
  }

  @Override
  public Iterator<T> iterator() {
    Iterator<T> rows = done ? cursor.iterator() : session.runLocked(cursor::iterator);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return advance(rows::hasNext);
      }

      @Override
      public T next() {
        return advance(rows::next);
      }
    };
  }

  private <R> R advance(Supplier<R> step) {
    if (done) {
      return step.get();
    }
    Undo suspension = suspend();
    try (suspension) {
      R result;
      try {
        result = session.runLocked(step);
      } catch (RuntimeException | Error e) {
        Cleanup.afterFailure(e, this::abandon);
        throw e;
      }
      if (!cursor.isOpen()) {
        close();
      }
      return result;
    }
  }

  private Undo suspend() {
    return jtaToSuspend == null ? Undo.NOTHING : jtaToSuspend.suspend();
  }

  /** Leaves {@code done} unset, so that reading on fails again instead of finding no more rows. */
  private void abandon() {
    session.ifOpen(this::closeCursor);
    afterLastRow.run();
  }

  @Override
  public void close() {
    if (!done) {
      Undo suspension = suspend();
      done = true;
      try (suspension) {
        try {
          session.ifOpen(this::closeCursor);
        } finally {
          afterLastRow.run();
        }
      }
    }
  }

  private void closeCursor() {
    try {
      cursor.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
