package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.definition.SqlNode;
import dev.spoonbill.internal.expression.Expression;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code <foreach>}. The separator stands only between the iterations that wrote something. */
final class CompiledForEach implements CompiledNode {
  private final SqlNode.ForEach node;
  private final Expression collection;
  private final Function<Rendering, ElementTypes> elementTypes;
  private final boolean nullable;
  private final int item;
  private final int index;
  private final @Nullable Snippet open;
  private final @Nullable Snippet separator;
  private final @Nullable Snippet close;
  private final CompiledNode body;

  /**
   * The declared types of a collection's elements, and of the keys and values if those are entries.
   */
  record ElementTypes(Type element, Type key, Type value) {
    static ElementTypes of(Type collection) {
      Type element = Generics.elementOf(collection);
      Type[] entry =
          Map.class.isAssignableFrom(Generics.raw(collection))
              ? Generics.argumentsOf(collection, Map.class)
              : Generics.argumentsOf(element, Map.Entry.class);
      return new ElementTypes(element, entry[0], entry[1]);
    }

    ElementTypes ofView(String method) {
      return method.equals("entrySet")
          ? this
          : new ElementTypes(method.equals("values") ? value : key, Object.class, Object.class);
    }
  }

  CompiledForEach(
      SqlNode.ForEach node,
      Expression collection,
      Function<Rendering, ElementTypes> elementTypes,
      boolean nullable,
      Variables variables,
      Function<@Nullable String, @Nullable Snippet> snippets,
      CompiledNode body) {
    this.node = node;
    this.collection = collection;
    this.elementTypes = elementTypes;
    this.nullable = nullable;
    this.item = variables.indexOf(node.item());
    this.index = variables.indexOf(node.index());
    this.open = snippets.apply(node.open());
    this.separator = snippets.apply(node.separator());
    this.close = snippets.apply(node.close());
    this.body = body;
  }

  @Override
  public void render(Rendering out) {
    out.dependsOnValues();
    Object source = collection.evaluate(out);
    Iterator<?> elements = elements(source);
    if (!elements.hasNext()) {
      return;
    }
    if (open != null) {
      out.append(open);
    }
    ElementTypes types = elementTypes.apply(out);
    Object outerItem = out.stored(item);
    Object outerIndex = out.stored(index);
    int writtenBefore = out.written();
    out.enterLoop();
    Class<?> plainClass = null;
    for (int position = 0; elements.hasNext(); position++) {
      Object element = elements.next();
      // A failing test for an interface is slow, so it is made once for a run of one class.
      if (element != null
          && element.getClass() != plainClass
          && element instanceof Map.Entry<?, ?> entry) {
        out.store(index, Variables.wrap(entry.getKey(), types.key));
        out.store(item, Variables.wrap(entry.getValue(), types.value));
      } else {
        plainClass = element == null ? null : element.getClass();
        if (index != Variables.NONE) {
          out.store(index, position);
        }
        out.store(item, Variables.wrap(element, types.element));
      }
      out.startIteration(item, index);
      if (out.written() != writtenBefore) {
        out.separateWith(separator);
      }
      if (position == 1 && source instanceof Collection<?> all && all.size() > 2) {
        // The second iteration is the first with a separator, and so shows what the rest will need.
        Rendering.Mark before = out.mark();
        body.render(out);
        out.reserveRepeats(before, all.size() - 2);
      } else {
        body.render(out);
      }
    }
    if (out.written() != writtenBefore) {
      out.separateWith(null);
    }
    out.leaveLoop();
    out.store(item, outerItem);
    out.store(index, outerIndex);
    if (close != null) {
      out.append(close);
    }
  }

  private Iterator<?> elements(@Nullable Object value) {
    if (value instanceof Iterable<?> iterable) {
      return iterable.iterator();
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().iterator();
    }
    if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, java.lang.reflect.Array.getLength(value))
          .mapToObj(i -> java.lang.reflect.Array.get(value, i))
          .iterator();
    }
    if (value == null && nullable) {
      return Collections.emptyIterator();
    }
    throw node.location()
        .error(
            "<foreach> cannot go through "
                + node.collection()
                + ", which is "
                + (value == null
                    ? "null. Set nullable=\"true\" to take null as empty."
                    : "a " + value.getClass().getName() + "."));
  }
}
