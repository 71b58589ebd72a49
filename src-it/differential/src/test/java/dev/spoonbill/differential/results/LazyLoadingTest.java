package dev.spoonbill.differential.results;

import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.differential.results.Model.Author;
import dev.spoonbill.differential.results.Model.Blog;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSession;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Differential
class LazyLoadingTest {
  private static Configuration current;

  static Configuration getConfiguration() {
    return current;
  }

  private static SqlSession open(Lab lab) {
    Model.create(lab);
    current = lab.configuration();
    current.setLazyLoadingEnabled(true);
    lab.load(
        """
        <resultMap id='blog' type='Blog'><association property='author' column='author_id' select='author'/>
          <association property='any' column='id' select='author' fetchType='eager'/><collection property='posts' column='id' select='posts'/></resultMap>
        <select id='blog' resultMap='blog'>select id, title, author_id + 1 author_id from blog where id = #{id}</select>
        <select id='author' resultType='Author'>select * from author where id = #{id}</select>
        <select id='posts' resultType='Post'>select id from post where blog_id = #{id} order by id</select>""");
    return lab.open();
  }

  @ParameterizedTest
  @CsvSource({"false, toString, false", "false, getTitle, true", "true, equals, false"})
  void aCallLoadsWhatItTriggers(boolean aggressive, String trigger, boolean closed, Lab lab) {
    lab.configuration().setAggressiveLazyLoading(aggressive);
    lab.configuration().setLazyLoadTriggerMethods(Set.of(trigger));
    // The order in which several properties load is open, so those steps are compared sorted.
    for (Function<Blog, Object> call :
        List.<Function<Blog, Object>>of(
            Blog::getAuthor,
            Blog::getTitle,
            Blog::toString,
            blog -> {
              blog.setAuthor(new Author());
              return blog.getAuthor();
            })) {
      SqlSession session = current == lab.configuration() ? lab.open() : open(lab);
      Blog blog = session.selectOne("blog", 1);
      if (closed) {
        session.close();
      }
      int from = lab.get().size();
      Object result = call.apply(blog);
      lab.get().subList(from, lab.get().size()).sort(null);
      lab.see(List.of(result, blog));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSerializedObjectLoadsThroughTheConfigurationFactory(boolean hasFactory, Lab lab)
      throws Exception {
    lab.configuration().setConfigurationFactory(hasFactory ? LazyLoadingTest.class : null);
    Blog blog = open(lab).selectOne("blog", 1);
    blog.getAuthor();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(blog);
    Blog copy =
        (Blog)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
              @Override
              protected Class<?> resolveClass(ObjectStreamClass type)
                  throws ClassNotFoundException {
                return Class.forName(type.getName(), false, Blog.class.getClassLoader());
              }
            }.readObject();
    lab.see(copy.getAuthor());
    lab.attempt("pending", copy::getPosts);
  }
}
