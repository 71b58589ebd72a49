package dev.spoonbill.internal.run;

import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.executor.ExecutorException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The results that a session remembers. A select is entered before it runs, so a nested select that
 * leads back to it waits for its result instead of running again.
 */
final class LocalCache {
  /** The most results that are kept once the outermost select has returned. */
  static final int LIMIT = 1024;

  // Many sessions run one select, and so never need the map.
  private @Nullable LocalResult only;
  private @Nullable LinkedHashMap<CacheKey, LocalResult> entries;
  private @Nullable CircularSelects circular;
  private int depth;
  private int outermostSelects;
  private int reuses;

  /** One select's results. */
  static final class LocalResult {
    private final CacheKey key;
    private final @Nullable Object parameter;
    private final int outermostSelect;
    private final int incompleteUsesAtStart;
    private @Nullable List<?> results;
    private boolean complete;

    private LocalResult(
        CacheKey key, @Nullable Object parameter, int outermostSelect, int incompleteUsesAtStart) {
      this.key = key;
      this.parameter = parameter;
      this.outermostSelect = outermostSelect;
      this.incompleteUsesAtStart = incompleteUsesAtStart;
    }

    /** The parameter object, which holds a procedure's OUT values. */
    @Nullable Object parameter() {
      return parameter;
    }

    List<?> results() {
      if (!complete) {
        throw new ExecutorException(
            "The select needs its own result to create that result. A circular reference must go through a setter, not a constructor.");
      }
      return results == null ? new ArrayList<>() : results;
    }
  }

  void enter(boolean flush) {
    if (depth++ == 0) {
      outermostSelects++;
      if (flush) {
        clear();
      }
    }
  }

  /** Ends a select. After a failure nothing is kept, since results may be half linked. */
  void leave(boolean succeeded, boolean keep) {
    if (!succeeded) {
      clear();
    }
    if (--depth > 0) {
      return;
    }
    boolean unlinked = succeeded && circular != null && circular.isWaiting();
    circular = null;
    if (keep && !unlinked) {
      dropOldest();
    } else {
      clear();
    }
    if (unlinked) {
      throw new ExecutorException("A nested select has failed, and other results refer to it.");
    }
  }

  /**
   * Leaves the outermost select until {@link #resume}, while the application has one of its
   * results. Its later rows may still share what its nested selects have found.
   *
   * @return false if the select is nested in another, whose results are not complete yet
   */
  boolean pause() {
    if (depth != 1) {
      return false;
    }
    dropOldest();
    depth = 0;
    return true;
  }

  void resume() {
    enter(false);
  }

  private void dropOldest() {
    if (entries != null && entries.size() > LIMIT) {
      Iterator<LocalResult> oldest = entries.values().iterator();
      for (int excess = entries.size() - LIMIT; excess > 0; excess--) {
        oldest.next();
        oldest.remove();
      }
    }
  }

  boolean has(CacheKey key) {
    return lookUp(key) != null;
  }

  private @Nullable LocalResult lookUp(CacheKey key) {
    if (entries != null) {
      return entries.get(key);
    }
    return only != null && only.key.equals(key) ? only : null;
  }

  @Nullable LocalResult find(CacheKey key) {
    LocalResult entry = lookUp(key);
    if (entry != null && entry.outermostSelect != outermostSelects) {
      reuses++;
    }
    if (circular != null) {
      circular.reuse(key);
    }
    return entry;
  }

  /** Grows with each use of a result that an earlier outermost select found. */
  int reuses() {
    return reuses;
  }

  LocalResult start(CacheKey key, @Nullable Object parameter) {
    LocalResult entry = new LocalResult(key, parameter, outermostSelects, incompleteUses());
    if (entries == null) {
      LocalResult first = only;
      if (first == null) {
        only = entry;
        return entry;
      }
      entries = new LinkedHashMap<>();
      entries.put(first.key, first);
      only = null;
    }
    entries.put(key, entry);
    return entry;
  }

  /** Stores a select's results, and sets the properties that have waited only for them. */
  void complete(LocalResult entry, @Nullable List<?> results) {
    entry.results = results;
    entry.complete = true;
    if (circular != null) {
      circular.selectEnded(entry.key, entry.incompleteUsesAtStart);
    }
  }

  /** Null until a nested select has led back to a running one. */
  @Nullable CircularSelects circularSelects() {
    return circular;
  }

  /** See {@link CircularSelects#incompleteUses}. */
  int incompleteUses() {
    return circular == null ? 0 : circular.incompleteUses();
  }

  /** Passes an entry's results on, now or as soon as they are complete. */
  void whenComplete(CacheKey key, boolean intoCollection, Consumer<List<?>> receiver) {
    LocalResult entry = find(key);
    if (entry == null) {
      throw new ExecutorException("The local cache has no result to load the property from.");
    }
    if (!entry.complete) {
      circular = circular != null ? circular : new CircularSelects();
      circular.await(key, intoCollection, () -> receiver.accept(entry.results()));
    } else if (circular != null && circular.hasIncompleteResults(key)) {
      circular.postpone(() -> receiver.accept(entry.results()));
    } else {
      receiver.accept(entry.results());
    }
  }

  /** Drops a result, unless its select is still running. */
  void forget(CacheKey key) {
    LocalResult entry = lookUp(key);
    if (entry != null && entry.complete) {
      only = null;
      if (entries != null) {
        entries.remove(key);
      }
    }
  }

  /** Drops all but the selects that are still running, which circular references must find. */
  void forgetResults() {
    if (only != null && only.complete) {
      only = null;
    }
    if (entries != null) {
      entries.values().removeIf(entry -> entry.complete);
    }
  }

  void clear() {
    only = null;
    entries = null;
  }
}
