package io.batchfront.search.phase;

import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.search.Member;
import io.batchfront.search.Objectives;
import io.batchfront.search.Optimization;
import io.batchfront.search.SearchWarnings;
import io.batchfront.search.explore.Archive;
import io.batchfront.search.finish.FinishingPlan;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.front.Point;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Trial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the phases of one search hand on to each other. */
public final class SearchState {
    private final Optimization optimization;
    private final PolicySpace space;
    private final OpenRounds rounds = new OpenRounds();
    private final Archive archive = new Archive();
    private final List<Warning> warnings = new ArrayList<>();
    private final ReplicationSet starts;
    private final ReplicationSet confirming;
    private final Map<Policy, List<Member.RuleEffect>> effects = new HashMap<>();
    private List<Policy> finalists = List.of();
    private boolean hurried;
    private boolean cutShort;

    public SearchState(Optimization optimization) {
        this.optimization = optimization;
        this.space = new PolicySpace(
                optimization.baseline(),
                optimization.constraints(),
                optimization.scenario().batching());
        this.starts = new ReplicationSet(rounds, 0, Trial.Detail.WARNINGS);
        this.confirming =
                new ReplicationSet(rounds, FinishingPlan.firstConfirmation(replications()), Trial.Detail.WARNINGS);
        warnings.addAll(SearchWarnings.ofSetUp(optimization, space));
    }

    public Optimization optimization() {
        return optimization;
    }

    public Objectives objectives() {
        return optimization.objectives();
    }

    /** As many as the settings give each policy. */
    public int replications() {
        return optimization.scenario().settings().replications();
    }

    public PolicySpace space() {
        return space;
    }

    public OpenRounds rounds() {
        return rounds;
    }

    public Archive archive() {
        return archive;
    }

    /** Phases add to this list. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** The policies that the search starts from, on its own replications. */
    public ReplicationSet starts() {
        return starts;
    }

    /** The baseline on the search's own replications, once it has been simulated. */
    public Optional<Evaluation> baseline() {
        return starts.count(optimization.baseline()) == 0
                ? Optional.empty()
                : Optional.of(starts.of(optimization.baseline(), replications()));
    }

    /** The replications whose figures are reported. */
    public ReplicationSet confirming() {
        return confirming;
    }

    /** Phases add to this map. */
    public Map<Policy, List<Member.RuleEffect>> effects() {
        return effects;
    }

    /** The policies that are still in the running for the final front. */
    public List<Policy> finalists() {
        return finalists;
    }

    public void keep(List<Policy> policies) {
        finalists = List.copyOf(policies);
    }

    /** Whether the time limit has passed. */
    public boolean isHurried() {
        return hurried;
    }

    public void hurry() {
        hurried = true;
    }

    /** Whether it had passed when the exploration ended. */
    public boolean isCutShort() {
        return cutShort;
    }

    public void endExploration() {
        cutShort = hurried;
    }

    public Candidate candidate(Policy policy, Evaluation evaluation) {
        Point point = objectives().of(evaluation);
        return new Candidate(policy, point.time(), point.cost(), true, evaluation);
    }

    /** Those of the policies that no other beats on these replications, by time. */
    public List<Candidate> front(List<Policy> policies, ReplicationSet samples, int replications) {
        ParetoFront<Candidate> front = new ParetoFront<>(Candidate.SIMPLEST_FIRST);
        policies.forEach(policy -> front.add(candidate(policy, samples.of(policy, replications))));
        return Fronts.thin(front.members(), FinishingPlan.MAX_MEMBERS);
    }
}
