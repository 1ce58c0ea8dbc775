package io.batchfront.simulation;

import io.batchfront.policy.Policy;

/**
 * One policy to simulate. Replications with the same number have common random numbers under every policy.
 *
 * @param replications how many to run, numbered from {@code firstReplication} on
 */
public record Trial(Policy policy, int firstReplication, int replications, Detail detail) {

    /** What to report beside the KPIs; each includes those before it. */
    public enum Detail {
        KPIS,
        /** What the heuristics read, taken from the trial's first replication. */
        DIAGNOSIS,
        WARNINGS
    }
}
