package dev.spoonbill.internal.run;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.session.RowBounds;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A cursor over one result set. Its bounds count results, not rows. */
final class RowCursor<T> implements Cursor<T> {
  private final Statement statement;
  private final RowStream results;
  private final RowBounds bounds;
  private final Runnable beforeFirstRead;
  // A transaction manager may close the cursor from another thread.
  private final AtomicBoolean closed = new AtomicBoolean();
  private @Nullable Runnable closeListener;
  private Consumer<Exception> failureListener;
  private boolean iterated;
  private boolean started;
  private boolean consumed;
  private long fetched;
  private int handedOut;

  RowCursor(
      Consumer<Exception> failureListener,
      Statement statement,
      RowStream results,
      RowBounds bounds,
      Runnable beforeFirstRead) {
    this.beforeFirstRead = beforeFirstRead;
    this.failureListener = failureListener;
    this.statement = statement;
    this.results = results;
    this.bounds = bounds;
  }

  void onFailure(Consumer<Exception> listener) {
    failureListener = listener;
  }

  void onClose(Runnable listener) {
    closeListener = listener;
  }

  @Override
  public boolean isOpen() {
    return started && !closed.get();
  }

  @Override
  public boolean isConsumed() {
    return consumed;
  }

  @Override
  public int getCurrentIndex() {
    return bounds.getOffset() + handedOut - 1;
  }

  @Override
  public Iterator<T> iterator() {
    if (iterated) {
      throw new IllegalStateException("A cursor can be iterated only once.");
    }
    if (closed.get()) {
      throw new IllegalStateException(
          "The cursor is closed. It lasts only as long as its session or transaction.");
    }
    iterated = true;
    return new Iterator<>() {
      private boolean ready;

      @Override
      public boolean hasNext() {
        ready = ready || fetch();
        return ready;
      }

      @Override
      @SuppressWarnings({"unchecked", "NullAway"}) // A row of nulls is a null result.
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        ready = false;
        handedOut++;
        return (T) results.current();
      }
    };
  }

  private boolean fetch() {
    if (closed.get()) {
      return false;
    }
    if (!started) {
      beforeFirstRead.run();
      started = true;
    }
    long end = (long) bounds.getOffset() + bounds.getLimit();
    boolean found;
    try {
      do {
        found = fetched < end && results.advance();
      } while (found && fetched++ < bounds.getOffset());
    } catch (SQLException | RuntimeException e) {
      close();
      failureListener.accept(e);
      throw Failures.of("Reading a cursor", e);
    }
    if (!found || fetched == end) {
      consumed = true;
      close();
    }
    return found;
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      results.close();
      JdbcStatements.close(statement);
      if (closeListener != null) {
        closeListener.run();
      }
    }
  }
}
