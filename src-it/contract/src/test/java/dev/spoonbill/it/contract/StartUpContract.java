package dev.spoonbill.it.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.it.contract.app.Notes;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

/** Mistakes that stop a deployment, with the file, the line and the cause, and with no password. */
public abstract class StartUpContract {
  private static final String PASSWORD = "s3cret-w0rd";
  private static final String DATA_SOURCE = "<property name='data_source' value='jdbc/enlisted'/>";

  /** What the container threw, with all causes, and what it logged meanwhile. */
  public record Failure(String thrown, String log) {
    public static Failure of(Throwable thrown, String log) {
      StringWriter trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      return new Failure(trace.toString(), log);
    }
  }

  /** Deploys {@link Notes} with this as META-INF/mapper-config.xml, and fails if that works. */
  protected abstract Failure deployBroken(String configuration) throws Exception;

  private static String file(String environment, String manager, String dataSource) {
    return """
        <configuration>
          <environments default='%s'>
            <environment id='main'>
              <transactionManager type='MANAGED'>
                %s
              </transactionManager>
              <dataSource type='JNDI'>
                <property name='env.java.naming.security.credentials' value='%s'/>
                %s
              </dataSource>
            </environment>
          </environments>
        </configuration>
        """
        .formatted(environment, manager, PASSWORD, dataSource);
  }

  private void expect(String configuration, int line, String... cause) throws Exception {
    Failure failure = deployBroken(configuration);
    assertThat(failure.thrown())
        .contains("META-INF/mapper-config.xml:" + line + ":")
        .contains(cause);
    assertThat(failure.log()).isNotBlank();
    assertThat(failure.thrown() + failure.log()).doesNotContain(PASSWORD);
  }

  @Test
  void aMissingJndiNameStopsTheDeployment() throws Exception {
    expect(
        file("main", "", "<property name='data_source' value='jdbc/nowhere'/>"), 9, "jdbc/nowhere");
  }

  @Test
  void soDoesOneThatIsMissingFromTheApplicationsOwnContext() throws Exception {
    expect(
        file("main", "", "<property name='data_source' value='java:comp/env/jdbc/nowhere'/>"),
        9,
        "java:comp/env/jdbc/nowhere");
  }

  @Test
  void aNameThatIsNoDataSourceStopsTheDeployment() throws Exception {
    expect(
        file("main", "", "<property name='data_source' value='greeting'/>"),
        9,
        "greeting",
        "java.lang.String",
        "DataSource");
  }

  @Test
  void aMissingDataSourcePropertyStopsTheDeployment() throws Exception {
    expect(file("main", "", ""), 7, "data_source");
  }

  @Test
  void anUnknownEnvironmentStopsTheDeployment() throws Exception {
    expect(file("mian", "", DATA_SOURCE), 2, "no environment mian", "main");
  }

  @Test
  void aMisspeltBooleanStopsTheDeployment() throws Exception {
    expect(
        file("main", "<property name='closeConnection' value='flase'/>", DATA_SOURCE),
        5,
        "closeConnection",
        "flase");
  }
}
