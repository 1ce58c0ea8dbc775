package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.search.Feasibility;
import io.batchfront.search.Member;
import io.batchfront.search.Progress;
import io.batchfront.search.front.Point;
import io.batchfront.search.front.Scored;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders the suggested member's changes from today, greedily: the next is the one that gains most, given those before.
 * The figures reached come from the confirming replications, so the last are the member's own.
 */
public final class AdoptionOrder implements SearchPhase {
    /** Where many changes are left, the best one in so many is taken at once, which bounds the rounds. */
    private static final int TAKEN_ONE_IN = 4;

    private final SearchState state;
    private final Policy today;
    private final Policy target;
    private final List<Integer> left;
    private final List<Integer> order = new ArrayList<>();

    public AdoptionOrder(SearchState state) {
        this.state = state;
        this.today = state.optimization().baseline();
        this.target = state.suggested().orElse(today);
        this.left = new ArrayList<>(state.space().changes(target));
    }

    @Override
    public boolean advance() {
        int glance = FinishingPlan.of(state).glance();
        while (left.size() > 1) {
            Policy reached = after(order.size());
            IntFunction<Policy> next = activity -> reached.with(activity, target.rule(activity));
            if (!state.selecting()
                    .have(
                            Stream.concat(
                                            Stream.of(today, target),
                                            left.stream().map(next::apply))
                                    .toList(),
                            glance)) {
                return false;
            }
            ToDoubleFunction<Candidate> burden = burden(state.selected(today, glance), state.selected(target, glance));
            left.sort(Comparator.comparing(
                    activity -> state.selected(next.apply(activity), glance),
                    Comparator.<Candidate, Boolean>comparing(step -> Feasibility.isOverloaded(step.evaluation()))
                            .thenComparingDouble(burden)));
            List<Integer> taken = left.subList(0, Math.max(1, left.size() / TAKEN_ONE_IN));
            order.addAll(taken);
            taken.clear();
        }
        order.addAll(left);
        left.clear();
        int confirmations = state.optimization().confirmationReplications();
        if (!state.confirming()
                .have(
                        IntStream.rangeClosed(1, order.size())
                                .mapToObj(this::after)
                                .toList(),
                        confirmations)) {
            return false;
        }
        for (int step = 0; step < order.size(); step++) {
            Candidate reached = state.confirmed(after(step + 1));
            Scored figures =
                    Feasibility.isOverloaded(reached.evaluation()) ? new Point(Double.NaN, Double.NaN) : reached;
            state.steps().add(new Member.AdoptionStep(order.get(step), figures.time(), figures.cost()));
        }
        return true;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.CONFIRMING;
    }

    /**
     * Time and cost, each as a share of the larger of today's and the member's. Where the member buys one with the
     * other, what it pays counts so little that the whole change is a gain.
     */
    private static ToDoubleFunction<Candidate> burden(Candidate today, Candidate target) {
        double time = Math.max(Double.MIN_NORMAL, Math.max(today.time(), target.time()));
        double cost = Math.max(Double.MIN_NORMAL, Math.max(today.cost(), target.cost()));
        double slower = (target.time() - today.time()) / time;
        double dearer = (target.cost() - today.cost()) / cost;
        double timeWeight = slower > 0 && dearer < 0 ? Math.min(1, -dearer / slower / 2) : 1;
        double costWeight = dearer > 0 && slower < 0 ? Math.min(1, -slower / dearer / 2) : 1;
        return step -> timeWeight * step.time() / time + costWeight * step.cost() / cost;
    }

    /** Rules that differ from today's only in their spelling come with the first step. */
    private Policy after(int steps) {
        Policy policy = target;
        for (int activity : state.space().changes(target)) {
            if (!order.subList(0, steps).contains(activity)) {
                policy = policy.with(activity, today.rule(activity));
            }
        }
        return policy;
    }
}
