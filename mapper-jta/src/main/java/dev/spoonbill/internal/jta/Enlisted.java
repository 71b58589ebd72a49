package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.cache.CacheChanges;
import dev.spoonbill.internal.cache.CacheClock;
import dev.spoonbill.logging.LogFactory;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The sessions and cache changes of one JTA transaction. They are kept in its registry, so they are
 * suspended and resumed with it.
 */
final class Enlisted {
  private final Map<Configuration, Member> members = new ConcurrentHashMap<>();
  private final Map<Configuration, CacheChanges> views = new ConcurrentHashMap<>();
  private final Queue<CacheChanges> changes = new ConcurrentLinkedQueue<>();
  private final BooleanSupplier doubt;
  private volatile boolean completing;
  private volatile @Nullable Outcome outcome;

  record Member(Unit unit, Handle handle) {}

  private Enlisted(BooleanSupplier doubt) {
    this.doubt = doubt;
  }

  /** What belongs to the thread's transaction, which must be active. */
  static Enlisted in(Jta jta) {
    Enlisted enlisted = jta.resource(Enlisted.class);
    if (enlisted == null) {
      enlisted = new Enlisted(jta.doubt());
      jta.onCompletion(enlisted::beforeCommit, enlisted::end);
      jta.putResource(Enlisted.class, enlisted);
    }
    return enlisted;
  }

  /** The sessions of the thread's transaction, or none if it can't commit. */
  static List<Unit> units(@Nullable Jta jta) {
    Enlisted enlisted = jta != null && jta.isActive() ? jta.resource(Enlisted.class) : null;
    return enlisted == null ? List.of() : enlisted.units();
  }

  /** What belongs to the thread's transaction, if it has one that has not begun to end. */
  static @Nullable Enlisted existing(Jta jta) {
    return jta.isOpen() ? jta.resource(Enlisted.class) : null;
  }

  /** Null until the transaction has ended. */
  @Nullable Outcome outcome() {
    return outcome;
  }

  List<Unit> units() {
    List<Unit> units = new ArrayList<>(members.size());
    for (Member member : members.values()) {
      units.add(member.unit());
    }
    return units;
  }

  /** The source's session in the thread's transaction, which must be active, if it has one. */
  static @Nullable Member existingMember(Jta jta, Source source) {
    Enlisted enlisted = jta.resource(Enlisted.class);
    return enlisted == null ? null : enlisted.members.get(source.configuration());
  }

  /** The session for the source, opened if this is its first call. */
  Member member(Jta jta, Source source, ExecutorType type) {
    Member member = members.get(source.configuration());
    if (member == null) {
      Handle handle = new Handle(source, jta);
      Unit unit = new Unit(source, handle, type, jta::markForRollback);
      handle.guardWith(unit);
      member = new Member(unit, handle);
      members.put(source.configuration(), member);
      if (completing) {
        unit.beforeCommit();
      }
      endIfMissed();
    }
    return member;
  }

  /** One for all of a factory's sessions, so that each sees what the others have invalidated. */
  CacheChanges view(Configuration configuration) {
    CacheChanges view = views.get(configuration);
    if (view == null) {
      CacheClock clock = configuration.engine().clock();
      view = new CacheChanges(clock, clock.now());
      views.put(configuration, view);
      adopt(view);
    }
    return view;
  }

  void adopt(CacheChanges pending) {
    changes.add(pending);
    endIfMissed();
  }

  private void beforeCommit() {
    completing = true;
    units().forEach(Unit::beforeCommit);
  }

  /** A reaper may have ended the transaction just before something was added to it. */
  private void endIfMissed() {
    Outcome result = outcome;
    if (result != null) {
      end(result);
    }
  }

  private void end(Outcome result) {
    outcome = result;
    for (CacheChanges pending = changes.poll(); pending != null; pending = changes.poll()) {
      try {
        // Only what was written can turn out otherwise than stated.
        (pending.hasInvalidations() && doubt.getAsBoolean() ? Outcome.UNKNOWN : result)
            .settle(pending);
      } catch (RuntimeException e) {
        // The transaction manager would swallow it.
        LogFactory.getLog("dev.spoonbill.jta").error("A second-level cache may be stale.", e);
      }
    }
    units().forEach(unit -> unit.end(result));
  }
}
