package dev.spoonbill.internal.run.mapper;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.binding.BindingException;
import dev.spoonbill.internal.link.Catalog;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSession;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One mapper interface of one configuration, with each method's plan made on its first call. */
public final class MapperType<T> {
  private final Configuration configuration;
  private final Catalog catalog;
  private final Class<T> type;
  private final Map<Method, MethodBody> calls = new ConcurrentHashMap<>();
  private @Nullable Constructor<?> proxyConstructor;

  /** What one method does. */
  interface MethodBody {
    @Nullable Object invoke(
        Object mapper, SqlSession session, @Nullable Object @Nullable [] arguments)
        throws Throwable;
  }

  // Aspects read the last two components by name.
  private record MapperInvocationHandler(
      MapperType<?> mapperType, Class<?> mapperInterface, SqlSession sqlSession)
      implements InvocationHandler {
    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] args)
        throws Throwable {
      return mapperType.callOf(method).invoke(proxy, sqlSession, args);
    }
  }

  public MapperType(Configuration configuration, Catalog catalog, Class<T> type) {
    this.catalog = catalog;
    this.configuration = configuration;
    this.type = type;
  }

  /** An implementation that is as thread-safe as the session. */
  public Object newInstance(SqlSession session) {
    MapperInvocationHandler handler = new MapperInvocationHandler(this, type, session);
    Constructor<?> constructor = proxyConstructor;
    try {
      if (constructor != null) {
        return constructor.newInstance(handler);
      }
      Object proxy = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
      constructor = proxy.getClass().getConstructor(InvocationHandler.class);
      proxyConstructor = constructor.trySetAccessible() ? constructor : null;
      return proxy;
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new BindingException(
          "The mapper " + type.getName() + " could not be implemented: " + e, e);
    }
  }

  private MethodBody callOf(Method method) {
    MethodBody call = calls.get(method);
    if (call == null) {
      call = compile(method);
      calls.put(method, call);
    }
    return call;
  }

  private MethodBody compile(Method method) {
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> (mapper, session, arguments) -> mapper == requireNonNull(arguments)[0];
        case "hashCode" -> (mapper, session, arguments) -> System.identityHashCode(mapper);
        default -> (mapper, session, arguments) -> "Mapper " + type.getName();
      };
    }
    return method.isDefault()
        ? defaultMethod(method)
        : new StatementMethod(configuration, type, method).compile(catalog);
  }

  private static MethodBody defaultMethod(Method method) {
    Class<?> owner = method.getDeclaringClass();
    try {
      MethodHandle body =
          MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
              .unreflectSpecial(method, owner)
              .asFixedArity()
              .asType(MethodType.genericMethodType(method.getParameterCount() + 1))
              .asSpreader(Object[].class, method.getParameterCount());
      return (mapper, session, arguments) -> (Object) body.invokeExact(mapper, arguments);
    } catch (IllegalAccessException closedModule) {
      return (mapper, session, arguments) ->
          InvocationHandler.invokeDefault(mapper, method, arguments);
    }
  }
}
