package dev.spoonbill.internal.cdi;

import dev.spoonbill.cdi.MybatisCdiConfigurationException;
import dev.spoonbill.cdi.Transactional;
import dev.spoonbill.internal.jta.TransactionAttributes;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs calls that have Spoonbill's {@link Transactional}, inside Jakarta's if both are there. */
@Transactional
@Interceptor
@Priority(Interceptor.Priority.LIBRARY_BEFORE)
public class TransactionalInterceptor implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject Application application;

  @AroundInvoke
  @Nullable Object demarcate(InvocationContext context) throws Exception {
    Transactional asked = binding(context);
    TransactionAttributes attributes =
        new TransactionAttributes(
            asked.executorType(),
            asked.isolation().getTransactionIsolationLevel(),
            asked.force(),
            asked.rollbackOnly(),
            List.of(asked.rollbackFor()));
    // Whether JTA is needed depends on the factories.
    application.start();
    return application.sessions().transactional(attributes, context::proceed);
  }

  private static Transactional binding(InvocationContext context) {
    // Weld's list includes bindings that extensions add. Before CDI 4.1 there is no standard one.
    if (context.getContextData().get("org.jboss.weld.interceptor.bindings") instanceof Set<?> all) {
      for (Object binding : all) {
        if (binding instanceof Transactional found) {
          return found;
        }
      }
    }
    Set<Class<?>> seen = new HashSet<>();
    Transactional found = search(context.getMethod(), seen);
    for (Class<?> type = context.getTarget().getClass();
        found == null && type != null;
        type = type.getSuperclass()) {
      found = search(type, seen);
    }
    if (found == null) {
      throw new MybatisCdiConfigurationException(
          context.getMethod() + ": cannot find its @Transactional. Put it on the method or class.");
    }
    return found;
  }

  /** Looks through stereotypes and other bindings too. */
  private static @Nullable Transactional search(AnnotatedElement element, Set<Class<?>> seen) {
    Transactional found = element.getAnnotation(Transactional.class);
    for (Annotation other : element.getAnnotations()) {
      if (found == null && seen.add(other.annotationType())) {
        found = search(other.annotationType(), seen);
      }
    }
    return found;
  }
}
