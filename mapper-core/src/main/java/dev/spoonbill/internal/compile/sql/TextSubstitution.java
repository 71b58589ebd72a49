package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.definition.SqlNode;
import dev.spoonbill.internal.expression.Expression;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Text with <code>${}</code>, whose values become part of the SQL. */
final class TextSubstitution implements CompiledNode {
  private final Template template;
  private final Location location;
  private final List<Function<Rendering, @Nullable Object>> pieces = new ArrayList<>();

  static boolean isNeededBy(String text) {
    return text.contains("${") && Tokens.split(text, "${").stream().anyMatch(Tokens.Piece::token);
  }

  TextSubstitution(Template template, SqlNode.Sql sql) {
    this.template = template;
    this.location = sql.location();
    for (Tokens.Piece piece : Tokens.split(sql.text(), "${")) {
      if (piece.token()) {
        Expression expression = template.expression(piece.text(), sql.locate(piece.offset()));
        pieces.add(expression::evaluate);
      } else {
        pieces.add(out -> piece.text());
      }
    }
  }

  @Override
  public void render(Rendering out) {
    out.dependsOnValues();
    StringBuilder text = new StringBuilder();
    for (Function<Rendering, @Nullable Object> piece : pieces) {
      text.append(Objects.toString(piece.apply(out), ""));
    }
    out.append(template.snippetOf(text.toString(), location));
  }
}
