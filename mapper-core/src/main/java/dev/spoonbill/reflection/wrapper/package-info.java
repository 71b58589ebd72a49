/**
 * A bean, map or collection goes in, and the one face that {@code MetaObject} works through comes
 * out. Uses {@code reflection} and {@code internal.bean}.
 */
@NullMarked
package dev.spoonbill.reflection.wrapper;

import org.jspecify.annotations.NullMarked;
