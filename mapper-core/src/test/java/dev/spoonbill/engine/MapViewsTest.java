package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.annotations.Param;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.type.BaseTypeHandler;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeReference;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MapViewsTest {
  @RegisterExtension final Shop shop = new Shop();

  static class Naming<T> extends BaseTypeHandler<T> {
    private final String name;

    Naming(String name) {
      this.name = name;
    }

    @Override
    public void setNonNullParameter(PreparedStatement s, int i, T value, JdbcType type)
        throws SQLException {
      s.setString(i, name);
    }

    @Override
    public T getNullableResult(ResultSet row, String label) {
      throw new UnsupportedOperationException();
    }

    @Override
    public T getNullableResult(ResultSet row, int column) {
      throw new UnsupportedOperationException();
    }

    @Override
    public T getNullableResult(CallableStatement call, int position) {
      throw new UnsupportedOperationException();
    }
  }

  interface Views {
    @Select(
        """
        <script>select concat(
          <foreach collection="map.keySet()" item="it">#{it},</foreach>
          <foreach collection="map.values()" item="it">#{it},</foreach>
          <foreach collection="map.entrySet()" index="key" item="it">#{key}, #{it}</foreach>)</script>""")
    String handlers(@Param("map") Map<List<String>, List<Integer>> map);
  }

  @Test
  void aLoopOverAViewOfAMapKnowsTheMapsTypeArguments() {
    var registry = shop.configuration.getTypeHandlerRegistry();
    registry.register(new TypeReference<List<String>>() {}, new Naming<>("S"));
    registry.register(new TypeReference<List<Integer>>() {}, new Naming<>("I"));
    registry.register(new TypeReference<List<Long>>() {}, new Naming<>("L"));
    assertThat(shop.mapper(Views.class).handlers(Map.of(List.of(), List.of()))).isEqualTo("SISI");
  }
}
