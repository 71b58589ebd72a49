package dev.spoonbill.internal.link;

import dev.spoonbill.internal.definition.ResultMapDef;
import dev.spoonbill.internal.definition.StatementDef;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the linker has been given, for validation to go through. */
public final class Declarations {
  private final Map<String, StatementDef> statements = new LinkedHashMap<>();
  private final Map<String, ResultMapDef> resultMaps = new LinkedHashMap<>();

  /** An element that was left out. The message starts with its place. */
  public record LinkError(String subject, String message) {}

  /** For each id, the statement that applies to the current database. */
  public Map<String, StatementDef> statements() {
    return statements;
  }

  /** The result maps, with those written inside others. */
  public Map<String, ResultMapDef> resultMaps() {
    return resultMaps;
  }
}
