package dev.spoonbill.it.server;

import dev.spoonbill.it.contract.CacheContract;
import dev.spoonbill.it.contract.Container;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ArquillianExtension.class)
public class CacheIT extends CacheContract {
  @Deployment
  static WebArchive deployment() {
    return Archives.contract();
  }

  @Override
  protected <T> Future<T> elsewhere(Callable<T> task) throws NamingException {
    if (!Container.current().hasWorkingManagedExecutor()) {
      FutureTask<T> future = new FutureTask<>(task);
      new Thread(future).start();
      return future;
    }
    return InitialContext.<ManagedExecutorService>doLookup(
            "java:comp/DefaultManagedExecutorService")
        .submit(task);
  }
}
