/**
 * Implements mapper interfaces: a method call goes in, and a call on a session comes out. It may
 * use every earlier stage.
 */
@NullMarked
package dev.spoonbill.internal.run.mapper;

import org.jspecify.annotations.NullMarked;
