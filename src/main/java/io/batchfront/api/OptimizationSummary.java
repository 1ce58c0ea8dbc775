package io.batchfront.api;

import java.time.Instant;

/**
 * One line of the list of optimizations.
 *
 * @param members the size of the front
 */
public record OptimizationSummary(
        String requestId,
        FrontUpdate.Status status,
        FrontUpdate.Phase phase,
        int evaluated,
        int budget,
        int members,
        Instant createdAt,
        Instant updatedAt) {}
