/**
 * An event for each statement goes in, and reaches listeners, or comes out as spans and metrics.
 * Uses {@code mapping}, and OpenTelemetry only in the listener for it.
 */
@NullMarked
package dev.spoonbill.monitoring;

import org.jspecify.annotations.NullMarked;
