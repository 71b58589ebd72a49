package dev.spoonbill.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.cache.decorators.BlockingCache;
import dev.spoonbill.cache.decorators.FifoCache;
import dev.spoonbill.cache.decorators.LoggingCache;
import dev.spoonbill.cache.decorators.LruCache;
import dev.spoonbill.cache.decorators.ScheduledCache;
import dev.spoonbill.cache.decorators.SerializedCache;
import dev.spoonbill.cache.decorators.SoftCache;
import dev.spoonbill.cache.decorators.SynchronizedCache;
import dev.spoonbill.cache.decorators.WeakCache;
import dev.spoonbill.cache.impl.PerpetualCache;
import dev.spoonbill.datasource.pooled.PooledDataSource;
import dev.spoonbill.datasource.unpooled.UnpooledDataSource;
import java.beans.Statement;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicMembersTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        BlockingCache.class,
        FifoCache.class,
        LoggingCache.class,
        LruCache.class,
        ScheduledCache.class,
        SerializedCache.class,
        SoftCache.class,
        SynchronizedCache.class,
        WeakCache.class,
        JCache.class,
        PooledDataSource.class,
        UnpooledDataSource.class
      })
  void nothingInternalIsInheritedAndReflectionCanCallEveryMethod(Class<?> type) {
    assertThat(Stream.<Class<?>>iterate(type, each -> each != null, Class::getSuperclass))
        .flatMap(each -> Stream.concat(Stream.of(each), Stream.of(each.getInterfaces())).toList())
        .noneMatch(each -> each.getName().contains(".internal."));
    assertThat(type.getMethods())
        .allMatch(method -> Modifier.isPublic(method.getDeclaringClass().getModifiers()));
  }

  @Test
  void aBeanContainerCanSetAnInheritedProperty() throws Exception {
    Cache cache = new LruCache(new PerpetualCache("shop"));
    new Statement(cache, "setSize", new Object[] {1}).execute();
    cache.putObject(1, "a");
    cache.putObject(2, "b");
    assertThat(cache.getSize()).isOne();
  }
}
