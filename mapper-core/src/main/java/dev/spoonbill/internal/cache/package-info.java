/**
 * Ties second-level caches to transactions. A session's reads and invalidations go in, and reach
 * the shared caches only once it has committed. It also copies the values of cache keys, and
 * serializes results. Of the engine it uses only {@code lazy} and {@code io}.
 */
@NullMarked
package dev.spoonbill.internal.cache;

import org.jspecify.annotations.NullMarked;
