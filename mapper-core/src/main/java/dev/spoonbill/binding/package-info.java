/**
 * A mapper interface and a session go in, and an implementation of the interface comes out. Uses
 * {@code session}, {@code internal.run.mapper} for the calls and {@code internal.scan} for
 * packages.
 */
@NullMarked
package dev.spoonbill.binding;

import org.jspecify.annotations.NullMarked;
