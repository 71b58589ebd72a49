/**
 * Where an application starts: a configuration file or settings go in, and a factory and its
 * sessions come out. It is the face of all stages, and may use any of them.
 */
@NullMarked
package dev.spoonbill.session;

import org.jspecify.annotations.NullMarked;
