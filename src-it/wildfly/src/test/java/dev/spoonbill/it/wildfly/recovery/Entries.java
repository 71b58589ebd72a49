package dev.spoonbill.it.wildfly.recovery;

import dev.spoonbill.annotations.CacheNamespace;
import dev.spoonbill.annotations.Insert;
import dev.spoonbill.annotations.Mapper;
import dev.spoonbill.annotations.Select;
import java.util.List;

/** Both databases have this table. */
@Mapper
@CacheNamespace
public interface Entries {
  @Insert("insert into entry (text) values (#{text})")
  int add(String text);

  @Select("select text from entry order by text")
  List<String> all();
}
