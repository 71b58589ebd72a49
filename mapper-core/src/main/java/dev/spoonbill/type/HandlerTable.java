package dev.spoonbill.type;

import dev.spoonbill.binding.MapperMethod;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.Supertypes;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the handlers of a Java type, among those registered for it, its erasure and its supertypes.
 * Answers are remembered until the next change, and a look-up takes no lock.
 */
final class HandlerTable {
  private final Map<Type, HandlerChoices> registered = new ConcurrentHashMap<>();

  /** A handler of {@code List<String>} also serves the lists that have none of their own. */
  private final Map<Class<?>, HandlerChoices> lentToErasure = new ConcurrentHashMap<>();

  private volatile Class<?> enumHandler = EnumTypeHandler.class;

  /** Replaced after each change, so that a look-up that raced with it leaves nothing stale. */
  private volatile Map<Type, HandlerChoices> answers = new ConcurrentHashMap<>();

  void put(Type type, @Nullable JdbcType jdbcType, TypeHandler<?> handler) {
    HandlerChoices choice = HandlerChoices.of(jdbcType, handler);
    registered.merge(type, choice, HandlerChoices::overriddenBy);
    if (type instanceof ParameterizedType || type instanceof GenericArrayType) {
      lentToErasure.merge(Generics.raw(type), choice, HandlerChoices::overriddenBy);
    }
    answers = new ConcurrentHashMap<>();
  }

  void setEnumHandler(Class<?> handlerClass) {
    enumHandler = handlerClass;
    answers = new ConcurrentHashMap<>();
  }

  @Nullable TypeHandler<?> find(Type type, @Nullable JdbcType jdbcType) {
    Map<Type, HandlerChoices> current = answers;
    HandlerChoices choices = current.get(type);
    if (choices == null) {
      HandlerChoices found = search(type);
      choices = Objects.requireNonNullElse(current.putIfAbsent(type, found), found);
    }
    return choices.choose(jdbcType);
  }

  /** Like {@link #find}, but only among the handlers registered for exactly this type. */
  @Nullable TypeHandler<?> findRegistered(Type type, @Nullable JdbcType jdbcType) {
    return registered.getOrDefault(type, HandlerChoices.NONE).choose(jdbcType);
  }

  private HandlerChoices search(Type type) {
    Class<?> raw = Generics.raw(type);
    HandlerChoices exact = registered.get(type);
    if (exact != null && !(type instanceof Class<?>)) {
      return registered.getOrDefault(raw, HandlerChoices.NONE).overriddenBy(exact);
    } else if (raw == MapperMethod.ParamMap.class) {
      // A handler for maps must not take a mapper method's arguments for one value.
      return HandlerChoices.NONE;
    }
    HandlerChoices choices = own(raw);
    if (choices.isEmpty() && Enum.class.isAssignableFrom(raw)) {
      return raw.isAnonymousClass() ? search(raw.getSuperclass()) : forEnum(raw);
    }
    for (Class<?> parent = raw.getSuperclass();
        choices.isEmpty() && parent != null && parent != Object.class;
        parent = parent.getSuperclass()) {
      choices = own(parent);
    }
    return choices;
  }

  /** Only enums inherit from interfaces. Each gets new handlers, which are told its class. */
  private HandlerChoices forEnum(Class<?> type) {
    for (Class<?> implemented : interfacesOf(type)) {
      HandlerChoices shared = own(implemented);
      if (!shared.isEmpty()) {
        return shared.map(
            handler -> HandlerClasses.create(Supertypes.written(handler.getClass()), type));
      }
    }
    return HandlerChoices.of(null, HandlerClasses.create(enumHandler, type));
  }

  /** Depth first: what an earlier interface extends wins over a later interface. */
  private static List<Class<?>> interfacesOf(Class<?> type) {
    List<Class<?>> found = new ArrayList<>();
    for (Class<?> implemented : type.getInterfaces()) {
      found.add(implemented);
      found.addAll(interfacesOf(implemented));
    }
    return found;
  }

  private HandlerChoices own(Class<?> type) {
    return lentToErasure
        .getOrDefault(type, HandlerChoices.NONE)
        .overriddenBy(registered.getOrDefault(type, HandlerChoices.NONE));
  }
}
