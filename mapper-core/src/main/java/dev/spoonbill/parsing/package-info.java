/** The exception that code written for MyBatis may use for text that it cannot parse. */
@NullMarked
package dev.spoonbill.parsing;

import org.jspecify.annotations.NullMarked;
