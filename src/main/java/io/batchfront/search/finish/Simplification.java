package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.Feasibility;
import io.batchfront.search.Progress;
import io.batchfront.search.explore.FinalRelease;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.front.Scale;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes the finalists plainer where that costs nothing of note. A pass probes each change alone on one replication,
 * and then checks the harmless ones jointly against the policy as the search found it.
 */
public final class Simplification implements SearchPhase {
    /** A change of note puts a member behind the front by more than this share of its figures. */
    private static final double TOLERANCE = 0.005;
    /** A member may move along the front by this share, which costs the front nothing. */
    private static final double SLIDE = 0.04;

    /** Probes are noisy, so changes up to this many tolerances still get the joint check. */
    private static final double DOUBT = 2;

    /** Neighbours have many rules in common, so this many share their probes. */
    private static final int STRETCH = 5;

    private final SearchState state;
    private final FinishingPlan plan;
    private final List<Draft> drafts;
    private final Map<Question, Answerer> asked = new HashMap<>();

    public Simplification(SearchState state) {
        this.state = state;
        this.plan = FinishingPlan.of(state);
        this.drafts = IntStream.range(0, state.finalists().size())
                .mapToObj(place -> new Draft(state.finalists(), place))
                .toList();
    }

    @Override
    public boolean advance() {
        boolean over = true;
        for (Draft draft : drafts) {
            over &= draft.advance();
        }
        if (over) {
            state.keep(drafts.stream().map(draft -> draft.current).toList());
        }
        return over;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.SIMPLIFYING;
    }

    private record Probe(PlainerRule change, double harm, double shift) {}

    /** What becomes of one stretch of the front if this rule takes that form. */
    private record Question(int stretch, int activity, Rule from, Rule to) {}

    /** The policy that was the first to ask, without and with the change. */
    private record Answerer(Policy from, Policy to) {}

    /** One finalist on its way. Each goes at its own pace, in rounds that all share. */
    private final class Draft {
        private final Policy original;
        private final int stretch;
        private final Scale units;
        /** From 0, where the front is flat and only cost counts, to 1, where it is steep and only time does. */
        private final double steepness;

        private final boolean fastest;
        private final boolean cheapest;
        private final boolean marginal;
        private final int checks;
        private Candidate current;
        private List<PlainerRule> changes;
        private int passes;

        Draft(List<Candidate> front, int place) {
            current = front.get(place);
            original = current.policy();
            stretch = place / STRETCH;
            units = Fronts.units(front, current);
            fastest = place == 0;
            cheapest = place == front.size() - 1;
            Candidate before = front.get(Math.max(0, place - 2));
            Candidate after = front.get(Math.min(front.size() - 1, place + 2));
            double across = Math.abs(after.time() - before.time()) / units.time();
            double down = Math.abs(before.cost() - after.cost()) / units.cost();
            steepness = Double.isFinite(across + down) && across + down > 0 ? down / (across + down) : 0.5;
            // A member at the edge of a requirement is checked again on all the replications that screened it.
            marginal = state.feasibility().isMarginal(current.evaluation());
            checks = Math.max(plan.check(), marginal ? state.selecting().count(original) : 0);
            changes = changesOf(state.space().batchable());
        }

        boolean advance() {
            while (!changes.isEmpty()) {
                if (!pass()) {
                    return false;
                }
            }
            return true;
        }

        /** Whether the pass could be completed. */
        private boolean pass() {
            List<Policy> probes = changes.stream()
                    .map(this::answerer)
                    .flatMap(answerer -> Stream.of(answerer.from(), answerer.to()))
                    .toList();
            if (!state.selecting().have(probes, 1)) {
                return false;
            }
            List<Probe> harmless = changes.stream()
                    .map(change -> probe(change))
                    .filter(probe -> probe.harm() <= DOUBT)
                    .sorted(Comparator.comparingDouble(Probe::shift))
                    .toList();
            for (Policy variant : variants(harmless)) {
                if (!state.selecting().have(List.of(original, variant), checks)) {
                    return false;
                }
                Candidate plainer = state.selected(variant, checks);
                if (harm(original, variant, checks) <= 1
                        && (!marginal
                                || plainer.violation()
                                        <= state.selected(original, checks).violation())) {
                    current = plainer;
                    // The time limit lets the pass under way be the last.
                    changes = ++passes == plan.passes() || state.isHurried()
                            ? List.of()
                            : changesOf(harmless.stream()
                                    .map(probe -> probe.change().activity())
                                    .distinct()
                                    .toList());
                    return true;
                }
            }
            changes = List.of();
            return true;
        }

        private Probe probe(PlainerRule change) {
            Answerer answerer = answerer(change);
            return new Probe(
                    change,
                    harm(answerer.from(), answerer.to(), 1),
                    units.distance(state.selected(answerer.from(), 1), state.selected(answerer.to(), 1)));
        }

        private Answerer answerer(PlainerRule change) {
            Policy from = current.policy();
            Policy to = change.applyTo(state, from);
            int activity = change.activity();
            return asked.computeIfAbsent(
                    new Question(stretch, activity, from.rule(activity), to.rule(activity)),
                    question -> new Answerer(from, to));
        }

        private List<PlainerRule> changesOf(List<Integer> activities) {
            return activities.stream()
                    .filter(activity -> !current.policy().rule(activity).isNone())
                    .flatMap(activity -> PlainerRule.all(state, current.policy(), activity).stream())
                    .toList();
        }

        /** With all the changes, with the better half, and with the best quarter. */
        private List<Policy> variants(List<Probe> harmless) {
            List<Policy> steps = new ArrayList<>(List.of(current.policy()));
            harmless.forEach(probe -> steps.add(probe.change().applyTo(state, steps.get(steps.size() - 1))));
            return Stream.of(1, 2, 4)
                    .map(divisor -> steps.get((harmless.size() + divisor - 1) / divisor))
                    .filter(variant -> !variant.equals(current.policy()))
                    .distinct()
                    .toList();
        }

        /** How much worse the plainer policy is, in tolerances. The ends have no front to move along outwards. */
        private double harm(Policy from, Policy to, int replications) {
            Candidate with = state.selected(from, replications);
            Candidate without = state.selected(to, replications);
            double slower = (without.time() - with.time()) / units.time();
            double dearer = (without.cost() - with.cost()) / units.cost();
            if (Feasibility.isOverloaded(without.evaluation())
                    || !FinalRelease.isNoWorse(without.evaluation(), with.evaluation())) {
                return Double.POSITIVE_INFINITY;
            }
            double behind = (steepness * slower + (1 - steepness) * dearer) / TOLERANCE;
            return Math.max(
                    behind, Math.max(slower / (fastest ? TOLERANCE : SLIDE), dearer / (cheapest ? TOLERANCE : SLIDE)));
        }
    }
}
