package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.compile.PropertyPath;
import dev.spoonbill.mapping.ParameterMapping;
import dev.spoonbill.session.Configuration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names by which plugins know the values of each iteration of a loop, such as {@code
 * __frch_item_0}. A value has one name however often it is used, as a plugin may encrypt each that
 * it finds.
 */
final class IterationNames {
  static final String PREFIX = "__frch_";

  private final Rendering out;
  private final Variables variables;
  private final @Nullable String[] byVariable;
  private final Map<Integer, String> bySlot = new HashMap<>();
  private int iteration = -1;

  IterationNames(Rendering out, Variables variables) {
    this.out = out;
    this.variables = variables;
    byVariable = new String[variables.names().size()];
  }

  /** Iterations are numbered through all loops of a call. */
  void startIteration(int item, int index) {
    iteration++;
    for (int variable : new int[] {index, item}) {
      Object stored = out.stored(variable);
      if (stored != null) {
        byVariable[variable] = name(variables.names().get(variable), stored);
      }
    }
  }

  /** Notes that the slot at this position reads a variable's present value. */
  @SuppressWarnings("ReferenceEquality")
  void use(int position, int variable) {
    String name = variable == Variables.NONE ? null : byVariable[variable];
    if (name != null && out.stored(Variables.NONE, name) == out.stored(variable)) {
      bySlot.put(position, name);
    } else {
      bySlot.remove(position);
    }
  }

  /**
   * A copy of the slot's mapping, which a plugin may change for this call alone, under a name that
   * reaches the value which the slot has at this position.
   */
  @SuppressWarnings("ReferenceEquality")
  ParameterMapping mapping(
      Configuration configuration, int position, ParameterSlot slot, @Nullable Object root) {
    ParameterMapping mapping = slot.path().result(out.parameter(), root).mapping();
    String rootName = slot.path().rootName();
    String name = bySlot.get(position);
    if (name == null
        && root != null
        && (root != out.stored(slot.path().variable(), rootName)
            || !PropertyPath.isPlain(rootName))) {
      iteration++;
      name = name(rootName, root);
    }
    String property = mapping.getProperty();
    return Mappings.copy(
            configuration,
            mapping,
            name == null ? property : name + property.substring(rootName.length()))
        .build();
  }

  private String name(String variable, Object stored) {
    String name = PREFIX + variable.replace('.', '_').replace('[', '_') + "_" + iteration;
    out.assign(Variables.NONE, name, stored);
    return name;
  }
}
