package dev.spoonbill.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.datasource.Warnings;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.scripting.LanguageDriver;
import dev.spoonbill.scripting.ScriptingException;
import dev.spoonbill.transaction.jdbc.JdbcTransactionFactory;
import org.junit.jupiter.api.Test;

class ConfigurationTest {
  private final Configuration configuration = new Configuration();

  @Test
  @SuppressWarnings("deprecation")
  void switchingOffMultipleResultSetsWarnsThatItChangesNothing() {
    try (Warnings warnings = new Warnings()) {
      configuration.setMultipleResultSetsEnabled(true);
      assertThat(warnings.lines()).isEmpty();
      configuration.setMultipleResultSetsEnabled(false);
      assertThat(warnings.lines()).singleElement().asString().contains("always enabled");
    }
  }

  @Test
  void anUnusableLanguageDriverIsRefusedWithTheReason() {
    assertThatThrownBy(() -> configuration.setDefaultScriptingLanguage(LanguageDriver.class))
        .isInstanceOf(ScriptingException.class)
        .hasMessageEndingWith("it is an interface. Name a concrete class.");
  }

  @Test
  void anIncompleteEnvironmentIsNamed() {
    Environment.Builder audit =
        new Environment.Builder("audit").transactionFactory(new JdbcTransactionFactory());
    assertThatThrownBy(audit::build)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("The environment audit needs a data source.");
  }
}
