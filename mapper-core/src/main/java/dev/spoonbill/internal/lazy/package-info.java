/**
 * Lazy loading. A result object and the values that it still lacks go in; a generated subclass that
 * loads each on first use comes out, and survives serialization. The caller supplies the code that
 * loads a value. It uses only ASM, {@code bean}, {@code io}, {@code reflection} and the exceptions,
 * and passes a {@code Configuration} on unread.
 */
@NullMarked
package dev.spoonbill.internal.lazy;

import org.jspecify.annotations.NullMarked;
