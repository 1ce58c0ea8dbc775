package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.search.Objectives;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.front.Scale;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** Thins a front to the members that are choices of their own. */
final class DistinctMembers {
    /** A slower member has to save at least this share of the cost for each doubling of the time. */
    private static final double LEAST_SAVING_PER_DOUBLING = 0.02;

    private DistinctMembers() {}

    /**
     * Without the members that have a simpler twin: one whose means lie within their intervals.
     *
     * @param halfWidth of a member's interval in one objective
     */
    static List<Candidate> withoutTwins(
            List<Candidate> front,
            Objectives objectives,
            Comparator<Candidate> simplicity,
            ToDoubleBiFunction<Evaluation, Kpi> halfWidth) {
        List<Candidate> kept = new ArrayList<>();
        for (Candidate member : front.stream().sorted(simplicity).toList()) {
            Predicate<Candidate> isTwin = other -> Stream.of(objectives.time(), objectives.cost())
                    .allMatch(kpi -> Math.abs(member.evaluation().mean(kpi)
                                    - other.evaluation().mean(kpi))
                            <= Math.min(
                                    halfWidth.applyAsDouble(member.evaluation(), kpi),
                                    halfWidth.applyAsDouble(other.evaluation(), kpi)));
            if (kept.stream()
                    .filter(other -> simplicity.compare(other, member) < 0)
                    .noneMatch(isTwin)) {
                kept.add(member);
            }
        }
        return front.stream().filter(kept::contains).toList();
    }

    /** The front of confirmed candidates, without twins and without members that buy nothing over a neighbour. */
    static List<Candidate> of(
            Collection<Candidate> confirmed, Objectives objectives, Policy today, Predicate<Candidate> stays) {
        List<Candidate> front = new ArrayList<>(withoutTwins(
                SearchState.front(confirmed),
                objectives,
                Comparator.<Candidate, Boolean>comparing(member -> !stays.test(member))
                        // Nothing is simpler than changing nothing.
                        .thenComparing(member -> !member.policy().equals(today))
                        .thenComparing(Candidate.SIMPLEST_FIRST),
                (evaluation, kpi) -> Differences.halfWidth(evaluation.estimate(kpi))));
        List<Candidate> whole = List.copyOf(front);
        for (int index = 1; index < front.size(); ) {
            Candidate faster = front.get(index - 1);
            Candidate cheaper = front.get(index);
            if (!stays.test(cheaper) && !savesEnough(cheaper, faster, objectives, Fronts.units(whole, faster))) {
                front.remove(index);
            } else if (!stays.test(faster)
                    && !Differences.isMeasurablyLess(faster.evaluation(), cheaper.evaluation(), objectives.time())) {
                front.remove(index - 1);
                index = Math.max(1, index - 1);
            } else {
                index++;
            }
        }
        return front;
    }

    private static boolean savesEnough(Candidate cheaper, Candidate faster, Objectives objectives, Scale units) {
        double doublings = Math.min(1, (cheaper.time() - faster.time()) / Math.max(faster.time(), Double.MIN_NORMAL));
        return Differences.isMeasurablyLess(cheaper.evaluation(), faster.evaluation(), objectives.cost())
                && faster.cost() - cheaper.cost() >= LEAST_SAVING_PER_DOUBLING * doublings * units.cost();
    }
}
