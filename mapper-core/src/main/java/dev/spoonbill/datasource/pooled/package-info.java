/**
 * The {@code POOLED} data source. The unpooled one's connections go in, and come out on loan. It
 * uses Agroal, through {@code internal.datasource}, and nothing of the engine.
 */
@NullMarked
package dev.spoonbill.datasource.pooled;

import org.jspecify.annotations.NullMarked;
