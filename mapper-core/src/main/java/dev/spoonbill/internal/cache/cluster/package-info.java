/**
 * The inside of {@code JCache}. Keys and results go in, and are stored in a JCache provider as text
 * and bytes that every node can read. Only the two {@code JCache*} classes use the optional JCache
 * API. Of the engine it uses only {@code cache}, {@code properties} and {@code text}.
 */
@NullMarked
package dev.spoonbill.internal.cache.cluster;

import org.jspecify.annotations.NullMarked;
