package io.batchfront.format.log.event;

import io.batchfront.discovery.log.LoggedInstance;

/** A row that could be read. Times are epoch milliseconds; all but the end may be {@link LoggedInstance#UNKNOWN}. */
public record LogEvent(
        long line,
        String caseId,
        String activity,
        String resource,
        String transition,
        long enabled,
        long start,
        long end) {
    public boolean hasLength() {
        return start != LoggedInstance.UNKNOWN && start < end;
    }

    LogEvent startingAt(long time) {
        return new LogEvent(line, caseId, activity, resource, transition, enabled, time, end);
    }

    /** The instance from that event to this one, in the place of the first. */
    LogEvent openedBy(LogEvent opening) {
        return new LogEvent(
                opening.line,
                caseId,
                activity,
                resource.isEmpty() ? opening.resource : resource,
                transition,
                opening.enabled == LoggedInstance.UNKNOWN ? enabled : opening.enabled,
                opening.end,
                end);
    }
}
