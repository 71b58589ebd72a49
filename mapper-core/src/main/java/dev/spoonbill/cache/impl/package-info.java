/**
 * The built-in store of the second-level cache. Entries go in, and stay in memory until they are
 * removed. It uses only {@code cache}.
 */
@NullMarked
package dev.spoonbill.cache.impl;

import org.jspecify.annotations.NullMarked;
