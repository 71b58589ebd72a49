/**
 * The language of fixed SQL, and the parameter handler that languages share: text in and a {@code
 * SqlSource} out, or a {@code BoundSql} in and a bound statement out. A face of {@code
 * internal.compile.sql}.
 */
@NullMarked
package dev.spoonbill.scripting.defaults;

import org.jspecify.annotations.NullMarked;
