package dev.spoonbill.differential.results;

import dev.spoonbill.annotations.AutomapConstructor;
import dev.spoonbill.annotations.Param;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.reflection.SystemMetaObject;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The classes that results are mapped to, and the tables that they come from. */
final class Model {
  static final String JOIN =
      "select b.id, b.title, b.kind, a.id a_id, a.name a_name, p.id p_id, p.title p_title, t.tag p_tag from blog b left join author a on a.id = b.author_id"
          + " left join post p on p.blog_id = b.id left join tag t on t.post_id = p.id order by p.id nulls last, t.tag";

  /** Result maps and selects that other elements can refer to. */
  static final String SHARED =
      """
      <resultMap id='author' type='Author'><id property='id' column='id'/><result property='name' column='name'/></resultMap>
      <resultMap id='post' type='Post'><id property='id' column='id'/><result property='title' column='title'/><collection property='tags' ofType='string'><result column='tag'/></collection></resultMap>
      <resultMap id='base' type='Blog'><id property='id' column='id'/><result property='title' column='title'/></resultMap>
      <resultMap id='news' type='News' extends='base'><result property='kind' column='kind'/><collection property='posts' resultMap='post' columnPrefix='p_'/></resultMap>
      <resultMap id='back' type='Post'><association property='blog' column='blog_id' select='circular'/></resultMap>
      <resultMap id='circular' type='Blog'><id property='id' column='id'/><collection property='posts' column='id' select='postsBack'/></resultMap>
      <select id='authorOf' resultType='Author'>select * from author where id = #{id}</select>
      <select id='typedAuthor' parameterType='long' resultType='Author'>select * from author where id = #{id}</select>
      <select id='postsOf' resultType='Post'>select id, title from post where blog_id = #{id} order by id</select>
      <select id='postsBy' resultType='Post'>select id from post where blog_id = #{id} and title &lt;&gt; #{title} order by id</select>
      <select id='postsByBean' parameterType='Post' resultType='Post'>select id from post where blog_id = #{id} order by id</select>
      <select id='postsBack' resultMap='back'>select * from post where blog_id = #{id} order by id</select>
      <select id='circular' resultMap='circular'>select * from blog where id = #{id}</select>""";

  private Model() {}

  static void create(Lab lab) {
    lab.sql(
        """
        create table author(id int, name varchar(9), birth_year int); insert into author values (1, 'ann', 1970), (2, 'bob', null);
        create table blog(id int, title varchar(9), kind varchar(9), author_id int); insert into blog values (1, 'one', 'news', 1), (2, 'two', 'diary', 1), (3, null, null, null);
        create table post(id int, title varchar(9), blog_id int); insert into post values (10, 'a', 1), (11, 'b', 2), (12, 'a', 1);
        create table tag(post_id int, tag varchar(9)); insert into tag values (10, 'x'), (10, 'y'), (12, 'x')""");
    lab.alias(
        Author.class,
        Blog.class,
        News.class,
        Post.class,
        Fixed.class,
        Several.class,
        Marked.class,
        Person.class,
        Counter.class,
        Sub.class);
  }

  /** Also applies settings, written as {@code name=value} with spaces between them. */
  static void create(Lab lab, String setting) {
    create(lab);
    MetaObject settings = SystemMetaObject.forObject(lab.configuration());
    for (String each : setting.split(" ")) {
      String[] parts = each.split("=");
      Class<?> type = settings.getSetterType(parts[0]);
      settings.setValue(
          parts[0],
          type == boolean.class
              ? Boolean.valueOf(parts[1])
              : Arrays.stream(type.getEnumConstants())
                  .filter(constant -> constant.toString().equals(parts[1]))
                  .findFirst()
                  .orElseThrow());
    }
  }

  public static class Author implements Serializable {
    Integer id;
    String name = "unset";
    int birthYear = -1;
  }

  public static class Blog implements Serializable {
    Integer id;
    String title;
    Author author;
    List<Post> posts;
    Set<Post> unique;
    Post[] array;
    Object any;
    Map<String, Object> extra;

    public Author getAuthor() {
      return author;
    }

    public void setAuthor(Author author) {
      this.author = author;
    }

    public List<Post> getPosts() {
      return posts;
    }

    public String getTitle() {
      return title;
    }

    @Override
    public String toString() {
      return "blog";
    }
  }

  public static class News extends Blog {
    String kind;
  }

  public static class Post implements Serializable {
    Integer id;
    String title;
    Blog blog;
    List<String> tags;
  }

  static class Fixed {
    final Integer id;
    final String name;
    Author author;

    Fixed(@Param("id") Integer id, @Param("name") String name) {
      this.id = id;
      this.name = name;
    }
  }

  static class Several {
    final Object made;

    Several(int id) {
      made = "int " + id;
    }

    Several(String name, Author author) {
      made = List.of(name, author);
    }

    Several(int id, String name, Integer year) {
      made = id + name + year;
    }
  }

  static class Marked {
    final String made;

    Marked(int id) {
      made = "plain";
    }

    @AutomapConstructor
    Marked(int id, String name) {
      made = id + name;
    }
  }

  record Person(int id, String name, Integer birthYear) {}

  record Counter(int birthYear) {}

  static class Base<K> {
    K id;
    private List<K> name;

    void setId(K id) {
      this.id = id;
    }
  }

  static class Sub extends Base<Long> {}
}
