package dev.spoonbill.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.internal.plugin.PluginTargets;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.reflection.SystemMetaObject;
import dev.spoonbill.session.Configuration;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PluginTest {
  static class Target implements ParameterHandler {
    @Override
    public Object getParameterObject() {
      return "value";
    }

    @Override
    public void setParameters(PreparedStatement ps) throws SQLException {
      throw new SQLException("refused");
    }
  }

  @Intercepts(
      @Signature(
          type = ParameterHandler.class,
          method = "getParameterObject",
          args = {}))
  static class Suffix implements Interceptor {
    private final String suffix;

    Suffix(String suffix) {
      this.suffix = suffix;
    }

    @Override
    public Object intercept(Invocation invocation) throws Throwable {
      return invocation.proceed() + suffix;
    }
  }

  static class Unannotated implements Interceptor {
    @Override
    public Object intercept(Invocation invocation) throws Throwable {
      return invocation.proceed();
    }
  }

  @Intercepts(
      @Signature(
          type = ParameterHandler.class,
          method = "setParameters",
          args = PreparedStatement.class))
  static class PassThrough extends Unannotated {}

  @Intercepts(
      @Signature(
          type = ParameterHandler.class,
          method = "setParameter",
          args = {}))
  static class Misspelt extends Unannotated {}

  @Intercepts(
      @Signature(
          type = Supplier.class,
          method = "get",
          args = {}))
  static class Elsewhere extends Unannotated {}

  static class OwnWrapping extends Unannotated {
    @Override
    public Object plugin(Object target) {
      return target;
    }
  }

  private final Target target = new Target();

  @Test
  void theLastInterceptorAddedIsTheOutermost() {
    InterceptorChain chain = new InterceptorChain();
    chain.addInterceptor(new Suffix("-inner"));
    chain.addInterceptor(new Suffix("-outer"));
    assertThat(((ParameterHandler) chain.pluginAll(target)).getParameterObject())
        .isEqualTo("value-inner-outer");
  }

  @Test
  void aTargetThatNoSignatureNamesIsLeftAlone() {
    assertThat(Plugin.wrap(target, new Elsewhere())).isSameAs(target);
  }

  @Test
  void theTargetsExceptionArrivesUnwrappedWhetherInterceptedOrNot() {
    for (Interceptor interceptor : List.of(new PassThrough(), new Suffix(""))) {
      ParameterHandler wrapped = (ParameterHandler) interceptor.plugin(target);
      assertThatThrownBy(() -> wrapped.setParameters(null))
          .isExactlyInstanceOf(SQLException.class)
          .hasMessage("refused");
    }
  }

  @Test
  void aProxyIsUnwrappedWithMetaObjectAndNoJvmFlag() {
    Object twice = new Suffix("").plugin(new PassThrough().plugin(target));
    MetaObject meta = SystemMetaObject.forObject(twice);
    assertThat(meta.hasGetter("h")).isTrue();
    assertThat(meta.getValue("h.target.h.target")).isSameAs(target);
  }

  @Test
  void missingAndMisspeltSignaturesAreExplained() {
    assertThatThrownBy(() -> Plugin.wrap(target, new Unannotated()))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("@Intercepts");
    assertThatThrownBy(() -> Plugin.wrap(target, new Misspelt()))
        .isInstanceOf(PluginException.class)
        .hasMessageEndingWith("Did you mean setParameters(PreparedStatement)?");
  }

  @Test
  void aRefusedPluginIsNotListed() {
    Configuration configuration = new Configuration();
    assertThatThrownBy(() -> configuration.addInterceptor(new Misspelt()))
        .isInstanceOf(PluginException.class);
    assertThat(configuration.getInterceptors()).isEmpty();
  }

  @Test
  void onlyTheFourSeamsCanBeIntercepted() {
    Supplier<String> other = () -> "x";
    Supplier<?> wrapped = (Supplier<?>) Plugin.wrap(other, new Elsewhere());
    assertThatThrownBy(wrapped::get).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aSeamIsRuledOutOnlyForTheDefaultPluginMethod() {
    assertThat(PluginTargets.mayWrap(new PassThrough(), ParameterHandler.class)).isTrue();
    assertThat(PluginTargets.mayWrap(new PassThrough(), Executor.class)).isFalse();
    assertThat(PluginTargets.mayWrap(new OwnWrapping(), Executor.class)).isTrue();
  }
}
