/**
 * Ties second-level caches to transactions. A session's reads and invalidations go in, and reach
 * the shared caches only once it has committed. It also holds the inside of the clustered cache,
 * where only the two {@code JCache*} classes use the optional JCache API. Of the engine it uses
 * only {@code lazy}, {@code properties} and {@code text}.
 */
@NullMarked
package dev.spoonbill.internal.cache;

import org.jspecify.annotations.NullMarked;
