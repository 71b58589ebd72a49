package dev.spoonbill.internal.compile.sql;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.expression.Expression;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.ParameterMapping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state of one call while its template is rendered: pieces, slots and variables. */
final class Rendering {
  private static final int MAX_RESERVED = 1 << 20;
  private static final int SPARE = 8;
  private static final SqlPiece[] NO_PIECES = {};
  private static final ParameterSlot[] NO_SLOTS = {};
  private static final @Nullable Object[] NO_ROOTS = {};

  private final Template template;
  private final @Nullable Object parameter;

  private final @Nullable Object[] variables;
  private final @Nullable IterationNames iterations;
  private @Nullable Map<String, Object> assigned;
  private SqlPiece[] pieces = NO_PIECES;
  private int length;
  private ParameterSlot[] slots = NO_SLOTS;
  private @Nullable Object[] roots = NO_ROOTS;
  private int count;
  private int written;
  private int trims;
  private int loops;
  private @Nullable Snippet separator;
  private @Nullable Snippet unclosed;
  private @Nullable ConditionResults results;
  private boolean decidedByConditions = true;

  /** A point that the call can be cut back to. */
  record Mark(int length, int count, int written, @Nullable Snippet separator) {}

  Rendering(Template template, @Nullable Object parameter, boolean namesIterations) {
    this.template = template;
    this.parameter = parameter;
    variables = new Object[template.variables().names().size()];
    variables[Variables.PARAMETER] = Variables.wrap(parameter);
    variables[Variables.DATABASE_ID] = Variables.wrap(template.configuration().getDatabaseId());
    iterations = namesIterations ? new IterationNames(this, template.variables()) : null;
  }

  /** Prepares for snippets. Until then it only serves expressions. */
  void begin(@Nullable ConditionResults conditions) {
    results = conditions;
    pieces = new SqlPiece[20];
    slots = new ParameterSlot[8];
    roots = new Object[8];
  }

  boolean test(Expression condition) {
    return results == null ? condition.test(this) : results.test(condition, this);
  }

  /** Whether any call whose conditions give the same results has the same SQL and slots so far. */
  boolean isDecidedByConditions() {
    return decidedByConditions;
  }

  void dependsOnValues() {
    decidedByConditions = false;
  }

  ParameterSlot[] slots() {
    return Arrays.copyOf(slots, count);
  }

  @Nullable Object parameter() {
    return parameter;
  }

  /** Grows with each snippet that is more than white space. */
  int written() {
    return written;
  }

  /** A variable's wrapped value, or null when it is unset. */
  @Nullable Object stored(int variable) {
    return variable == Variables.NONE ? null : variables[variable];
  }

  /** As {@link #stored(int)}, also for a name that only an expression has assigned. */
  @Nullable Object stored(int variable, String name) {
    return variable == Variables.NONE && assigned != null ? assigned.get(name) : stored(variable);
  }

  void store(int variable, @Nullable Object wrapped) {
    if (variable != Variables.NONE) {
      variables[variable] = wrapped;
    }
  }

  void assign(int variable, String name, @Nullable Object value) {
    decidedByConditions = false;
    store(variable, Variables.wrap(value));
    if (variable == Variables.NONE) {
      assigned = assigned != null ? assigned : new HashMap<>();
      assigned.put(name, Variables.wrap(value));
    }
  }

  /** Sets what is to be written before the next snippet that is more than white space. */
  void separateWith(@Nullable Snippet next) {
    separator = next;
  }

  void enterLoop() {
    loops++;
  }

  /** Starts an iteration, once its item and index are stored. */
  void startIteration(int item, int index) {
    if (iterations != null) {
      iterations.startIteration(item, index);
    }
  }

  void leaveLoop() {
    loops--;
  }

  /** Starts a region that counts as one snippet, and inside which snippets get no space between. */
  void enterTrim(CompiledTrim trim, @Nullable Snippet prefix) {
    writeSeparator();
    addPiece(trim);
    trims++;
    addSlots(prefix);
  }

  void leaveTrim(@Nullable Snippet suffix) {
    addSlots(suffix);
    trims--;
    addPiece(SqlPiece.END_OF_TRIM);
  }

  /** Whether the trim that has just ended, and began after the mark, gives only white space. */
  @SuppressWarnings("ReferenceEquality")
  boolean trimIsBlank(CompiledTrim trim, Mark mark) {
    int from = mark.length;
    while (pieces[from] != trim) {
      from++;
    }
    int separatorSlots = mark.separator == null ? 0 : mark.separator.slots().length;
    return count == mark.count + separatorSlots
        && SqlWriter.of(pieces, from, length).trim().isEmpty();
  }

  Mark mark() {
    return new Mark(length, count, written, separator);
  }

  /** Makes room for what was added since the mark to come that many times more, up to a limit. */
  void reserveRepeats(Mark mark, int times) {
    long morePieces = Math.min((long) (length - mark.length) * times, MAX_RESERVED) + SPARE;
    long moreSlots = Math.min((long) (count - mark.count) * times, MAX_RESERVED) + SPARE;
    // An inner loop asks again and again, so an array at least doubles.
    if (length + morePieces > pieces.length + SPARE) {
      pieces = Arrays.copyOf(pieces, (int) Math.max(length + morePieces, 2L * pieces.length));
    }
    if (count + moreSlots > slots.length + SPARE) {
      slots = Arrays.copyOf(slots, (int) Math.max(count + moreSlots, 2L * slots.length));
      roots = Arrays.copyOf(roots, slots.length);
    }
  }

  void discardSince(Mark mark) {
    length = mark.length;
    count = mark.count;
    written = mark.written;
    separator = mark.separator;
  }

  void append(Snippet snippet) {
    if (!snippet.blank()) {
      writeSeparator();
      written++;
    }
    if (unclosed == null) {
      write(snippet);
    } else {
      write(
          template.snippetOf(
              unclosed.unclosed() + (trims == 0 ? " " : "") + snippet.written(),
              unclosed.location()));
    }
  }

  private void writeSeparator() {
    Snippet pending = separator;
    if (pending != null) {
      separator = null;
      append(pending);
    }
  }

  private void addPiece(SqlPiece piece) {
    if (length == pieces.length) {
      pieces = Arrays.copyOf(pieces, 4 * length);
    }
    pieces[length++] = piece;
  }

  private void write(Snippet snippet) {
    addPiece(snippet);
    unclosed = snippet.unclosed() == null ? null : snippet;
    addSlots(snippet);
  }

  private void addSlots(@Nullable Snippet snippet) {
    if (snippet == null) {
      return;
    }
    ParameterSlot[] added = snippet.slots();
    if (count + added.length > slots.length) {
      slots = Arrays.copyOf(slots, 2 * (count + added.length));
      roots = Arrays.copyOf(roots, slots.length);
    }
    for (ParameterSlot slot : added) {
      // In a loop each iteration keeps its own value. Elsewhere a variable's last value counts.
      roots[count] = loops > 0 ? stored(slot.path().variable()) : null;
      if (iterations != null) {
        iterations.use(count, slot.path().variable());
      }
      slots[count++] = slot;
    }
  }

  RenderedSql finish() {
    for (int i = 0; i < count; i++) {
      if (roots[i] == null) {
        roots[i] =
            assigned == null
                ? stored(slots[i].path().variable())
                : stored(slots[i].path().variable(), slots[i].path().rootName());
      }
      decidedByConditions &= roots[i] == null;
    }
    if (unclosed != null) {
      addPiece(Snippet.plain(String.valueOf(unclosed.unclosed()), unclosed.location()));
    }
    return new RenderedSql(template.texts().of(pieces, length), parameter, slots, roots, count);
  }

  /** The same call as plugins know it, in which each iteration's values have names of their own. */
  BoundSql finishForPlugins() {
    String sql = finish().sql();
    List<ParameterMapping> mappings = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      mappings.add(
          requireNonNull(iterations).mapping(template.configuration(), i, slots[i], roots[i]));
    }
    BoundSql bound = new BoundSql(template.configuration(), sql, mappings, parameter);
    Map<String, @Nullable Object> named = bound.getAdditionalParameters();
    for (int i = 0; i < variables.length; i++) {
      Object stored = variables[i];
      if (stored != null) {
        named.put(template.variables().names().get(i), Variables.unwrap(stored));
      }
    }
    if (assigned != null) {
      assigned.forEach((name, stored) -> named.put(name, Variables.unwrap(stored)));
    }
    return bound;
  }
}
