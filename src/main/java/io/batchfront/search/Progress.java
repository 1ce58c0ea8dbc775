package io.batchfront.search;

import io.batchfront.model.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot of a search.
 *
 * @param evaluated distinct policies simulated, of the budget
 * @param baseline null until it has been simulated
 * @param front sorted by time; at most 100 members, both ends included
 * @param alternatives the user's own, in the order given; empty until the search has finished
 * @param hypervolume from 0 to 1
 * @param history the hypervolume as the search went on, in at most 100 points
 */
public record Progress(
        Phase phase,
        int evaluated,
        @Nullable Member baseline,
        List<Member> front,
        List<Member> alternatives,
        double hypervolume,
        List<Milestone> history,
        List<Warning> warnings) {

    public enum Phase {
        SEARCHING,
        SIMPLIFYING,
        CONFIRMING,
        FINISHED
    }

    public record Milestone(int evaluated, double hypervolume) {}
}
