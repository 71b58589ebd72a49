/**
 * The inside of the built-in data sources. Physical connections go into Agroal, and come out as
 * leases that can be taken back, and a JNDI name is tried in the form that a server gives it. It
 * uses logging, the unpooled source and nothing of the engine.
 */
@NullMarked
package dev.spoonbill.internal.datasource;

import org.jspecify.annotations.NullMarked;
