package dev.spoonbill.internal.type;

import dev.spoonbill.binding.MapperMethod;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.Supertypes;
import dev.spoonbill.logging.LogFactory;
import dev.spoonbill.type.EnumTypeHandler;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeHandler;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Finds the handlers of a Java type, among those registered for it, its erasure and its supertypes.
 * Answers are remembered until the next change, and a look-up takes no lock.
 */
public final class HandlerTable {
  private final Map<Type, HandlerChoices> registered = new ConcurrentHashMap<>();

  /** The registered types that have type arguments, the newest last. */
  private final List<Type> genericTypes = new CopyOnWriteArrayList<>();

  /** The handler classes that are instantiated for each type that they serve. */
  private final Set<Class<?>> madePerType = ConcurrentHashMap.newKeySet();

  private final Set<Type> warnedOf = ConcurrentHashMap.newKeySet();
  private final UnregisteredHandlers unregistered = new UnregisteredHandlers();
  private volatile Runnable changeListener = () -> {};
  private volatile Class<?> enumHandler = EnumTypeHandler.class;

  /** Replaced after each change, so that a look-up that raced with it leaves nothing stale. */
  private volatile Map<Type, HandlerChoices> answers = new ConcurrentHashMap<>();

  /** Sets what runs after each change. */
  public void onChange(Runnable listener) {
    changeListener = listener;
  }

  public void changed() {
    answers = new ConcurrentHashMap<>();
    changeListener.run();
  }

  public UnregisteredHandlers unregistered() {
    return unregistered;
  }

  /** Takes effect with the next {@link #changed}. */
  public void put(Type type, @Nullable JdbcType jdbcType, TypeHandler<?> handler) {
    registered.merge(type, HandlerChoices.of(jdbcType, handler), HandlerChoices::overriddenBy);
    if (type instanceof ParameterizedType || type instanceof GenericArrayType) {
      genericTypes.remove(type);
      genericTypes.add(type);
    }
  }

  /** An instance to register. If it takes a {@code Type}, each subtype will get one of its own. */
  public TypeHandler<?> instantiate(Class<?> handlerClass, @Nullable Type type) {
    if (HandlerClasses.takesGenericType(handlerClass)) {
      madePerType.add(handlerClass);
    }
    return HandlerClasses.create(handlerClass, type);
  }

  public void setEnumHandler(Class<?> handlerClass) {
    enumHandler = handlerClass;
    changed();
  }

  public @Nullable TypeHandler<?> find(Type type, @Nullable JdbcType jdbcType) {
    Map<Type, HandlerChoices> current = answers;
    HandlerChoices choices = current.get(type);
    if (choices == null) {
      HandlerChoices found = search(type);
      choices = Objects.requireNonNullElse(current.putIfAbsent(type, found), found);
    }
    return choices.choose(jdbcType);
  }

  /** Whether {@link #find} has a handler other than one that was meant for other type arguments. */
  public boolean hasFittingHandler(Type type, @Nullable JdbcType jdbcType) {
    return mismatchesOf(type).isEmpty() && find(type, jdbcType) != null;
  }

  /** Like {@link #find}, but only among the handlers registered for exactly this type. */
  public @Nullable TypeHandler<?> findRegistered(Type type, @Nullable JdbcType jdbcType) {
    return registered.getOrDefault(type, HandlerChoices.NONE).choose(jdbcType);
  }

  /**
   * Like {@link #find}, but where the type's arguments are unknown, each value's content decides.
   */
  public @Nullable TypeHandler<?> findForBinding(Type type, @Nullable JdbcType jdbcType) {
    TypeHandler<?> found = find(type, jdbcType);
    if (found == null || genericTypes.size() < 2 || registered.containsKey(Generics.raw(type))) {
      return found;
    }
    Map<Type, TypeHandler<?>> candidates = new LinkedHashMap<>();
    for (Type candidate : closestTo(type)) {
      candidates.computeIfAbsent(candidate, each -> findRegistered(each, jdbcType));
    }
    return candidates.size() < 2 ? found : new HandlerByContent(candidates, found);
  }

  private HandlerChoices search(Type type) {
    Class<?> raw = Generics.raw(type);
    if (raw == MapperMethod.ParamMap.class) {
      // A handler for maps must not take a mapper method's arguments for one value.
      return HandlerChoices.NONE;
    }
    HandlerChoices choices = choicesOf(raw, type);
    if (choices.isEmpty() && Enum.class.isAssignableFrom(raw)) {
      return raw.isAnonymousClass() ? search(raw.getSuperclass()) : forEnum(raw);
    }
    if (!choices.isEmpty()) {
      return choices;
    }
    List<Type> mismatches = mismatchesOf(type);
    return mismatches.isEmpty() ? choicesOf(handledClass(type), type) : lastOf(mismatches, type);
  }

  /** The types registered for the type's handled class, if none of them fits its arguments. */
  private List<Type> mismatchesOf(Type type) {
    Class<?> handled = handledClass(type);
    return registered.containsKey(handled)
            || !closestTo(Generics.asSupertype(type, handled)).isEmpty()
        ? List.of()
        : genericTypesOf(handled);
  }

  /** MyBatis 3.5.19 ignores type arguments, so applications rely on a handler that does not fit. */
  private HandlerChoices lastOf(List<Type> mismatches, Type wanted) {
    if (warnedOf.add(wanted)) {
      LogFactory.getLog(HandlerTable.class)
          .warn(
              "%s has no type handler, so that of %s is used. Register one for it or for the raw %s."
                  .formatted(
                      wanted.getTypeName(),
                      mismatches.get(mismatches.size() - 1).getTypeName(),
                      handledClass(wanted).getTypeName()));
    }
    return mismatches.stream()
        .map(each -> registered.getOrDefault(each, HandlerChoices.NONE))
        .reduce(HandlerChoices.NONE, HandlerChoices::overriddenBy);
  }

  private List<Type> genericTypesOf(Class<?> raw) {
    return genericTypes.stream().filter(each -> Generics.raw(each) == raw).toList();
  }

  /** The nearest superclass with handlers that the type inherits; else the type's own class. */
  public Class<?> handledClass(Type type) {
    Class<?> raw = Generics.raw(type);
    for (Class<?> each = raw;
        each != null && each != Object.class && !raw.isEnum();
        each = each.getSuperclass()) {
      if (registered.containsKey(each) || !genericTypesOf(each).isEmpty()) {
        return each;
      }
    }
    return raw;
  }

  /** Only enums inherit from interfaces. Each gets new handlers, which are told its class. */
  private HandlerChoices forEnum(Class<?> type) {
    for (Class<?> implemented : interfacesOf(type)) {
      HandlerChoices shared = choicesOf(implemented, implemented);
      if (!shared.isEmpty()) {
        return shared.map(
            handler -> HandlerClasses.create(Supertypes.unproxied(handler.getClass()), type));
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

  /**
   * What is registered for one class that {@code wanted} is or extends. The same type arguments win
   * over the raw class, and the raw class wins over arguments that only fit.
   */
  private HandlerChoices choicesOf(Class<?> raw, Type wanted) {
    Type type = Generics.asSupertype(wanted, raw);
    HandlerChoices fitting = HandlerChoices.NONE;
    HandlerChoices same = HandlerChoices.NONE;
    for (Type candidate : closestTo(type)) {
      HandlerChoices choices = registered.getOrDefault(candidate, HandlerChoices.NONE);
      if (!type.equals(raw)
          && Generics.includes(type, candidate)
          && Generics.includes(candidate, type)) {
        same = candidate.equals(type) ? same.overriddenBy(choices) : choices.overriddenBy(same);
      } else {
        fitting = fitting.overriddenBy(choices);
      }
    }
    HandlerChoices ofRaw =
        registered
            .getOrDefault(raw, HandlerChoices.NONE)
            .map(
                handler ->
                    !wanted.equals(raw) && madePerType.contains(handler.getClass())
                        ? HandlerClasses.create(handler.getClass(), wanted)
                        : handler);
    return fitting.overriddenBy(ofRaw).overriddenBy(same);
  }

  /**
   * The narrowest registered types that include this one. Without any, those that it includes, as a
   * raw {@code List} may be a {@code List<String>}.
   */
  private List<Type> closestTo(Type type) {
    List<Type> related = genericTypesOf(Generics.raw(type));
    List<Type> wider = related.stream().filter(each -> Generics.includes(each, type)).toList();
    if (wider.isEmpty()) {
      return related.stream().filter(each -> Generics.includes(type, each)).toList();
    }
    return wider.stream()
        .filter(
            each ->
                wider.stream()
                    .allMatch(
                        other -> Generics.includes(other, each) || !Generics.includes(each, other)))
        .toList();
  }
}
