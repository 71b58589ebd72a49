package dev.spoonbill.internal.definition;

import dev.spoonbill.internal.text.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result map.
 *
 * @param type null in a nested map that takes its type from the property or map around it
 * @param parent the id of the map that it extends
 */
public record ResultMapDef(
    String id,
    @Nullable TypeRef type,
    @Nullable String parent,
    @Nullable Boolean autoMapping,
    List<MappingDef> mappings,
    @Nullable DiscriminatorDef discriminator,
    Location location) {

  /** A discriminator: its column, and the result map for each value. */
  public record DiscriminatorDef(MappingDef column, List<CaseDef> cases) {}

  /**
   * One value of a discriminator.
   *
   * @param inline the map named by {@code resultMap} if it is written in place, in which case it
   *     also has the mappings of the map around it
   */
  public record CaseDef(String value, String resultMap, @Nullable ResultMapDef inline) {}
}
