/**
 * Class loaders, streams that know their name, and the decoding of files. Bytes go in and text
 * comes out. It uses only {@code logging}.
 */
@NullMarked
package dev.spoonbill.internal.io;

import org.jspecify.annotations.NullMarked;
