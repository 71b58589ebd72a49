/** A select's results, handed out as they are read. It uses no other package. */
@NullMarked
package dev.spoonbill.cursor;

import org.jspecify.annotations.NullMarked;
