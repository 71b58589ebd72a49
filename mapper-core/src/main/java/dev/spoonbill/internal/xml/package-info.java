/**
 * The first half of the read stage: bytes or characters go in, and a tree of elements that know
 * their place comes out. It knows nothing of what the elements mean, and uses {@code internal.text}
 * and {@code internal.io}.
 */
@NullMarked
package dev.spoonbill.internal.xml;

import org.jspecify.annotations.NullMarked;
