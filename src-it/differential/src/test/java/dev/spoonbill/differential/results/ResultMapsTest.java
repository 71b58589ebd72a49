package dev.spoonbill.differential.results;

import static dev.spoonbill.differential.results.Model.JOIN;
import static dev.spoonbill.differential.results.Model.SHARED;

import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.reflection.factory.DefaultObjectFactory;
import dev.spoonbill.reflection.wrapper.MapWrapper;
import dev.spoonbill.reflection.wrapper.ObjectWrapper;
import dev.spoonbill.reflection.wrapper.ObjectWrapperFactory;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Differential
class ResultMapsTest {
  private static final String AUTHORS = "select * from author order by id";
  private static final String BLOGS = "select * from blog order by id";

  private static List<String> settings() {
    return List.of(
        "cacheEnabled=true",
        "mapUnderscoreToCamelCase=true",
        "autoMappingBehavior=NONE",
        "autoMappingBehavior=FULL",
        "callSettersOnNulls=true",
        "returnInstanceForEmptyRow=true",
        "argNameBasedConstructorAutoMapping=true mapUnderscoreToCamelCase=true",
        "localCacheScope=STATEMENT");
  }

  @ParameterizedTest
  @MethodSource("settings")
  void columnsFindTheirPropertiesAndArguments(String setting, Lab lab) {
    Model.create(lab, setting);
    int id = 0;
    for (String type :
        List.of(
            "Author",
            "map",
            "java.util.LinkedHashMap",
            "int",
            "string",
            "object",
            "Fixed",
            "Several",
            "Marked",
            "Person",
            "Counter",
            "Sub",
            "Blog")) {
      for (String sql :
          List.of(
              AUTHORS,
              "select id, name from author order by id",
              "select birth_year from author order by id",
              "select 1 id, 2 id",
              "select name, id from author order by id",
              "select id \"author.id\", name \"AUTHOR.NAME\", birth_year \"extra.year\" from author order by 1")) {
        String name = "s" + id++;
        lab.load("<select id='" + name + "' resultType='" + type + "'>" + sql + "</select>");
        // A label that stands twice fails for some constructors on both engines, but at different
        // steps.
        BiConsumer<String, Lab.Action> record = sql.contains("2 id") ? lab::outcome : lab::attempt;
        record.accept(type + " from " + sql, () -> lab.open().selectList(name));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("settings")
  void eachKindOfMappingFillsItsProperty(String setting, Lab lab) {
    Model.create(lab, setting);
    lab.load(SHARED);
    String id = "<id property='id' column='id'/>";
    String[][] cases = {
      {
        AUTHORS,
        "type='Author'><result property='name' column='ID'/><result property='birthYear' column='absent'/>"
      },
      {
        AUTHORS,
        "type='Author' autoMapping='false'><result property='birthYear' column='birth_year'/>"
      },
      {AUTHORS, "type='Author' autoMapping='true'><result column='name'/>"},
      {AUTHORS, "type='Author'><result property='nothing' column='name'/>"},
      {AUTHORS, "type='Author'><result property='id' column='name'/>"},
      {
        AUTHORS,
        "type='map'><result property='key' column='id' javaType='string'/><result property='a.b' column='name'/>"
      },
      {AUTHORS, "type='Author' extends='author'><result property='name' column='birth_year'/>"},
      {AUTHORS, "type='string'><result column='name'/>"},
      {
        AUTHORS,
        "type='Fixed'><constructor><idArg column='id' javaType='int'/><arg column='name' javaType='string'/></constructor>"
      },
      {
        AUTHORS,
        "type='Fixed'><constructor><arg name='name' column='birth_year'/><arg name='id' column='birth_year'/></constructor>"
      },
      {
        AUTHORS,
        "type='Fixed'><constructor><arg column='absent' javaType='int'/><arg column='name' javaType='string'/></constructor>"
      },
      {AUTHORS, "type='Fixed'><constructor><arg column='id' javaType='long'/></constructor>"},
      {
        AUTHORS,
        "type='Fixed'><constructor><arg name='id' column='id'/><arg name='other' column='id'/></constructor>"
      },
      {
        AUTHORS,
        "type='Several'><constructor><arg column='name' javaType='string'/><arg column='id' javaType='Author' select='authorOf'/></constructor>"
      },
      {
        AUTHORS,
        "type='Several'><constructor><idArg column='name' javaType='string'/><arg javaType='Author' resultMap='author'/></constructor>"
      },
      {BLOGS, "type='Blog'><association property='author' column='author_id' select='authorOf'/>"},
      {
        BLOGS,
        "type='Blog'><result property='extra.id' column='id'/><association property='author' column='author_id' select='typedAuthor'/>"
      },
      {
        BLOGS,
        "type='Blog'><association property='any' column='id' select='postsOf'/><collection property='posts' column='id' select='postsOf'/><collection property='array' column='id' select='postsOf'/>"
      },
      {
        BLOGS,
        "type='Blog'><collection property='unique' column='id' select='postsOf' javaType='java.util.LinkedHashSet'/>"
      },
      {
        BLOGS,
        "type='Blog'><collection property='posts' column='{id=id, title=title}' select='postsBy'/>"
      },
      {BLOGS, "type='Blog'><collection property='posts' column='{id=id}' select='postsByBean'/>"},
      {
        BLOGS,
        "type='Blog'><association property='any' javaType='Post' column='id' select='postsOf'/>"
      },
      {BLOGS, "type='Blog'><association property='author' column='absent' select='authorOf'/>"},
      {BLOGS, "type='Blog' extends='circular'>"},
      {
        BLOGS,
        "type='Blog'><result property='title' column='title'/><discriminator column='kind' javaType='string'><case value='news' resultType='News'><result property='kind' column='id'/></case>"
            + "<case value='null' resultType='map'/></discriminator>"
      },
      {
        JOIN,
        "type='Blog' extends='base'><discriminator column='kind' javaType='string'><case value='news' resultMap='news'/></discriminator>"
      },
      {
        JOIN,
        "type='Blog' extends='base'><association property='author' resultMap='author' columnPrefix='a_'/><collection property='posts' resultMap='post' columnPrefix='p_'/>"
      },
      {JOIN, "type='Blog'><collection property='posts' resultMap='post' columnPrefix='p_'/>"},
      {
        JOIN,
        "type='Blog'>" + id + "<collection property='posts' resultMap='post' columnPrefix='none_'/>"
      },
      {
        JOIN,
        "type='Blog'>"
            + id
            + "<collection property='posts' ofType='Post' columnPrefix='p_' notNullColumn='tag' autoMapping='true'/>"
      },
      {
        JOIN,
        "type='Blog'>"
            + id
            + "<collection property='posts' ofType='Post'><result property='title' column='p_title'/></collection>"
      },
      {
        JOIN,
        "type='Blog'>"
            + id
            + "<collection property='posts' ofType='Post'><id property='id' column='p_id'/><association property='blog' resultMap='@'/></collection>"
      },
      {
        JOIN,
        "type='Blog'>"
            + id
            + "<association property='any' javaType='Post' columnPrefix='p_'>"
            + id
            + "</association>"
      },
      {
        JOIN,
        "type='map'>"
            + id
            + "<association property='author' javaType='map' columnPrefix='a_' autoMapping='true'/><collection property='posts' javaType='list' resultMap='post' columnPrefix='p_'/>"
      },
      {
        JOIN,
        "type='Fixed'><constructor><idArg column='id' javaType='int'/><arg column='title' javaType='string'/></constructor><association property='author' resultMap='author' columnPrefix='a_'/>"
      },
    };
    for (int i = 0; i < cases.length; i++) {
      String name = "r" + i;
      String[] each = cases[i];
      lab.attempt(
          each[1],
          () -> {
            lab.load(
                "<resultMap id='"
                    + name
                    + "' "
                    + each[1].replace("@", name)
                    + "</resultMap><select id='"
                    + name
                    + "' resultMap='"
                    + name
                    + "'>"
                    + each[0]
                    + "</select>");
            return lab.open().selectList(name);
          });
    }
  }

  @Test
  void aUsersFactoriesCreateAndFillResults(Lab lab) {
    Model.create(lab, "mapUnderscoreToCamelCase=true");
    lab.configuration()
        .setObjectFactory(
            new DefaultObjectFactory() {
              @Override
              public <T> T create(Class<T> type, List<Class<?>> types, List<Object> arguments) {
                Class<?> chosen =
                    Map.<Class<?>, Class<?>>of(
                            Model.Blog.class, Model.News.class, List.class, LinkedList.class)
                        .getOrDefault(type, type);
                return type.cast(super.create(chosen, types, arguments));
              }
            });
    lab.configuration()
        .setObjectWrapperFactory(
            new ObjectWrapperFactory() {
              @Override
              public boolean hasWrapperFor(Object object) {
                return object instanceof TreeMap;
              }

              @Override
              @SuppressWarnings("unchecked")
              public ObjectWrapper getWrapperFor(MetaObject metaObject, Object object) {
                return new MapWrapper(metaObject, (Map<String, Object>) object) {
                  @Override
                  public String findProperty(String name, boolean camelCase) {
                    return name.toLowerCase(Locale.ROOT);
                  }
                };
              }
            });
    lab.load(
        SHARED
            + "<select id='blogs' resultType='Blog'>"
            + BLOGS
            + "</select><select id='maps' resultType='java.util.TreeMap'>"
            + AUTHORS
            + "</select>"
            + "<select id='people' resultType='Person'>"
            + AUTHORS
            + "</select><select id='joined' resultMap='news'>"
            + JOIN
            + "</select>");
    Stream.of("blogs", "maps", "people", "joined")
        .forEach(id -> lab.attempt(id, () -> lab.open().selectList(id)));
  }
}
