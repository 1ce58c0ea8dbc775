package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.search.Objectives;
import io.batchfront.search.Progress;
import io.batchfront.search.explore.FinalRelease;
import io.batchfront.search.front.Point;
import io.batchfront.search.front.Scored;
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
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Removes the rules and conditions that change nothing of note. A pass takes two rounds for all members together: one
 * probes each removal alone, the other checks the harmless ones jointly against the policy as the search found it.
 * Both use replications that the search never saw, since on its own every member is lucky.
 */
public final class Simplification {
    /** A change of note is more than this share of the member's value, or of the front's extent if that is less. */
    private static final double TOLERANCE = 0.003;
    /** Probes are noisy, so removals up to this many tolerances still get the joint check. */
    private static final double DOUBT = 3;

    private final PolicySpace space;
    private final Objectives objectives;
    private final FinishingPlan plan;
    private final Point extent;
    private final List<Draft> drafts = new ArrayList<>();
    private final Function<List<Policy>, FinishingStep> confirmation;
    private int passesLeft;

    private static final class Draft {
        private final Policy original;
        private Policy current;
        private List<Integer> openActivities;
        private List<Removal> removals = List.of();
        /** The simplest first. */
        private List<Policy> variants = List.of();

        Draft(Policy original, List<Integer> activities) {
            this.original = original;
            this.current = original;
            this.openActivities = activities;
        }
    }

    public Simplification(
            PolicySpace space,
            Objectives objectives,
            FinishingPlan plan,
            List<? extends Scored> front,
            Function<List<Policy>, FinishingStep> confirmation) {
        this.space = space;
        this.objectives = objectives;
        this.plan = plan;
        this.confirmation = confirmation;
        this.passesLeft = plan.passes();
        int last = front.size() - 1;
        this.extent = last < 1
                ? new Point(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                : new Point(
                        front.get(last).time() - front.get(0).time(),
                        front.get(0).cost() - front.get(last).cost());
    }

    /** Lets the pass under way be the last. */
    public void hurry() {
        passesLeft = 0;
    }

    /** Screens the finalists if the plan says so, and simplifies those that hold up. */
    public FinishingStep begin() {
        if (plan.screeningReplications() == 0) {
            return simplify(plan.members());
        }
        Experiment screening =
                new Experiment(plan.firstScreeningReplication(), plan.screeningReplications(), Trial.Detail.KPIS);
        plan.members().forEach(screening::add);
        return new FinishingStep(
                Progress.Phase.SIMPLIFYING,
                screening,
                () -> simplify(Confirmation.survivors(plan.members(), screening, objectives).stream()
                        .map(Candidate::policy)
                        .toList()));
    }

    private FinishingStep simplify(List<Policy> members) {
        members.forEach(policy -> drafts.add(new Draft(policy, space.batchable())));
        return probe();
    }

    private FinishingStep probe() {
        Experiment probes = experiment(plan.probeReplications());
        for (Draft draft : drafts) {
            draft.removals = draft.openActivities.stream()
                    .flatMap(activity -> Removal.all(space, draft.current, activity).stream())
                    .toList();
            for (Removal removal : draft.removals) {
                probes.add(draft.current);
                probes.add(removal.applyTo(space, draft.current));
            }
        }
        passesLeft--;
        return new FinishingStep(Progress.Phase.SIMPLIFYING, probes, () -> check(probes));
    }

    private FinishingStep check(Experiment probes) {
        Experiment checks = experiment(plan.replications());
        for (Draft draft : drafts) {
            combine(draft, probes);
            for (Policy variant : draft.variants) {
                checks.add(draft.original);
                checks.add(variant);
            }
        }
        return new FinishingStep(Progress.Phase.SIMPLIFYING, checks, () -> adopt(checks));
    }

    private void combine(Draft draft, Experiment probes) {
        record Probe(Removal removal, double harm) {}
        List<Probe> harmless = draft.removals.stream()
                .map(removal -> new Probe(
                        removal, harm(probes.of(draft.current), probes.of(removal.applyTo(space, draft.current)))))
                .filter(probe -> probe.harm() <= DOUBT)
                .sorted(Comparator.comparingDouble(Probe::harm))
                .toList();
        int free = (int) harmless.stream().filter(probe -> probe.harm() <= 0).count();
        List<Policy> steps = new ArrayList<>(List.of(draft.current));
        harmless.forEach(probe -> steps.add(probe.removal().applyTo(space, steps.get(steps.size() - 1))));
        draft.variants = Stream.of(harmless.size(), (harmless.size() + 1) / 2, free)
                .sorted(Comparator.reverseOrder())
                .map(steps::get)
                .filter(variant -> !variant.equals(draft.current))
                .distinct()
                .toList();
        draft.openActivities = harmless.stream()
                .map(probe -> probe.removal().activity())
                .distinct()
                .toList();
    }

    private FinishingStep adopt(Experiment checks) {
        for (Draft draft : drafts) {
            Optional<Policy> simplest = draft.variants.stream()
                    .filter(variant -> harm(checks.of(draft.original), checks.of(variant)) <= 1)
                    .findFirst();
            draft.current = simplest.orElse(draft.current);
            draft.openActivities = simplest.isPresent() ? draft.openActivities : List.of();
        }
        return passesLeft > 0
                ? probe()
                : confirmation.apply(drafts.stream().map(draft -> draft.current).toList());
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

    private Experiment experiment(int replications) {
        return new Experiment(plan.firstSimplificationReplication(), replications, Trial.Detail.KPIS);
    }
}
