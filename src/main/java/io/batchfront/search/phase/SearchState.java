package io.batchfront.search.phase;

import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.search.Feasibility;
import io.batchfront.search.Member;
import io.batchfront.search.Objectives;
import io.batchfront.search.Optimization;
import io.batchfront.search.SearchWarnings;
import io.batchfront.search.StrategyKind;
import io.batchfront.search.explore.Archive;
import io.batchfront.search.explore.FinalRelease;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.Parts;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.search.space.RuleLimit;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Trial;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the phases of one search hand on to each other. */
public final class SearchState {
    private final Optimization optimization;
    private final PolicySpace space;
    private final Breadth breadth;
    private final OpenRounds rounds;
    private final Archive archive = new Archive();
    private final List<Warning> warnings = new ArrayList<>();
    private final ReplicationSet starts;
    private final ReplicationSet selecting;
    private final ReplicationSet confirming;
    private final RuleLimit limit;
    private final Feasibility feasibility;
    private final List<Policy> given;
    private final List<Member.AdoptionStep> steps = new ArrayList<>();
    private List<Candidate> finalists = List.of();
    private Optional<Policy> suggested = Optional.empty();
    private double maxFinalRelease;
    private boolean hurried;
    private boolean cutShort;

    public SearchState(Optimization optimization, Breadth breadth) {
        this.breadth = breadth;
        this.rounds = new OpenRounds(breadth);
        this.optimization = optimization;
        this.space = new PolicySpace(
                optimization.baseline(),
                optimization.constraints(),
                optimization.scenario().batching());
        this.limit = new RuleLimit(
                optimization.baseline(), space, optimization.search().maxRules());
        this.feasibility = new Feasibility(optimization);
        this.given = Stream.concat(
                        Stream.of(optimization.baseline()),
                        optimization.alternatives().stream().map(Optimization.Alternative::policy))
                .toList();
        this.starts = new ReplicationSet(rounds, 0);
        this.confirming = new ReplicationSet(rounds, firstConfirmation(optimization));
        this.selecting =
                new ReplicationSet(rounds, firstConfirmation(optimization) + optimization.confirmationReplications());
        warnings.addAll(SearchWarnings.ofSetUp(optimization, space));
    }

    /** Exploring, confirming and selecting have replications of their own, in this order. */
    public static int firstConfirmation(Optimization optimization) {
        return 2 * optimization.scenario().settings().replications();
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

    public RuleLimit limit() {
        return limit;
    }

    public Policy start() {
        return admitted(optimization.baseline());
    }

    /** A policy of the user's, made canonical and brought inside the constraints. */
    public Policy admitted(Policy policy) {
        return limit.enforce(space.withEach(optimization.baseline(), policy::rule));
    }

    /** Whether a policy that the user gave may be on the front as it is. */
    public boolean admits(Policy policy) {
        return space.contains(policy) && limit.allows(policy);
    }

    public Feasibility feasibility() {
        return feasibility;
    }

    /** The user's own policies: the baseline, then the alternatives. */
    public List<Policy> given() {
        return given;
    }

    /** Whether the search may put it on the front: {@code auto} makes no rule of too many parts, but keeps the user's. */
    public boolean isPlainEnough(Policy policy) {
        return optimization.search().strategy() != StrategyKind.AUTO
                || IntStream.range(0, policy.rules().size())
                        .allMatch(activity -> Parts.of(policy.rule(activity)) <= Parts.MOST_PER_RULE
                                || given.stream()
                                        .anyMatch(own -> space.with(policy, activity, own.rule(activity))
                                                .equals(policy)));
    }

    public Breadth breadth() {
        return breadth;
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

    /** Whether it leans on the final release no more than a member may. Known once the baseline has been simulated. */
    public boolean isAdmissible(Evaluation evaluation) {
        return FinalRelease.share(evaluation) <= maxFinalRelease;
    }

    /** A start that leans on the final release more than others may sets the limit. */
    public void startFrom(Evaluation start) {
        maxFinalRelease = Math.max(FinalRelease.MAX_SHARE, FinalRelease.share(start));
    }

    /** The replications whose figures are reported. */
    public ReplicationSet confirming() {
        return confirming;
    }

    /** Fresh replications on which the ending makes its choices, so that those flatter no reported figure. */
    public ReplicationSet selecting() {
        return selecting;
    }

    /** The way to the suggested member; a phase adds to this list. */
    public List<Member.AdoptionStep> steps() {
        return steps;
    }

    /** The policies that are still in the running for the final front, with their latest figures. */
    public List<Candidate> finalists() {
        return finalists;
    }

    public void keep(List<Candidate> candidates) {
        finalists = List.copyOf(candidates);
    }

    public Optional<Policy> suggested() {
        return suggested;
    }

    public void suggest(Policy policy) {
        suggested = Optional.of(policy);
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

    /** With the violations that it is expected to have at its confirmation. */
    public Candidate candidate(Policy policy, Evaluation evaluation) {
        return new Candidate(
                policy, objectives().fitness(evaluation, feasibility.expected(evaluation)), true, evaluation);
    }

    /** With the violations that these very replications show. */
    public Candidate judged(Policy policy, Evaluation evaluation) {
        return new Candidate(
                policy, objectives().fitness(evaluation, feasibility.confirmed(evaluation)), true, evaluation);
    }

    public Candidate selected(Policy policy, int replications) {
        return candidate(policy, selecting.of(policy, replications));
    }

    /** Whether these policies have all their confirming replications. Orders those that are missing. */
    public boolean confirm(Collection<Policy> policies) {
        return confirming.have(policies, optimization.confirmationReplications(), Trial.Detail.WARNINGS);
    }

    public Candidate confirmed(Policy policy) {
        return judged(policy, confirming.of(policy, optimization.confirmationReplications()));
    }

    /** Those that no other dominates, by time. */
    public static List<Candidate> front(Collection<Candidate> candidates) {
        ParetoFront<Candidate> front = new ParetoFront<>(Candidate.SIMPLEST_FIRST);
        candidates.forEach(front::add);
        return Fronts.thin(front.members(), Archive.MAX_MEMBERS);
    }
}
