/**
 * The {@code UNPOOLED} data source: a driver's settings go in, and new connections come out. It
 * uses nothing of the engine.
 */
@NullMarked
package dev.spoonbill.datasource.unpooled;

import org.jspecify.annotations.NullMarked;
