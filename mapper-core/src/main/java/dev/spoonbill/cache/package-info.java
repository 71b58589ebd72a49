/**
 * The second-level cache's contract, and the keys of both cache levels. A select's identity goes
 * in, and its earlier result comes out. The logic is in {@code internal.cache}.
 */
@NullMarked
package dev.spoonbill.cache;

import org.jspecify.annotations.NullMarked;
