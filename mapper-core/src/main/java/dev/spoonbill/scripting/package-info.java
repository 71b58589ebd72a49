/**
 * The languages that SQL can be written in: a statement's text goes in, and its {@code SqlSource}
 * comes out. Uses {@code mapping} and {@code session}.
 */
@NullMarked
package dev.spoonbill.scripting;

import org.jspecify.annotations.NullMarked;
