/**
 * The configuration file. {@link dev.spoonbill.internal.config.ConfigGrammar} checks its XML tree
 * without loading any class, and {@link dev.spoonbill.internal.config.ConfigurationSetup} applies
 * the tree to a {@code Configuration} through the public API and the {@code Engine} that it is
 * handed. No stage of the engine uses this package.
 */
@NullMarked
package dev.spoonbill.internal.config;

import org.jspecify.annotations.NullMarked;
