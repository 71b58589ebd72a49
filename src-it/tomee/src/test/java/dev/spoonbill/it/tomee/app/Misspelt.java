package dev.spoonbill.it.tomee.app;

import dev.spoonbill.annotations.Param;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.cdi.Mapper;

/** Its statement reads a parameter that the method lacks. */
@Mapper
public interface Misspelt {
  @Select("select #{custmer}")
  String echo(@Param("customer") String customer);
}
