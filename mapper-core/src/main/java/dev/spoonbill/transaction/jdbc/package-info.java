/**
 * The {@code JDBC} transaction manager: a data source or connection goes in, and a local
 * transaction, ended on the connection itself, comes out. It uses nothing of the engine.
 */
@NullMarked
package dev.spoonbill.transaction.jdbc;

import org.jspecify.annotations.NullMarked;
