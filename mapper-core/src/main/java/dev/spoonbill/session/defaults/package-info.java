/**
 * The standard factory: a configuration goes in, and sessions come out. Uses {@code transaction}
 * and {@code internal.run}.
 */
@NullMarked
package dev.spoonbill.session.defaults;

import org.jspecify.annotations.NullMarked;
