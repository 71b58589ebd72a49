/**
 * A logger's name goes in, and a {@code Log} of the chosen library comes out. Each sub-package
 * adapts one library, which is needed only when it is chosen. Uses {@code internal.log}, and
 * nothing of the engine.
 */
@NullMarked
package dev.spoonbill.logging;

import org.jspecify.annotations.NullMarked;
