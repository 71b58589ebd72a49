package dev.spoonbill.internal.plugin;

import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.PluginException;

/** Tells whether a plugin may wrap an executor or handler of a given interface. */
public final class PluginTargets {
  private PluginTargets() {}

  /**
   * False only when {@code interceptor.plugin} is sure to return an object of this interface
   * untouched: it is the default method, and no signature names the interface.
   *
   * @throws PluginException if the signatures are missing or wrong, as the default method would
   *     throw
   */
  public static boolean mayWrap(Interceptor interceptor, Class<?> targetInterface) {
    return overridesPlugin(interceptor)
        || InterceptedMethods.of(interceptor).includes(targetInterface);
  }

  private static boolean overridesPlugin(Interceptor interceptor) {
    try {
      return interceptor.getClass().getMethod("plugin", Object.class).getDeclaringClass()
          != Interceptor.class;
    } catch (NoSuchMethodException e) {
      throw new LinkageError("Interceptor.plugin is missing", e);
    }
  }
}
