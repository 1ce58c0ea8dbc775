package io.batchfront.simulation;

import io.batchfront.model.Activity;
import io.batchfront.model.Resource;
import java.time.OffsetDateTime;

/**
 * One row of a simulated event log.
 *
 * @param released when it left its pool; its enablement, if it was not batched
 */
public record ActivityInstance(
        int caseId,
        Activity activity,
        OffsetDateTime enabled,
        OffsetDateTime released,
        OffsetDateTime started,
        OffsetDateTime ended,
        Resource resource,
        long batchId) {}
