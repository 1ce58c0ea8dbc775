package io.batchfront.discovery.flow;

import io.batchfront.discovery.log.Instance;

/**
 * An instance, and how its case got there.
 *
 * @param ready when the work before it ended, or the case arrived; never after the start
 */
public record Step(Link link, Instance instance, long ready) {
    /** When it could first have started: what the log says, or else when the case was ready. */
    public long enabled() {
        return instance.enabled() == Instance.UNKNOWN ? ready : Math.max(ready, instance.firstSeen());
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
