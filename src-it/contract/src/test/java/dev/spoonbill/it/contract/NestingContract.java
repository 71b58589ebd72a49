package dev.spoonbill.it.contract;

import static jakarta.transaction.Transactional.TxType.MANDATORY;
import static jakarta.transaction.Transactional.TxType.NEVER;
import static jakarta.transaction.Transactional.TxType.REQUIRED;
import static jakarta.transaction.Transactional.TxType.REQUIRES_NEW;
import static jakarta.transaction.Transactional.TxType.SUPPORTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.exceptions.PersistenceException;
import dev.spoonbill.it.contract.app.Attributes;
import dev.spoonbill.it.contract.app.Boom;
import dev.spoonbill.it.contract.app.Step;
import jakarta.transaction.Transactional.TxType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every transaction attribute inside every other, for EJBs and CDI beans, with each outcome. */
public abstract class NestingContract extends Contract {
  private enum Failure {
    NONE,
    INNER,
    OUTER
  }

  private record Call(String style, TxType type) {
    void run(Step step) throws Exception {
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

    /** Payara enlists no connection in such a transaction. */
    boolean isRefused() {
      return Container.current().isGlassFishOrPayara()
          && begins()
          && outer.style().equals("ejb")
          && inner.style().equals("cdi");
    }
  }

  @Test
  void eachWriteEndsWithTheTransactionThatItWasMadeIn() throws Exception {
    List<Call> calls =
        Container.current().styles().stream()
            .flatMap(style -> Stream.of(TxType.values()).map(type -> new Call(style, type)))
            .toList();
    List<String> wrong = new ArrayList<>();
    for (Call outer : calls) {
      for (Call inner : calls) {
        Nesting nesting = new Nesting(outer, inner);
        for (Failure failure :
            nesting.isAllowed() ? List.of(Failure.values()) : List.<Failure>of()) {
          List<String> expected = new ArrayList<>(nesting.committedAfter(failure));
          if (nesting.isRefused()) {
            expected.remove("inner");
            expected.add("refused");
          }
          List<String> actual = run(nesting, failure);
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
  private List<String> run(Nesting nesting, Failure failure) throws Exception {
    Observer.execute("delete from note");
    List<String> remarks = new ArrayList<>();
    Step outer =
        () -> {
          app.notes.add("before");
          try {
            nesting.inner().run(() -> inner(nesting, failure, remarks));
          } catch (Boom e) {
            if (nesting.joins()) {
              throw e;
            }
          }
          app.notes.add("after");
          if (failure == Failure.OUTER) {
            throw new Boom();
          }
        };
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

  private void inner(Nesting nesting, Failure failure, List<String> remarks) {
    try {
      boolean seesOuterWrite = nesting.joins() || !nesting.outerHasTransaction();
      if (app.notes.all().contains("before") != seesOuterWrite) {
        remarks.add("wrong transaction");
      }
      app.notes.add("inner");
    } catch (PersistenceException e) {
      remarks.add(e.getMessage().contains("takes no part in the JTA") ? "refused" : e.toString());
    }
    if (failure == Failure.INNER) {
      throw new Boom();
    }
  }
}
