package dev.spoonbill.plugin;

import dev.spoonbill.internal.plugin.InterceptedMethods;
import dev.spoonbill.reflection.ExceptionUtil;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;

/** The handler of the proxy that puts an {@link Interceptor} in front of its target. */
public class Plugin implements InvocationHandler {
  // Plugins read these two by name, as h.target and h.interceptor.
  private final Object target;
  private final Interceptor interceptor;
  private final InterceptedMethods intercepted;

  private Plugin(Object target, Interceptor interceptor, InterceptedMethods intercepted) {
    this.target = target;
    this.interceptor = interceptor;
    this.intercepted = intercepted;
  }

  /**
   * A proxy with those of the target's interfaces that the interceptor's signatures name, or the
   * target itself when they name none.
   *
   * @throws PluginException if the interceptor lacks {@link Intercepts}, or names an unknown method
   */
  public static Object wrap(Object target, Interceptor interceptor) {
    InterceptedMethods intercepted = InterceptedMethods.of(interceptor);
    Class<?>[] interfaces = intercepted.interfacesOf(target);
    if (interfaces.length == 0) {
      return target;
    }
    return Proxy.newProxyInstance(
        target.getClass().getClassLoader(),
        interfaces,
        new Plugin(target, interceptor, intercepted));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] args)
      throws Throwable {
    try {
      return intercepted.includes(method)
          ? interceptor.intercept(new Invocation(target, method, args))
          : method.invoke(target, args);
    } catch (InvocationTargetException | UndeclaredThrowableException e) {
      throw ExceptionUtil.unwrapThrowable(e);
    }
  }
}
