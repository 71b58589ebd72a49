package dev.spoonbill.cache;

import dev.spoonbill.builder.xml.XMLMapperBuilder;
import dev.spoonbill.datasource.Warnings;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.TransactionIsolationLevel;
import dev.spoonbill.session.defaults.DefaultSqlSessionFactory;
import dev.spoonbill.transaction.jdbc.JdbcTransactionFactory;
import java.io.StringReader;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Configurations that share one H2 database and one map, as the nodes of a cluster would. */
final class Grid implements AfterEachCallback {
  final Warnings warnings = new Warnings();
  final Map<Object, Object> entries = new ConcurrentHashMap<>();
  private final JdbcDataSource dataSource = new JdbcDataSource();

  Grid() {
    dataSource.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
    run(
        "create table item(id int primary key, name varchar(20)); insert into item values (1, 'pen')");
  }

  /** Goes past the caches, so a node that still answers with the old value has had a hit. */
  void run(String sql) {
    try (Connection connection = dataSource.getConnection()) {
      connection.createStatement().execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  Node node() {
    return node("");
  }

  Node node(String attributes) {
    Node node = new Node();
    node.load("shop", node.cache(attributes, ""));
    return node;
  }

  final class Node {
    final URI uri = URI.create("map:" + UUID.randomUUID());
    final MapProvider.Link link = new MapProvider.Link(entries);
    final Configuration configuration =
        new Configuration(new Environment("test", new JdbcTransactionFactory(), dataSource));

    Node() {
      MapProvider.LINKS.put(uri, link);
    }

    String cache(String attributes, String properties) {
      return "<cache type='JCACHE' %s>%s%s%s</cache>"
          .formatted(
              attributes,
              property("provider", MapProvider.class.getName()),
              property("uri", uri.toString()),
              properties);
    }

    void load(String namespace, String elements) {
      String xml =
          """
          <mapper namespace='%s'>%s
            <select id='name' resultType='string'>select name from item where id = 1</select>
            <select id='count' resultType='int' useCache='false'>select count(*) from item</select>
            <update id='rename'>update item set name = #{name}</update>
            <update id='touch'>update item set name = name where id = 0</update>
          </mapper>"""
              .formatted(namespace, elements);
      new XMLMapperBuilder(
              new StringReader(xml),
              configuration,
              namespace + ".xml",
              configuration.getSqlFragments())
          .parse();
    }

    SqlSession open() {
      return new DefaultSqlSessionFactory(configuration).openSession();
    }

    /** Its first statement fixes what it sees of all tables. */
    SqlSession openSnapshot() {
      return new DefaultSqlSessionFactory(configuration)
          .openSession(TransactionIsolationLevel.SERIALIZABLE);
    }

    <T> T select(String statement, Object parameter) {
      try (SqlSession session = open()) {
        return session.selectOne(statement, parameter);
      }
    }

    String name() {
      return select("shop.name", null);
    }

    void rename(String name) {
      try (SqlSession session = open()) {
        session.update("shop.rename", name);
        session.commit();
      }
    }
  }

  static String property(String name, String value) {
    return "<property name='" + name + "' value='" + value + "'/>";
  }

  @Override
  public void afterEach(ExtensionContext context) {
    warnings.close();
    MapProvider.LINKS.clear();
    run("shutdown");
  }
}
