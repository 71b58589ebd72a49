/**
 * Java types in; type handlers out. Holds what the public {@code TypeHandlerRegistry} registers,
 * and may use only {@code type}, {@code logging} and {@code internal.bean}.
 */
@NullMarked
package dev.spoonbill.internal.type;

import org.jspecify.annotations.NullMarked;
