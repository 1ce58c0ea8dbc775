package io.batchfront.discovery.log;

import java.util.List;

/** The instances of one case, in the order of their starts; never empty. */
public record Trace(List<LoggedInstance> instances) {
    public long arrival() {
        long arrival = Long.MAX_VALUE;
        for (LoggedInstance instance : instances) {
            arrival = Math.min(arrival, instance.firstSeen());
        }
        return arrival;
    }

    /** Milliseconds from the first start to the last end. */
    public long span() {
        long start = Long.MAX_VALUE;
        long end = Long.MIN_VALUE;
        for (LoggedInstance instance : instances) {
            start = Math.min(start, instance.start());
            end = Math.max(end, instance.end());
        }
        return end - start;
    }
}
