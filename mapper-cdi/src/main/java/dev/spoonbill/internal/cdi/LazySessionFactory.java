package dev.spoonbill.internal.cdi;

import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.validation.ValidationMode;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;

/** One {@code SqlSessionFactory} of the application, built when it is first needed. */
final class LazySessionFactory {
  private final Set<Annotation> qualifiers;
  private final Set<Class<?>> mappers = new LinkedHashSet<>();
  private final MemoizingSupplier<FactoryAndSession> built;
  private final ReentrantLock adding = new ReentrantLock();
  private boolean requiredAtStartup;

  private record FactoryAndSession(SqlSessionFactory factory, SqlSession session) {}

  LazySessionFactory(
      String description,
      Set<Annotation> qualifiers,
      Supplier<SqlSessionFactory> supplier,
      Function<Configuration, SqlSession> initialize) {
    this.qualifiers = qualifiers;
    this.built =
        new MemoizingSupplier<>(
            description,
            () -> {
              SqlSessionFactory factory = supplier.get();
              add(factory.getConfiguration(), mappers);
              return new FactoryAndSession(factory, initialize.apply(factory.getConfiguration()));
            });
  }

  /** The qualifiers that choose it, without {@code @Any}. */
  Set<Annotation> qualifiers() {
    return qualifiers;
  }

  /** Has it built and checked at start-up. */
  void requireAtStartup() {
    requiredAtStartup = true;
  }

  /** Has the mapper added and checked when the factory is built. */
  void include(Class<?> mapper) {
    mappers.add(mapper);
  }

  void buildIfRequired() {
    if (requiredAtStartup && !built.isComputing()) {
      built.get();
    }
  }

  SqlSessionFactory factory() {
    return built.get().factory();
  }

  SqlSession session() {
    return built.get().session();
  }

  /** Adds the mapper first if no injection point named it, as with {@code Instance.select}. */
  <T> T mapper(Class<T> type) {
    SqlSession session = session();
    if (!session.getConfiguration().hasMapper(type) || adding.isLocked()) {
      add(session.getConfiguration(), List.of(type));
    }
    return session.getMapper(type);
  }

  private void add(Configuration configuration, Collection<Class<?>> types) {
    adding.lock();
    try {
      for (Class<?> type : types) {
        if (!configuration.hasMapper(type)) {
          configuration.addMapper(type);
        }
      }
      configuration.engine().validation().enforce(ValidationMode.FAIL);
    } finally {
      adding.unlock();
    }
  }
}
