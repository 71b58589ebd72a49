package dev.spoonbill.scripting;

import dev.spoonbill.internal.bean.Instances;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Holds one instance of each language driver. */
public class LanguageDriverRegistry {
  private final Map<Class<? extends LanguageDriver>, LanguageDriver> drivers =
      new ConcurrentHashMap<>();
  private @Nullable Class<? extends LanguageDriver> defaultDriverClass;

  /** Creates the driver, unless one of its class is registered. */
  public void register(Class<? extends LanguageDriver> cls) {
    if (cls == null) {
      throw new IllegalArgumentException("The language driver's class is null.");
    }
    if (!drivers.containsKey(cls)) {
      try {
        register(Instances.create(cls));
      } catch (RuntimeException e) {
        throw new ScriptingException(
            "The language driver " + cls.getName() + " is unusable. " + e.getMessage(), e);
      }
    }
  }

  /** Adds the driver, unless one of its class is registered. */
  public void register(LanguageDriver instance) {
    if (instance == null) {
      throw new IllegalArgumentException("The language driver is null.");
    }
    drivers.putIfAbsent(instance.getClass(), instance);
  }

  public @Nullable LanguageDriver getDriver(@Nullable Class<? extends LanguageDriver> cls) {
    return cls == null ? null : drivers.get(cls);
  }

  public @Nullable LanguageDriver getDefaultDriver() {
    return getDriver(getDefaultDriverClass());
  }

  public @Nullable Class<? extends LanguageDriver> getDefaultDriverClass() {
    return defaultDriverClass;
  }

  public void setDefaultDriverClass(Class<? extends LanguageDriver> defaultDriverClass) {
    register(defaultDriverClass);
    this.defaultDriverClass = defaultDriverClass;
  }
}
