package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.expression.Expression;
import org.jspecify.annotations.Nullable;

/**
 * The results that a template's conditions have given in earlier calls, as a tree. Where conditions
 * alone decide the SQL, a call with known results finds its SQL in a leaf and renders nothing.
 */
final class ConditionTree {
  private static final int MAX_PATHS = 256;

  private final CompiledNode body;
  // Nodes have final fields or null ones, so a race only costs a rendering.
  private @Nullable TreeNode root;
  private int paths;

  private sealed interface TreeNode {}

  private static final class Decision implements TreeNode {
    final Expression test;
    @Nullable TreeNode whenTrue;
    @Nullable TreeNode whenFalse;

    Decision(Expression test) {
      this.test = test;
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record FinishedSql(String sql, ParameterSlot[] slots) implements TreeNode {}

  /** The SQL also depends on a loop, a variable or a <code>${}</code>. */
  private record NeedsRendering() implements TreeNode {}

  ConditionTree(CompiledNode body) {
    this.body = body;
  }

  RenderedSql render(Rendering out) {
    TreeNode at = root;
    long outcomes = 0;
    int depth = 0;
    while (at instanceof Decision decision) {
      if (decision.test.test(out)) {
        outcomes |= 1L << depth;
        at = decision.whenTrue;
      } else {
        at = decision.whenFalse;
      }
      depth++;
    }
    if (at instanceof FinishedSql known && out.isDecidedByConditions()) {
      return new RenderedSql(known.sql, out.parameter(), known.slots);
    }
    return renderAnew(
        out, outcomes, depth, at == null && paths < MAX_PATHS && out.isDecidedByConditions());
  }

  private RenderedSql renderAnew(Rendering out, long outcomes, int depth, boolean remember) {
    ConditionResults results = new ConditionResults(outcomes, depth, remember);
    out.begin(results);
    body.render(out);
    RenderedSql rendered = out.finish();
    if (remember) {
      add(
          results,
          out.isDecidedByConditions()
              ? new FinishedSql(rendered.sql(), out.slots())
              : new NeedsRendering());
    }
    return rendered;
  }

  private void add(ConditionResults results, TreeNode end) {
    paths++;
    root = extend(root, results, 0, end);
  }

  private static TreeNode extend(
      @Nullable TreeNode node, ConditionResults results, int depth, TreeNode end) {
    if (depth == results.tests().size()) {
      return node != null ? node : end;
    }
    TreeNode here = node != null ? node : new Decision(results.tests().get(depth));
    if (here instanceof Decision decision && results.outcome(depth)) {
      decision.whenTrue = extend(decision.whenTrue, results, depth + 1, end);
    } else if (here instanceof Decision decision) {
      decision.whenFalse = extend(decision.whenFalse, results, depth + 1, end);
    }
    return here;
  }
}
