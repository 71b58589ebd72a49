package dev.spoonbill.internal.bean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.reflection.DefaultReflectorFactory;
import dev.spoonbill.reflection.ReflectionException;
import dev.spoonbill.reflection.Reflector;
import dev.spoonbill.reflection.invoker.Invoker;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AccessorsTest {
  static class Holder<T> {
    T value;
  }

  private static final class Bean extends Holder<String> {
    private static int shared;
    private final long id;
    String[] tags;

    private Bean(long id) {
      this.id = id;
    }

    private Bean setTags(String... tags) {
      this.tags = tags;
      return this;
    }

    void setEither(Integer value) {}

    void setEither(String value) {}
  }

  private final Reflector reflector = new Reflector(Bean.class);
  private final Object bean = new Bean(1);

  @Test
  void aPrivateFinalPrimitiveFieldIsUsedWithoutBoxing() throws Throwable {
    Accessors.setter(reflector, "id").invokeExact(bean, 5L);
    assertThat((long) Accessors.getter(reflector, "id").invokeExact(bean)).isEqualTo(5);
  }

  @Test
  void fluentVarargsAndStaticMembersHaveTheUsualShape() throws Throwable {
    Accessors.setter(reflector, "tags").invokeExact(bean, new String[] {"a", "b"});
    Accessors.setter(reflector, "shared").invokeExact(bean, 4);
    assertThat(((Bean) bean).tags).containsExactly("a", "b");
    assertThat(Bean.shared).isEqualTo(4);
  }

  @Test
  void theHandleIsErasedAndTheGenericTypeIsResolved() {
    assertThat(Accessors.getter(reflector, "value").type().returnType()).isEqualTo(Object.class);
    PropertyResolver resolver = new PropertyResolver(new DefaultReflectorFactory());
    assertThat(resolver.readType(reflector.getType(), "value")).isEqualTo(String.class);
    assertThat(resolver.writeType(reflector.getType(), "value")).isEqualTo(String.class);
  }

  @Test
  void callsAPrivateConstructor() throws Throwable {
    MethodHandle constructor = Accessors.constructor(Bean.class.getDeclaredConstructor(long.class));
    assertThat(((Bean) constructor.invokeExact(8L)).id).isEqualTo(8);
  }

  @Test
  void callsAPublicMethodOfAHiddenJdkClass() throws Throwable {
    Object entry = Map.entry("k", 1);
    assertThat((Object) Accessors.getter(new Reflector(entry.getClass()), "key").invokeExact(entry))
        .isEqualTo("k");
  }

  @Test
  void aMissingPropertyFailsAtOnceAndAnAmbiguousOneWhenCalled() {
    assertThatThrownBy(() -> Accessors.setter(reflector, "tgas"))
        .isInstanceOf(ReflectionException.class)
        .hasMessageContaining("Did you mean tags?");
    MethodHandle either = Accessors.setter(reflector, "either");
    assertThatThrownBy(() -> either.invoke(bean, null))
        .isInstanceOf(ReflectionException.class)
        .hasMessageContaining("Rename all but one");
  }

  @Test
  void aForeignInvokerIsCalledAndItsExceptionUnwrapped() throws Throwable {
    Invoker foreign =
        new Invoker() {
          @Override
          public Object invoke(Object target, Object[] args) throws InvocationTargetException {
            if (args.length > 0) {
              throw new InvocationTargetException(new IllegalStateException("got " + args[0]));
            }
            return 42;
          }

          @Override
          public Class<?> getType() {
            return int.class;
          }
        };
    Reflector custom =
        new Reflector(Bean.class) {
          @Override
          public Invoker getGetInvoker(String name) {
            return foreign;
          }

          @Override
          public Invoker getSetInvoker(String name) {
            return foreign;
          }
        };
    assertThat((int) Accessors.getter(custom, "any").invokeExact(bean)).isEqualTo(42);
    assertThatThrownBy(() -> Accessors.setter(custom, "any").invoke(bean, 3))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("got 3");
  }
}
