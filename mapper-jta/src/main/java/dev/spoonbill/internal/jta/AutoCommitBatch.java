package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.jta.server.Undo;
import dev.spoonbill.internal.run.Session;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The writes that a batched call has queued outside any transaction. */
final class AutoCommitBatch {
  private final Map<FactoryEnvironment, AutoCommitSession> pending = new LinkedHashMap<>();

  <T extends @Nullable Object> T queue(FactoryEnvironment environment, Function<Session, T> write) {
    // The session is out of the map during the call, since a plugin may call a mapper, and that
    // would commit and close every session in the map.
    AutoCommitSession known = pending.remove(environment);
    AutoCommitSession autoCommit = known != null ? known : new AutoCommitSession(environment);
    T result;
    try {
      result = autoCommit.session().call(CallKind.BATCHED_WRITE, write);
    } catch (RuntimeException | Error e) {
      // The writes before this one seemed to succeed, and without batching would have been
      // committed, so commit them.
      Cleanup.afterFailure(e, autoCommit::commit);
      throw e;
    }
    AutoCommitSession nested = pending.put(environment, autoCommit);
    if (nested != null) {
      nested.commit();
    }
    return result;
  }

  /** Hands over the environment's queued writes, if it has any. */
  @Nullable AutoCommitSession take(FactoryEnvironment environment) {
    return pending.remove(environment);
  }

  /** Sends and commits the writes, apart from any transaction that has begun since. */
  void commit(@Nullable Jta jta) {
    if (pending.isEmpty()) {
      return;
    }
    Undo suspension = jta == null ? Undo.NOTHING : jta.suspend();
    try (suspension) {
      List<AutoCommitSession> all = List.copyOf(pending.values());
      pending.clear();
      Cleanup.forEach(all, AutoCommitSession::commit, AutoCommitSession::commit);
    }
  }
}
