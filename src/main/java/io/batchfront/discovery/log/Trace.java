package io.batchfront.discovery.log;

import io.batchfront.model.attribute.Value;
import java.util.List;
import java.util.Map;

/**
 * One case.
 *
 * @param instances in the order of their starts; never empty
 * @param attributes the case's values, by name in alphabetical order; a value that the log leaves empty is not there
 */
public record Trace(List<LoggedInstance> instances, Map<String, Value> attributes) {
    public Trace(List<LoggedInstance> instances) {
        this(instances, Map.of());
    }

    /** The same case with other instances. */
    public Trace with(List<LoggedInstance> changed) {
        return new Trace(changed, attributes);
    }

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
