package io.batchfront.format.log.event;

import io.batchfront.discovery.log.LoggedInstance;

/**
 * A step that could be read. Times are epoch milliseconds; all but the end may be {@link LoggedInstance#UNKNOWN}.
 *
 * @param nanos what its first time has beyond whole milliseconds
 * @param otherCells a hash of the rest of its row
 */
record LogEvent(
        long line,
        String activity,
        String resource,
        String transition,
        long enabled,
        long start,
        long end,
        int nanos,
        int otherCells) {
    boolean hasLength() {
        return start != LoggedInstance.UNKNOWN && start < end;
    }

    LogEvent withTimes(long newEnabled, long newStart) {
        return new LogEvent(line, activity, resource, transition, newEnabled, newStart, end, nanos, otherCells);
    }

    LogEvent as(String newActivity, String newTransition) {
        return new LogEvent(line, newActivity, resource, newTransition, enabled, start, end, nanos, otherCells);
    }

    /** The instance from that event to this one, in the place of the first. */
    LogEvent openedBy(LogEvent opening) {
        return new LogEvent(
                opening.line,
                activity,
                resource.isEmpty() ? opening.resource : resource,
                transition,
                opening.enabled == LoggedInstance.UNKNOWN ? enabled : opening.enabled,
                opening.end,
                end,
                opening.nanos,
                otherCells);
    }
}
