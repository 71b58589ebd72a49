package dev.spoonbill.differential.results;

import static dev.spoonbill.differential.results.Model.JOIN;
import static dev.spoonbill.differential.results.Model.SHARED;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.session.RowBounds;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which rows reach the caller, in each way that a session hands them out. */
@Differential
class RowBoundsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "safeRowBoundsEnabled=false",
        "safeRowBoundsEnabled=true",
        "useColumnLabel=false",
        "autoMappingUnknownColumnBehavior=FAILING",
        "autoMappingUnknownColumnBehavior=WARNING"
      })
  void listsHandlersAndCursorsGetTheRowsWithinTheBounds(String setting, Lab lab) {
    Model.create(lab, setting);
    lab.load(
        SHARED
            + "<select id='flat' resultType='Post'>select id, title name from post order by id</select>"
            + "<select id='scroll' resultSetType='SCROLL_INSENSITIVE' resultType='int'>select id from post order by id</select>"
            + "<select id='ordered' resultOrdered='true' resultMap='news'>"
            + JOIN.replace("order by", "order by b.id,")
            + "</select><select id='joined' resultMap='news'>"
            + JOIN
            + "</select>");
    for (String id :
        setting.startsWith("useColumnLabel")
            ? List.of("flat")
            : List.of("flat", "scroll", "ordered", "joined")) {
      for (RowBounds bounds :
          List.of(
              RowBounds.DEFAULT, new RowBounds(1, 1), new RowBounds(0, 2), new RowBounds(9, 2))) {
        String label = id + " " + bounds.getOffset() + "+" + bounds.getLimit();
        lab.attempt("list " + label, () -> lab.open().selectList(id, null, bounds));
        lab.attempt(
            "handler " + label,
            () -> {
              List<Object> seen = new ArrayList<>();
              lab.open()
                  .select(
                      id,
                      null,
                      bounds,
                      context -> {
                        seen.add(List.of(context.getResultCount(), context.getResultObject()));
                        if (context.getResultCount() == 2) {
                          context.stop();
                        }
                      });
              return seen;
            });
        if (!id.equals("joined") && !setting.contains("FAILING")) {
          lab.attempt("cursor " + label, () -> walk(lab.open().selectCursor(id, null, bounds)));
        }
      }
    }
  }

  private static List<Object> walk(Cursor<Object> cursor) {
    List<Object> seen =
        new ArrayList<>(List.of(cursor.isOpen(), cursor.isConsumed(), cursor.getCurrentIndex()));
    for (Object result : cursor) {
      seen.addAll(List.of(result, cursor.isOpen(), cursor.isConsumed(), cursor.getCurrentIndex()));
    }
    seen.addAll(
        List.of(
            cursor.isOpen(),
            cursor.isConsumed(),
            cursor.getCurrentIndex(),
            catchThrowable(cursor::iterator).getClass()));
    return seen;
  }
}
