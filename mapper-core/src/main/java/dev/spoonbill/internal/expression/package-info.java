/**
 * The expression language of {@code test}, {@code collection}, {@code <bind>} and <code>${}</code>:
 * OGNL's syntax and coercions. Text goes through {@link Parser} to a {@link Syntax} tree, and from
 * there to an {@link Expression} that runs against its caller's frame. It uses only {@code io},
 * {@code internal.bean}, {@code internal.text} and the exceptions.
 */
@NullMarked
package dev.spoonbill.internal.expression;

import org.jspecify.annotations.NullMarked;
