/**
 * What linking produces, as users and plugins see it. Options go into builders, and statements,
 * their parameters, result maps and caches come out. One that a plugin builds is compiled and run
 * like one from a file. May use the stages up to {@code internal.compile}, and not {@code
 * internal.run}.
 */
@NullMarked
package dev.spoonbill.mapping;

import org.jspecify.annotations.NullMarked;
