/** Loads a configuration file or a mapper file into a {@code Configuration}. */
@NullMarked
package dev.spoonbill.builder.xml;

import org.jspecify.annotations.NullMarked;
