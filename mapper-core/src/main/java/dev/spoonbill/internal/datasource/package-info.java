/**
 * The inside of the built-in data sources. The driver's connections go into the pool, and come out
 * as proxies that the pool can revoke. A JNDI name is also tried in the form that a server gives
 * it. It uses logging and nothing of the engine.
 */
@NullMarked
package dev.spoonbill.internal.datasource;

import org.jspecify.annotations.NullMarked;
