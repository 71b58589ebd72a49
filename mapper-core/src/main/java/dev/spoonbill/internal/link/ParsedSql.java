package dev.spoonbill.internal.link;

import dev.spoonbill.internal.definition.SqlNode;
import java.lang.reflect.Type;
import java.util.List;

/** A SQL source that Spoonbill has parsed. */
public interface ParsedSql {
  /** What it was made from, which validation reads. */
  List<SqlNode> nodes();

  /** Before the first call, tells it the generic type of its parameter object. */
  void declareParameter(Type type);
}
