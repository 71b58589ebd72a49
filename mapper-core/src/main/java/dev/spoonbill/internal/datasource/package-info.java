/**
 * The inside of the built-in data sources. Physical connections go into Agroal, and come out as
 * leases that can be taken back. It uses logging, the unpooled source and nothing of the engine.
 */
@NullMarked
package dev.spoonbill.internal.datasource;

import org.jspecify.annotations.NullMarked;
