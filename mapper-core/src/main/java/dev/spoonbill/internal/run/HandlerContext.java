package dev.spoonbill.internal.run;

import dev.spoonbill.session.ResultContext;
import dev.spoonbill.session.ResultHandler;
import org.jspecify.annotations.Nullable;

/** What a {@link ResultHandler} is given for each result of one result set. */
final class HandlerContext implements ResultContext<Object> {
  private @Nullable Object result;
  private int count;
  private boolean stopped;

  HandlerContext next(@Nullable Object next) {
    result = next;
    count++;
    return this;
  }

  @Override
  public @Nullable Object getResultObject() {
    return result;
  }

  @Override
  public int getResultCount() {
    return count;
  }

  @Override
  public boolean isStopped() {
    return stopped;
  }

  @Override
  public void stop() {
    stopped = true;
  }
}
