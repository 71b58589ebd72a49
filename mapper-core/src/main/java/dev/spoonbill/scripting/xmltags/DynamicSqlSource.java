package dev.spoonbill.scripting.xmltags;

import dev.spoonbill.mapping.SqlSource;

/** SQL that may differ from call to call. Plugins tell such statements apart by this type. */
public abstract class DynamicSqlSource implements SqlSource {
  protected DynamicSqlSource() {}
}
