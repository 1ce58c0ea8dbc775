package io.batchfront.search.strategy;

import io.batchfront.policy.Policy;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.RandomEdits;
import io.batchfront.simulation.Trial;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A number of random edits in place of the heuristics. */
public record RandomMoves(RandomEdits edits, int count) implements Moves {
    /** About as many as the heuristics propose for one candidate. */
    public static final int USUAL_COUNT = 12;

    private static final int ATTEMPTS_PER_MOVE = 20;

    @Override
    public List<Policy> from(Candidate candidate, Predicate<Policy> isNew) {
        Set<Policy> moves = new LinkedHashSet<>();
        for (int attempt = 0; attempt < ATTEMPTS_PER_MOVE * count && moves.size() < count; attempt++) {
            Policy policy = edits.edit(candidate.policy());
            if (isNew.test(policy)) {
                moves.add(policy);
            }
        }
        return List.copyOf(moves);
    }

    @Override
    public Trial.Detail detail() {
        return Trial.Detail.KPIS;
    }
}
