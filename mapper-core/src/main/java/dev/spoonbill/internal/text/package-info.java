/**
 * Text handling that every stage needs: locations in files, tokens of SQL, placeholders, strict
 * conversion, spelling suggestions and the masking of passwords. Strings go in, and values or parts
 * of messages come out. Every stage may use this package, and it uses none.
 */
@NullMarked
package dev.spoonbill.internal.text;

import org.jspecify.annotations.NullMarked;
