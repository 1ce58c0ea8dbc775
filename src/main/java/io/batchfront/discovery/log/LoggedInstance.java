package io.batchfront.discovery.log;

import java.util.Comparator;

/**
 * One execution of an activity. Times are milliseconds on the log's wall clock, counted from a Monday at 00:00.
 *
 * @param resource {@link #NOBODY} if the log names none
 * @param enabled {@link #UNKNOWN} unless the log tells
 * @param startKnown if false, the start is the end, or an estimate
 */
public record LoggedInstance(
        int caseId, int activity, int resource, long enabled, long start, long end, boolean startKnown) {
    public static final int NOBODY = -1;
    public static final long UNKNOWN = Long.MIN_VALUE;
    public static final Comparator<LoggedInstance> BY_TIME =
            Comparator.comparingLong(LoggedInstance::start).thenComparingLong(LoggedInstance::end);

    /** The first moment at which the log shows it. */
    public long firstSeen() {
        return enabled == UNKNOWN ? start : Math.min(enabled, start);
    }

    public long elapsed() {
        return end - start;
    }

    public LoggedInstance startingAt(long estimate) {
        return new LoggedInstance(caseId, activity, resource, enabled, estimate, end, startKnown);
    }
}
