package dev.spoonbill.it.contract;

import static jakarta.transaction.Transactional.TxType.MANDATORY;
import static jakarta.transaction.Transactional.TxType.NEVER;
import static jakarta.transaction.Transactional.TxType.REQUIRED;
import static jakarta.transaction.Transactional.TxType.REQUIRES_NEW;
import static jakarta.transaction.Transactional.TxType.SUPPORTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.it.contract.app.Attributes;
import dev.spoonbill.it.contract.app.Boom;
import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.it.contract.app.SpoonbillAttributes;
import dev.spoonbill.it.contract.app.Step;
import dev.spoonbill.session.SqlSession;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.transaction.Transactional.TxType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every transaction attribute inside every other, for EJBs and CDI beans, with each outcome. */
public abstract class NestingContract extends Contract {
  private enum Failure {
    NONE,
    INNER,
    OUTER
  }

  /** What the outer method writes through, and so what it holds during the inner call. */
  private enum Sessions {
    INJECTED,
    INJECTED_WITH_AN_OPEN_CURSOR,
    OPENED_BY_HAND
  }

  private record Call(String style, TxType type) {
    void run(Step step) throws Exception {
      if (style.equals("spoonbill")) {
        CDI.current().select(SpoonbillAttributes.class).get().plain(step);
        return;
      }
      Attributes bean = attributes(style);
      switch (type) {
        case REQUIRED -> bean.required(step);
        case REQUIRES_NEW -> bean.requiresNew(step);
        case MANDATORY -> bean.mandatory(step);
        case SUPPORTS -> bean.supports(step);
        case NOT_SUPPORTED -> bean.notSupported(step);
        case NEVER -> bean.never(step);
      }
    }

    @Override
    public String toString() {
      return style + " " + type;
    }
  }

  /** What the specifications say of one call inside another. */
  private record Nesting(Call outer, Call inner) {
    boolean outerHasTransaction() {
      return Set.of(REQUIRED, REQUIRES_NEW, MANDATORY).contains(outer.type());
    }

    boolean isAllowed() {
      return inner.type() != (outerHasTransaction() ? NEVER : MANDATORY);
    }

    boolean joins() {
      return outerHasTransaction() && Set.of(REQUIRED, MANDATORY, SUPPORTS).contains(inner.type());
    }

    boolean begins() {
      return !joins() && Set.of(REQUIRED, REQUIRES_NEW).contains(inner.type());
    }

    List<String> committedAfter(Failure failure) {
      boolean outerStays =
          !outerHasTransaction()
              || failure == Failure.NONE
              || (failure == Failure.INNER && !joins());
      boolean innerStays = joins() ? outerStays : !begins() || failure != Failure.INNER;
      return Stream.of("after", "before", "inner")
          .filter(text -> text.equals("inner") ? innerStays : outerStays)
          .toList();
    }
  }

  @Test
  void eachWriteEndsWithTheTransactionThatItWasMadeIn() throws Exception {
    assertEveryNesting(Sessions.INJECTED);
  }

  @Test
  void anOpenCursorStaysInItsOwnTransaction() throws Exception {
    assertEveryNesting(Sessions.INJECTED_WITH_AN_OPEN_CURSOR);
  }

  @Test
  void aSessionOpenedByHandWritesInTheTransactionThatItWasOpenedIn() throws Exception {
    assertEveryNesting(Sessions.OPENED_BY_HAND);
  }

  private void assertEveryNesting(Sessions sessions) throws Exception {
    List<Call> calls =
        Container.current().styles().stream()
            .flatMap(style -> Stream.of(TxType.values()).map(type -> new Call(style, type)))
            .collect(Collectors.toCollection(ArrayList::new));
    calls.add(new Call("spoonbill", REQUIRED));
    List<String> wrong = new ArrayList<>();
    for (Call outer : calls) {
      for (Call inner : calls) {
        Nesting nesting = new Nesting(outer, inner);
        for (Failure failure :
            nesting.isAllowed() ? List.of(Failure.values()) : List.<Failure>of()) {
          List<String> expected = nesting.committedAfter(failure);
          List<String> actual = run(nesting, failure, sessions);
          if (!actual.equals(expected)) {
            wrong.add(
                "%s > %s, failure %s: %s, not %s"
                    .formatted(outer, inner, failure, actual, expected));
          }
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  /** What was committed, followed by anything else that was amiss. */
  private List<String> run(Nesting nesting, Failure failure, Sessions sessions) throws Exception {
    Observer.execute("delete from note");
    List<String> remarks = new ArrayList<>();
    Step inner = () -> use(sessions, notes -> inner(notes, nesting, failure, remarks));
    Step outer = () -> use(sessions, notes -> outer(notes, nesting, failure, inner));
    Call first = nesting.outer();
    try {
      if (first.type() == MANDATORY) {
        attributes(first.style()).required(() -> first.run(outer));
      } else {
        first.run(outer);
      }
    } catch (Boom expected) {
      assertThat(failure).isNotEqualTo(Failure.NONE);
    } catch (RuntimeException e) {
      remarks.add(e + " " + e.getCause());
    }
    return Stream.concat(Observer.committed().stream(), remarks.stream()).toList();
  }

  private interface Body {
    void run(Notes notes) throws Exception;
  }

  private void use(Sessions sessions, Body body) throws Exception {
    switch (sessions) {
      case INJECTED -> body.run(app.notes);
      case INJECTED_WITH_AN_OPEN_CURSOR -> {
        try (Cursor<String> open = app.notes.cursor()) {
          body.run(app.notes);
          // It fails if the inner call has cost it its connection.
          open.forEach(text -> {});
        }
      }
      case OPENED_BY_HAND -> {
        try (SqlSession own = app.factory.openSession()) {
          body.run(own.getMapper(Notes.class));
        }
      }
    }
  }

  private static void outer(Notes notes, Nesting nesting, Failure failure, Step inner)
      throws Exception {
    notes.add("before");
    try {
      nesting.inner().run(inner);
    } catch (Boom e) {
      if (nesting.joins()) {
        throw e;
      }
    }
    notes.add("after");
    if (failure == Failure.OUTER) {
      throw new Boom();
    }
  }

  private static void inner(Notes notes, Nesting nesting, Failure failure, List<String> remarks) {
    boolean seesOuterWrite = nesting.joins() || !nesting.outerHasTransaction();
    if (notes.all().contains("before") != seesOuterWrite) {
      remarks.add("wrong transaction");
    }
    notes.add("inner");
    if (failure == Failure.INNER) {
      throw new Boom();
    }
  }
}
