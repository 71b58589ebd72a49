/**
 * Classes in; their properties, resolved generic types and method handles out. {@code
 * PropertyResolver} answers what a property path means for binding, keys, expressions, results,
 * validation and the public {@code reflection} package. It uses no stage.
 */
@NullMarked
package dev.spoonbill.internal.bean;

import org.jspecify.annotations.NullMarked;
