/**
 * The configuration file. {@link dev.spoonbill.internal.config.ConfigReader} turns its XML tree
 * into a {@link dev.spoonbill.internal.config.ConfigDefinition} without loading any class, and
 * {@link dev.spoonbill.internal.config.ConfigurationSetup} applies that to a {@code Configuration}
 * through the public API and the {@code Engine} that it is handed. No stage of the engine uses this
 * package.
 */
@NullMarked
package dev.spoonbill.internal.config;

import org.jspecify.annotations.NullMarked;
