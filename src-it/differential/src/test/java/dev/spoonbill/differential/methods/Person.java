package dev.spoonbill.differential.methods;

import dev.spoonbill.differential.harness.Lab;

/** The table that these tests share: its row, and some statements on it. */
public class Person {
  static final String ALL = "select * from person order by id";
  static final String IDS = "select id from person order by id";
  static final String ONE = "select * from person where id = 1";
  static final String NONE = "select id from person where false";
  static final String TOUCH = "update person set name = name";

  Integer id;
  String name;

  static Person named(String name) {
    Person person = new Person();
    person.name = name;
    return person;
  }

  static void createTable(Lab lab) {
    lab.sql(
        "create table person(id int auto_increment primary key, name varchar(20)); insert into person(name) values ('ann'), ('bob'), (null)");
  }
}
