package dev.spoonbill.internal.datasource;

import dev.spoonbill.internal.text.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * The settings that one pool runs with, from its start to its close. Times are milliseconds.
 *
 * @param pingQuery null to ask the driver whether a connection is valid
 * @param pingAfter how long a connection lies idle before it is checked; negative for never
 */
public record PoolSettings(
    int maxActive,
    int maxIdle,
    int maxCheckoutTime,
    int timeToWait,
    int badConnectionTolerance,
    @Nullable String pingQuery,
    int pingAfter,
    Secrets secrets) {}
