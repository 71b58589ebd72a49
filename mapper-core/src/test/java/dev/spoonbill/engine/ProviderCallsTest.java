package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.annotations.Param;
import dev.spoonbill.annotations.SelectProvider;
import dev.spoonbill.executor.statement.StatementHandler;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.Intercepts;
import dev.spoonbill.plugin.Invocation;
import dev.spoonbill.plugin.Signature;
import dev.spoonbill.reflection.SystemMetaObject;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.StringTypeHandler;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeping a provider's compiled text lets no call affect a later one. */
class ProviderCallsTest {
  @RegisterExtension final Shop shop = new Shop();

  interface Echo {
    @SelectProvider(type = Given.class, method = "sql")
    String select(@Param("sql") String sql, @Param("value") String value);
  }

  public static class Given {
    public static String sql(@Param("sql") String sql) {
      return sql;
    }
  }

  static class Cipher extends StringTypeHandler {
    @Override
    public void setNonNullParameter(PreparedStatement s, int i, String value, JdbcType type)
        throws SQLException {
      s.setString(i, "enc(" + value + ")");
    }
  }

  @Intercepts(
      @Signature(
          type = StatementHandler.class,
          method = "prepare",
          args = {Connection.class, Integer.class}))
  static class EncryptsOnce implements Interceptor {
    private boolean done;

    @Override
    public Object intercept(Invocation call) throws Throwable {
      if (!done) {
        done = true;
        var mappings = ((StatementHandler) call.getTarget()).getBoundSql().getParameterMappings();
        SystemMetaObject.forObject(mappings.get(0)).setValue("typeHandler", new Cipher());
      }
      return call.proceed();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"select #{value}", "<script>select <if test='true'>#{value}</if></script>"})
  void aPluginsChangeToAMappingLastsForOneCall(String sql) {
    shop.configuration.addInterceptor(new EncryptsOnce());
    Echo echo = shop.mapper(Echo.class);
    assertThat(echo.select(sql, "a")).isEqualTo("enc(a)");
    assertThat(echo.select(sql, "b")).isEqualTo("b");
  }

  @Test
  void aChangedVariableReachesTheNextCall() {
    Properties variables = new Properties();
    shop.configuration.setVariables(variables);
    Echo echo = shop.mapper(Echo.class);
    for (String tenant : new String[] {"north", "south"}) {
      variables.setProperty("tenant", tenant);
      assertThat(echo.select("select '${tenant}'", null)).isEqualTo(tenant);
    }
  }
}
