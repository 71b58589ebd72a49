package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.jta.server.Undo;
import dev.spoonbill.internal.run.Session;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The writes that a batched call has queued outside any transaction. */
final class LooseWrites {
  private final Map<Source, Lone> pending = new LinkedHashMap<>();

  <T extends @Nullable Object> T queue(Source source, Function<Session, T> write) {
    // It leaves the map meanwhile, since a plugin may call a mapper, which would end it.
    Lone known = pending.remove(source);
    Lone lone = known != null ? known : new Lone(source);
    T result;
    try {
      result = lone.unit().call(Access.QUEUE, write);
    } catch (RuntimeException | Error e) {
      // The writes before this one seemed to succeed, and would have been committed one by one.
      Cleanup.after(e, lone::commit);
      throw e;
    }
    Lone nested = pending.put(source, lone);
    if (nested != null) {
      nested.commit();
    }
    return result;
  }

  /** Hands over the source's queued writes, if it has any. */
  @Nullable Lone take(Source source) {
    return pending.remove(source);
  }

  /** Sends and commits the writes, apart from any transaction that has begun since. */
  void commit(@Nullable Jta jta) {
    if (pending.isEmpty()) {
      return;
    }
    Undo suspension = jta == null ? Undo.NOTHING : jta.suspend();
    try (suspension) {
      List<Lone> all = List.copyOf(pending.values());
      pending.clear();
      Cleanup.each(all, Lone::commit, Lone::commit);
    }
  }
}
