package dev.spoonbill.differential.results;

import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import java.util.stream.Stream;
import org.hsqldb.jdbc.JDBCDataSource;
import org.junit.jupiter.api.Test;

/** Statements that return several result sets. */
@Differential
class ResultSetsTest {
  @Test
  void laterResultSetsFillTheirParents(Lab lab) throws SQLException {
    Model.create(lab);
    JDBCDataSource database = new JDBCDataSource();
    database.setUrl("jdbc:hsqldb:mem:" + UUID.randomUUID());
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(
          """
          create procedure everything() reads sql data dynamic result sets 3 begin atomic
            declare b cursor with return for select * from (values (1, 1), (2, 1), (3, null)) t(id, author_id);
            declare a cursor with return for select * from (values (1, 'ann'), (2, 'bob')) t(id, name);
            declare p cursor with return for select * from (values (10, 1, 'x'), (11, 2, null), (10, 1, 'y'), (12, 1, 'x')) t(id, blog_id, tag);
            open b; open a; open p; end""");
    }
    lab.connect(database);
    lab.load(
        """
        <resultMap id='author' type='Author'/><resultMap id='number' type='int'/>
        <resultMap id='post' type='Post'><id property='id' column='id'/><collection property='tags' ofType='string'><result column='tag'/></collection></resultMap>
        <resultMap id='blog' type='Blog'><id property='id' column='id'/>
          <association property='author' resultMap='author' resultSet='authors' column='author_id' foreignColumn='id'/>
          <collection property='posts' resultMap='post' resultSet='posts' column='id' foreignColumn='blog_id'/></resultMap>
        <select id='linked' statementType='CALLABLE' resultMap='blog' resultSets='blogs,authors,posts'>{call everything()}</select>
        <select id='apart' statementType='CALLABLE' resultMap='number,author,post'>{call everything()}</select>
        <select id='first' statementType='CALLABLE' resultMap='author'>{call everything()}</select>""");
    Stream.of("linked", "apart", "first").forEach(id -> lab.see(lab.open().selectList(id)));
  }
}
