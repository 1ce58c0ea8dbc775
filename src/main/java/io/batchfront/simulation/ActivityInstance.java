package io.batchfront.simulation;

import io.batchfront.model.Activity;
import io.batchfront.model.Resource;
import java.time.OffsetDateTime;
import java.util.List;

/**
 * One row of a simulated event log.
 *
 * @param released when it left its pool; its enablement, if it was not batched
 * @param attributes the values of {@link Scenario#namedAttributes} when it was enabled; empty texts where unset
 */
public record ActivityInstance(
        int caseId,
        Activity activity,
        OffsetDateTime enabled,
        OffsetDateTime released,
        OffsetDateTime started,
        OffsetDateTime ended,
        Resource resource,
        long batchId,
        List<String> attributes) {}
