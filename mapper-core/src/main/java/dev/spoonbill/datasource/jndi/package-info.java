/**
 * The {@code JNDI} data source: a name goes in, and the server's data source comes out. It uses the
 * JDK's JNDI, and nothing of the engine.
 */
@NullMarked
package dev.spoonbill.datasource.jndi;

import org.jspecify.annotations.NullMarked;
