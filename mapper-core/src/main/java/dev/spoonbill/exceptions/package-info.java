/**
 * The exceptions that every other package builds on, and the kinds of database failure. It uses no
 * other package.
 */
@NullMarked
package dev.spoonbill.exceptions;

import org.jspecify.annotations.NullMarked;
