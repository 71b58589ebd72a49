/**
 * Decides which of the engine's sessions a call runs in, and ends that session with its
 * transaction. Only {@code Jta} and the classes that it hands out name Jakarta Transactions, so the
 * rest works where that API is absent.
 */
@NullMarked
package dev.spoonbill.internal.jta;

import org.jspecify.annotations.NullMarked;
