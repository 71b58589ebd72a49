/**
 * Finds the interfaces and methods that an interceptor intercepts. It uses {@code plugin}, {@code
 * internal.bean} and {@code internal.text}.
 */
@NullMarked
package dev.spoonbill.internal.plugin;

import org.jspecify.annotations.NullMarked;
