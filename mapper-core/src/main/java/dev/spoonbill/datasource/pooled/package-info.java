/**
 * The {@code POOLED} data source. It keeps the unpooled one's connections for reuse. It uses {@code
 * internal.datasource}, and nothing of the engine.
 */
@NullMarked
package dev.spoonbill.datasource.pooled;

import org.jspecify.annotations.NullMarked;
