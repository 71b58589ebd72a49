/**
 * Tools that need no session: clauses go in and SQL text comes out, or a script goes in and runs on
 * a connection. It uses no other package.
 */
@NullMarked
package dev.spoonbill.jdbc;

import org.jspecify.annotations.NullMarked;
