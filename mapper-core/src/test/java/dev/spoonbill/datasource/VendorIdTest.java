package dev.spoonbill.datasource;

import static dev.spoonbill.datasource.Fixtures.properties;
import static dev.spoonbill.datasource.Fixtures.stackTraceOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.mapping.DatabaseIdProvider;
import dev.spoonbill.mapping.VendorDatabaseIdProvider;
import java.sql.SQLException;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;

class VendorIdTest {
  @Test
  void theVendorIdComesFromTheProductName() throws SQLException {
    try (SpiedDatabase database = new SpiedDatabase()) {
      DatabaseIdProvider provider = new VendorDatabaseIdProvider();
      assertThat(provider.getDatabaseId(database)).isEqualTo("H2");
      provider.setProperties(properties());
      assertThat(provider.getDatabaseId(database)).isEqualTo("H2");
      provider.setProperties(properties("H", "short", "Oracle", "oracle"));
      assertThat(provider.getDatabaseId(database)).isEqualTo("short");
      provider.setProperties(properties("H", "short", "H2", "long", "2", "short"));
      assertThat(provider.getDatabaseId(database)).isEqualTo("long");
      provider.setProperties(properties("h2", "lower"));
      assertThat(provider.getDatabaseId(database)).isNull();
      assertThat(database.open).hasValue(0);
    }
  }

  @Test
  void aDatabaseThatIsDownGivesNoVendorIdButAnError() {
    JdbcDataSource down = new JdbcDataSource();
    down.setURL("jdbc:h2:relative;PASSWORD=hunter2");
    Throwable failure = catchThrowable(() -> new VendorDatabaseIdProvider().getDatabaseId(down));
    assertThat(failure).isInstanceOf(BuilderException.class).hasCauseInstanceOf(SQLException.class);
    assertThat(stackTraceOf(failure)).doesNotContain("hunter2");
  }
}
