/**
 * Lets an application step into the calls of the executor and of the statement, parameter and
 * result set handlers. One of those goes in, and a proxy of it comes out. Uses the interfaces of
 * {@code executor}, and {@code internal.plugin}.
 */
@NullMarked
package dev.spoonbill.plugin;

import org.jspecify.annotations.NullMarked;
