package dev.spoonbill.it.contract.app;

import dev.spoonbill.annotations.Insert;
import dev.spoonbill.annotations.Mapper;
import dev.spoonbill.annotations.One;
import dev.spoonbill.annotations.Param;
import dev.spoonbill.annotations.Result;
import dev.spoonbill.annotations.ResultType;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.mapping.FetchType;
import dev.spoonbill.session.ResultHandler;
import java.util.List;
import java.util.stream.Stream;

/** It has the core's annotation, which CDI does not discover by itself. */
@Mapper
public interface Notes {
  @Insert("insert into note (text) values (#{text})")
  int add(String text);

  @Select("select text from note order by text")
  List<String> all();

  @Select("select text from note where text = #{text} for update")
  String lock(String text);

  @Select("${sql}")
  String addBySelect(@Param("sql") String sql, @Param("text") String text);

  @Select("select text from note order by text")
  @ResultType(String.class)
  void each(ResultHandler<String> handler);

  @Select("select text from note order by text")
  Cursor<String> cursor();

  @Select("select text from note order by text")
  Stream<String> stream();

  @Select("select count(*) from note where text <> #{text}")
  int countOthers(String text);

  @Select("select #{text} as text")
  @Result(
      property = "others",
      column = "text",
      one = @One(select = "countOthers", fetchType = FetchType.LAZY))
  Neighbours neighbours(String text);

  /** Runs for longer than any test's timeout unless it is cancelled. */
  @Select("select x from slow")
  double slow();

  class Neighbours {
    private Integer others;

    public Integer getOthers() {
      return others;
    }

    public void setOthers(Integer others) {
      this.others = others;
    }
  }
}
