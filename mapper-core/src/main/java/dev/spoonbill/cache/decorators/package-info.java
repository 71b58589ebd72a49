/**
 * Layers that add one behaviour each. A cache goes in, and one that passes its calls on comes out;
 * {@code CacheBuilder} stacks them. They use logging and the engine's way of copying a value.
 */
@NullMarked
package dev.spoonbill.cache.decorators;

import org.jspecify.annotations.NullMarked;
