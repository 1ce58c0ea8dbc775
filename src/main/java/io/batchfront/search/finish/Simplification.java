package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.search.Objectives;
import io.batchfront.search.Progress;
import io.batchfront.search.explore.FinalRelease;
import io.batchfront.search.front.Point;
import io.batchfront.search.phase.ReplicationSet;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Removes the rules and conditions that change nothing of note. A pass takes two rounds for all members together: one
 * probes each removal alone, the other checks the harmless ones jointly against the policy as the search found it.
 * Both use replications that the search never saw, since its own flatter every member.
 */
public final class Simplification implements SearchPhase {
    /** A change of note is more than this share of the member's value, or of the front's extent if that is less. */
    private static final double TOLERANCE = 0.003;
    /** Probes are noisy, so removals up to this many tolerances still get the joint check. */
    private static final double DOUBT = 3;

    private final PolicySpace space;
    private final Objectives objectives;
    private final FinishingPlan plan;
    private final Point extent;
    private final List<Draft> drafts = new ArrayList<>();
    private final SearchState state;
    private final ReplicationSet samples;
    private int passes;

    private static final class Draft {
        private final Policy original;
        private Policy current;
        private List<Integer> openActivities;

        Draft(Policy original, List<Integer> activities) {
            this.original = original;
            this.current = original;
            this.openActivities = activities;
        }
    }

    public Simplification(SearchState state) {
        this.state = state;
        this.space = state.space();
        this.objectives = state.objectives();
        this.plan = FinishingPlan.of(state);
        this.samples = new ReplicationSet(state.rounds(), plan.firstSimplificationReplication(), Trial.Detail.KPIS);
        state.finalists().forEach(policy -> drafts.add(new Draft(policy, space.batchable())));
        List<Candidate> front = state.archive().front();
        int last = front.size() - 1;
        this.extent = last < 1
                ? new Point(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                : new Point(
                        front.get(last).time() - front.get(0).time(),
                        front.get(0).cost() - front.get(last).cost());
    }

    @Override
    public boolean advance() {
        // The time limit lets the pass under way be the last.
        while (pass()) {
            if (++passes == plan.passes() || state.isHurried()) {
                state.keep(drafts.stream().map(draft -> draft.current).toList());
                return true;
            }
        }
        return false;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.SIMPLIFYING;
    }

    /** Whether the pass could be completed. */
    private boolean pass() {
        List<Policy> probes = drafts.stream()
                .flatMap(draft -> removals(draft).stream()
                        .flatMap(removal -> Stream.of(draft.current, removal.applyTo(space, draft.current))))
                .toList();
        if (!samples.have(probes, plan.probeReplications())) {
            return false;
        }
        List<Policy> checks = drafts.stream()
                .flatMap(draft -> variants(draft, harmless(draft)).stream()
                        .flatMap(variant -> Stream.of(draft.original, variant)))
                .toList();
        if (!samples.have(checks, plan.replications())) {
            return false;
        }
        drafts.forEach(this::adopt);
        return true;
    }

    private List<Removal> removals(Draft draft) {
        return draft.openActivities.stream()
                .flatMap(activity -> Removal.all(space, draft.current, activity).stream())
                .toList();
    }

    private record Probe(Removal removal, double harm) {}

    private List<Probe> harmless(Draft draft) {
        return removals(draft).stream()
                .map(removal -> new Probe(
                        removal, harm(draft.current, removal.applyTo(space, draft.current), plan.probeReplications())))
                .filter(probe -> probe.harm() <= DOUBT)
                .sorted(Comparator.comparingDouble(Probe::harm))
                .toList();
    }

    /** The simplest first. */
    private List<Policy> variants(Draft draft, List<Probe> harmless) {
        int free = (int) harmless.stream().filter(probe -> probe.harm() <= 0).count();
        List<Policy> steps = new ArrayList<>(List.of(draft.current));
        harmless.forEach(probe -> steps.add(probe.removal().applyTo(space, steps.get(steps.size() - 1))));
        return Stream.of(harmless.size(), (harmless.size() + 1) / 2, free)
                .sorted(Comparator.reverseOrder())
                .map(steps::get)
                .filter(variant -> !variant.equals(draft.current))
                .distinct()
                .toList();
    }

    private void adopt(Draft draft) {
        List<Probe> harmless = harmless(draft);
        Optional<Policy> simplest = variants(draft, harmless).stream()
                .filter(variant -> harm(draft.original, variant, plan.replications()) <= 1)
                .findFirst();
        draft.current = simplest.orElse(draft.current);
        draft.openActivities = simplest.isEmpty()
                ? List.of()
                : harmless.stream()
                        .map(probe -> probe.removal().activity())
                        .distinct()
                        .toList();
    }

    private double harm(Policy with, Policy without, int replications) {
        return harm(samples.of(with, replications), samples.of(without, replications));
    }

    /** How much worse the simpler policy is, in tolerances. */
    private double harm(Evaluation with, Evaluation without) {
        if (FinalRelease.share(without) > Math.max(Kpis.MAX_FINAL_RELEASE_SHARE, FinalRelease.share(with))) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(
                harm(objectives.time(), extent.time(), with, without),
                harm(objectives.cost(), extent.cost(), with, without));
    }

    private static double harm(Kpi kpi, double extent, Evaluation with, Evaluation without) {
        double loss = without.mean(kpi) - with.mean(kpi);
        return loss <= 0 ? 0 : loss / (TOLERANCE * Math.min(with.mean(kpi), extent));
    }
}
