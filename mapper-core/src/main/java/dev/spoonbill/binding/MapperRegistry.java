package dev.spoonbill.binding;

import dev.spoonbill.internal.run.mapper.MapperType;
import dev.spoonbill.internal.scan.PackageScanner;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSession;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The mapper interfaces of a configuration. */
public class MapperRegistry {
  private final Configuration configuration;
  private final Map<Class<?>, MapperType<?>> knownMappers = new ConcurrentHashMap<>();

  public MapperRegistry(Configuration config) {
    this.configuration = config;
  }

  /** An implementation of the interface that works through the session. */
  public <T> T getMapper(Class<T> type, SqlSession sqlSession) {
    MapperType<?> mapper = knownMappers.get(type);
    if (mapper == null) {
      throw new BindingException(
          type.getName()
              + " is not a mapper of this configuration. List it under <mappers>, or call addMapper.");
    }
    return type.cast(mapper.newInstance(sqlSession));
  }

  public <T> boolean hasMapper(Class<T> type) {
    return knownMappers.containsKey(type);
  }

  /** Adds an interface with its annotations and XML. A class is passed over, as scanning needs. */
  public <T> void addMapper(Class<T> type) {
    if (!type.isInterface()) {
      return;
    }
    // It is known before it loads, since its XML file would otherwise add it again.
    if (knownMappers.putIfAbsent(
            type, new MapperType<>(configuration, configuration.engine().catalog(), type))
        != null) {
      throw new BindingException("The mapper " + type.getName() + " was added twice.");
    }
    try {
      configuration.engine().loader().loadInterface(type);
    } catch (RuntimeException | Error e) {
      knownMappers.remove(type);
      throw e;
    }
  }

  public Collection<Class<?>> getMappers() {
    return Collections.unmodifiableCollection(knownMappers.keySet());
  }

  /** Adds the interfaces in the package and below it that extend the type and are not yet known. */
  public void addMappers(String packageName, Class<?> superType) {
    for (Class<?> type : PackageScanner.classesIn(packageName)) {
      if (superType.isAssignableFrom(type) && !type.isAnnotation() && !hasMapper(type)) {
        addMapper(type);
      }
    }
  }

  public void addMappers(String packageName) {
    addMappers(packageName, Object.class);
  }
}
