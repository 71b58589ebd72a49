/**
 * An interceptor in; the interfaces and methods that it steps into out. Uses {@code plugin}, {@code
 * internal.bean} and {@code internal.text}.
 */
@NullMarked
package dev.spoonbill.internal.plugin;

import org.jspecify.annotations.NullMarked;
