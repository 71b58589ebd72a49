package dev.spoonbill.it.tomcat.app;

import dev.spoonbill.cdi.Batched;
import dev.spoonbill.cdi.Transactional;
import dev.spoonbill.executor.BatchResult;
import dev.spoonbill.it.contract.app.Boom;
import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.session.SqlSession;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;

/** Adds notes, each method in another kind of transaction. */
@ApplicationScoped
public class Writer {
  @Inject Notes notes;
  @Inject SqlSession session;

  public void withoutTransaction(List<String> texts) {
    texts.forEach(notes::add);
  }

  /** Returns what the transaction itself sees. */
  @Transactional
  public List<String> commit(List<String> texts) {
    texts.forEach(notes::add);
    return notes.all();
  }

  @Transactional
  public void fail(List<String> texts) {
    texts.forEach(notes::add);
    throw new Boom();
  }

  /** Returns the update counts of each batch. */
  @Transactional
  @Batched
  public List<String> batch(List<String> texts) {
    texts.forEach(notes::add);
    return session.flushStatements().stream()
        .map(BatchResult::getUpdateCounts)
        .map(Arrays::toString)
        .toList();
  }

  @Transactional
  @Batched
  public void leaveBatchPending(List<String> texts) {
    texts.forEach(notes::add);
  }

  @Transactional
  public String leaveCursorOpen() {
    return notes.cursor().iterator().next();
  }
}
