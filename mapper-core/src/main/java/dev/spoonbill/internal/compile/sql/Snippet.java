package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Text with its <code>#{}</code> turned into {@code ?} marks and slots.
 *
 * @param written the text as it was
 * @param unclosed the end of the text from a <code>#{</code> that a later snippet has to close
 */
@SuppressWarnings("ArrayRecordComponent")
record Snippet(
    String written,
    String sql,
    ParameterSlot[] slots,
    boolean blank,
    @Nullable String unclosed,
    Location location)
    implements CompiledNode, SqlPiece {
  private static final ParameterSlot[] NO_SLOTS = {};

  static Snippet plain(String text, Location location) {
    return new Snippet(text, text, NO_SLOTS, text.trim().isEmpty(), null, location);
  }

  static Snippet of(String text, Location location, Function<Tokens.Piece, ParameterSlot> slotFor) {
    int open = text.indexOf("#{", text.lastIndexOf('}') + 1);
    boolean unclosed = open == 0 || (open > 0 && text.charAt(open - 1) != '\\');
    StringBuilder sql = new StringBuilder();
    List<ParameterSlot> slots = new ArrayList<>();
    for (Tokens.Piece piece : Tokens.split(unclosed ? text.substring(0, open) : text, "#{")) {
      sql.append(piece.token() ? "?" : piece.text());
      if (piece.token()) {
        slots.add(slotFor.apply(piece));
      }
    }
    return new Snippet(
        text,
        sql.toString(),
        slots.toArray(NO_SLOTS),
        text.trim().isEmpty(),
        unclosed ? text.substring(open) : null,
        location);
  }

  @Override
  public void render(Rendering out) {
    out.append(this);
  }
}
