/**
 * The default language: SQL with dynamic XML tags goes in, and a {@code SqlSource} comes out. It
 * reaches the compiler through the configuration's engine.
 */
@NullMarked
package dev.spoonbill.scripting.xmltags;

import org.jspecify.annotations.NullMarked;
