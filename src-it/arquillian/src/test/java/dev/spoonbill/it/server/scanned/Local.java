package dev.spoonbill.it.server.scanned;

import dev.spoonbill.annotations.Select;

/** A mapper in WEB-INF/classes that only a package scan finds. */
public interface Local {
  @Select("select database()")
  Name database();
}
