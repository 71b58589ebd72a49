/**
 * The {@code MANAGED} transaction manager: a data source or connection goes in, and a transaction
 * that only a container ends comes out. It uses nothing of the engine.
 */
@NullMarked
package dev.spoonbill.transaction.managed;

import org.jspecify.annotations.NullMarked;
