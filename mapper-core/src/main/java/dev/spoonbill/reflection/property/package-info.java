/**
 * The syntax of properties: a method's name or a path in, a property's name or the path's steps
 * out. It looks at no class.
 */
@NullMarked
package dev.spoonbill.reflection.property;

import org.jspecify.annotations.NullMarked;
