package io.batchfront.search.phase;

import io.batchfront.policy.Policy;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Trial;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Results on one range of replications, on which all policies have common random numbers. No replication of a policy is
 * simulated twice.
 */
public final class ReplicationSet {
    private final OpenRounds rounds;
    private final int firstReplication;
    private final boolean longRun;

    private final Map<Policy, Integer> ordered = new HashMap<>();
    private final Map<Policy, Evaluation> known = new HashMap<>();

    public ReplicationSet(OpenRounds rounds, int firstReplication) {
        this(rounds, firstReplication, false);
    }

    /** @param longRun asks for the long run, even if the settings do not */
    public ReplicationSet(OpenRounds rounds, int firstReplication, boolean longRun) {
        this.longRun = longRun;
        this.rounds = rounds;
        this.firstReplication = firstReplication;
    }

    /** Whether the first so many replications of all these policies are known. Orders those that are missing. */
    public boolean have(Collection<Policy> policies, int replications) {
        return have(policies, replications, Trial.Detail.KPIS);
    }

    /** A policy's evaluation has the detail of the first order for it. */
    public boolean have(Collection<Policy> policies, int replications, Trial.Detail detail) {
        boolean complete = true;
        for (Policy policy : policies) {
            int from = ordered.getOrDefault(policy, 0);
            if (from < replications) {
                ordered.put(policy, replications);
                rounds.order(
                        new Trial(policy, firstReplication + from, replications - from, detail, longRun),
                        evaluation -> known.merge(policy, evaluation, Evaluations::joined));
            }
            complete &= count(policy) >= replications;
        }
        return complete;
    }

    /** How many of the policy's replications are known. */
    public int count(Policy policy) {
        Evaluation evaluation = known.get(policy);
        return evaluation == null ? 0 : evaluation.replications().size();
    }

    public Evaluation of(Policy policy, int replications) {
        return Evaluations.first(Objects.requireNonNull(known.get(policy)), replications);
    }
}
