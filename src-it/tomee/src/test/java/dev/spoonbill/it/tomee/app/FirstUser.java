package dev.spoonbill.it.tomee.app;

import dev.spoonbill.cdi.Database;
import dev.spoonbill.it.server.app.Where;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;

/** Calls mappers before the application's context is initialized. */
@Singleton
@Startup
@DataSourceDefinition(
    name = "java:app/jdbc/defined",
    className = "org.h2.jdbcx.JdbcDataSource",
    url = "jdbc:h2:mem:defined")
public class FirstUser {
  @Inject Where reference;

  @Inject
  @Database("defined")
  Where defined;

  private String databases;

  @PostConstruct
  void start() {
    databases = reference.database() + " " + defined.database();
  }

  public String databases() {
    return databases;
  }
}
