package dev.spoonbill.it.weld;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.annotations.Select;
import dev.spoonbill.cdi.JtaTransactionInterceptor;
import dev.spoonbill.cdi.Mapper;
import dev.spoonbill.cdi.SessionFactoryProvider;
import dev.spoonbill.datasource.unpooled.UnpooledDataSource;
import dev.spoonbill.it.contract.Container;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.session.SqlSessionFactoryBuilder;
import dev.spoonbill.session.defaults.DefaultSqlSessionFactory;
import dev.spoonbill.transaction.jdbc.JdbcTransactionFactory;
import dev.spoonbill.transaction.managed.ManagedTransactionFactory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.util.Nonbinding;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Qualifier;
import jakarta.transaction.TransactionManager;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.jboss.weld.environment.se.Weld;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Applications written for mybatis-cdi, which produce their own factories. */
class ProducerTest {
  @Mapper
  public interface Where {
    @Select("select lower(database())")
    String database();
  }

  @Qualifier
  @Retention(RetentionPolicy.RUNTIME)
  @interface Region {
    String value();

    @Nonbinding
    String comment() default "";
  }

  static SqlSessionFactory factory(String name) {
    DataSource dataSource = new UnpooledDataSource("org.h2.Driver", "jdbc:h2:mem:" + name, "", "");
    return new SqlSessionFactoryBuilder()
        .build(new Configuration(new Environment(name, new JdbcTransactionFactory(), dataSource)));
  }

  @Dependent
  static class Only {
    @Produces
    @ApplicationScoped
    @SessionFactoryProvider
    SqlSessionFactory only() {
      return factory("only");
    }
  }

  @Dependent
  static class Several {
    @Produces
    @ApplicationScoped
    @SessionFactoryProvider
    @Named("one")
    SqlSessionFactory one() {
      return factory("one");
    }

    @Produces
    @SessionFactoryProvider
    @Named("two")
    SqlSessionFactory two() {
      return factory("two");
    }

    @Produces
    @ApplicationScoped
    @SessionFactoryProvider
    @Region("north")
    SqlSessionFactory north() {
      return factory("north");
    }

    @Produces
    @ApplicationScoped
    @SessionFactoryProvider
    @Region("south")
    SqlSessionFactory south() {
      return factory("south");
    }
  }

  @Dependent
  static class Choosy {
    @Inject
    @Named("one")
    Where one;

    @Inject @Named Where two;

    @Inject
    @Region(value = "north", comment = "does not bind")
    Where north;

    @Inject
    @Region("south")
    SqlSession south;
  }

  @Dependent
  static class Plain {
    @Inject Where where;
  }

  @Dependent
  static class Lost {
    @Inject
    @Region("west")
    Where west;
  }

  @BeforeAll
  static void bindServices() throws Exception {
    Services.bind();
  }

  @Test
  void aProducerWinsOverTheFileWhichIsNeverRead() throws Exception {
    Weld weld =
        new Weld()
            .addBeanClasses(Only.class, Plain.class)
            .enableInterceptors(JtaTransactionInterceptor.class);
    try (App app = new App(Map.of("mybatis-config.xml", "not XML"), weld)) {
      assertThat(app.get(Plain.class).where.database()).isEqualTo("only");
    }
  }

  @Test
  void namesAndQualifiersChooseAmongProducers() throws Exception {
    try (App app = new App(Map.of(), Several.class, Choosy.class)) {
      Choosy client = app.get(Choosy.class);
      assertThat(List.of(client.one.database(), client.two.database(), client.north.database()))
          .containsExactly("one", "two", "north");
      assertThat(client.south.getConfiguration().getEnvironment().getId()).isEqualTo("south");
    }
  }

  @Dependent
  static class Unenlisted {
    @Produces
    @ApplicationScoped
    SqlSessionFactory unenlisted() {
      DataSource plain = new UnpooledDataSource("org.h2.Driver", "jdbc:h2:mem:plain", "", "");
      return new SqlSessionFactoryBuilder()
          .build(new Configuration(new Environment("own", new ManagedTransactionFactory(), plain)));
    }
  }

  @Test
  void sessionsOpenedByHandAreCheckedThoughNoMapperWasEverInjected() throws Exception {
    TransactionManager transactions = Container.WELD.transactionManager();
    try (App app = new App(Map.of(), Unenlisted.class);
        SqlSession session = app.get(SqlSessionFactory.class).openSession()) {
      transactions.begin();
      try {
        assertThatThrownBy(session::getConnection)
            .hasMessageContaining("takes no part in the JTA transaction");
      } finally {
        transactions.rollback();
      }
    }
  }

  @Dependent
  static class Routing {
    @Produces
    SqlSessionFactory byTenant() {
      return new DefaultSqlSessionFactory(null) {
        @Override
        public Configuration getConfiguration() {
          throw new IllegalStateException("No tenant is chosen.");
        }
      };
    }
  }

  @Test
  void aFactoryOfTheApplicationsOwnKindIsNotAskedForItsConfiguration() throws Exception {
    try (App app = new App(Map.of(), Routing.class)) {
      assertThat(app.get(SqlSessionFactory.class)).isInstanceOf(DefaultSqlSessionFactory.class);
    }
  }

  @Test
  void aMissingOrAmbiguousFactoryNamesTheInjectionPoint() {
    assertThatThrownBy(() -> new App(Map.of(), Several.class, Lost.class))
        .hasMessageContainingAll("Unsatisfied", "Lost.west");
    assertThatThrownBy(() -> new App(Map.of(), Several.class, Plain.class))
        .hasMessageContainingAll("Ambiguous", "Plain.where");
  }
}
