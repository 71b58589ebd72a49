/**
 * Creates result objects: a class and constructor arguments in, an instance out. Uses {@code
 * internal.bean}.
 */
@NullMarked
package dev.spoonbill.reflection.factory;

import org.jspecify.annotations.NullMarked;
