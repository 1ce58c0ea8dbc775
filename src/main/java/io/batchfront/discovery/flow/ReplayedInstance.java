package io.batchfront.discovery.flow;

import io.batchfront.discovery.log.LoggedInstance;

/**
 * An instance, and how its case got there.
 *
 * @param ready when the work before it ended, or the case arrived; never after the start
 */
public record ReplayedInstance(Link link, LoggedInstance instance, long ready) {
    /** When it could first have started: what the log says, or else when the case was ready. */
    public long enabled() {
        return instance.enabled() == LoggedInstance.UNKNOWN ? ready : Math.max(ready, instance.firstSeen());
    }

    public int activity() {
        return instance.activity();
    }

    public long start() {
        return instance.start();
    }

    public long end() {
        return instance.end();
    }
}
