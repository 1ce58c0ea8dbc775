package io.batchfront.simulation;

import io.batchfront.policy.Policy;

/**
 * One policy to simulate. Replications with the same number have common random numbers under every policy.
 *
 * @param replications how many to run, numbered from {@code firstReplication} on
 * @param longRun asks for the long run, even if the scenario's settings do not
 */
public record Trial(Policy policy, int firstReplication, int replications, Detail detail, boolean longRun) {

    public Trial(Policy policy, int firstReplication, int replications, Detail detail) {
        this(policy, firstReplication, replications, detail, false);
    }

    /** What to report beside the KPIs; each includes those before it. */
    public enum Detail {
        KPIS,
        /** What the heuristics read, taken from the trial's first replication. */
        DIAGNOSIS,
        /** The percentiles come with them. */
        WARNINGS,
        /** For a person who looks at one policy. */
        PROFILE;

        /** Whether it is drawn from all of a trial's replications together. */
        public boolean needsAllReplications() {
            return this == WARNINGS || this == PROFILE;
        }
    }
}
