package dev.spoonbill.plugin;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The interceptors of a configuration. The last one added is the first to see a call. */
public class InterceptorChain {
  private final List<Interceptor> chain = new CopyOnWriteArrayList<>();

  /** Offers the target to each interceptor in turn, and returns the outermost result. */
  public Object pluginAll(Object target) {
    Object outermost = target;
    for (Interceptor link : chain) {
      outermost = link.plugin(outermost);
    }
    return outermost;
  }

  public void addInterceptor(Interceptor interceptor) {
    chain.add(interceptor);
  }

  /** A read-only view, in the order of adding. */
  public List<Interceptor> getInterceptors() {
    return Collections.unmodifiableList(chain);
  }
}
