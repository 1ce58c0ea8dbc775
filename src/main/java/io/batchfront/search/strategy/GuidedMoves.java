package io.batchfront.search.strategy;

import io.batchfront.policy.Policy;
import io.batchfront.search.heuristic.Finding;
import io.batchfront.search.heuristic.Heuristic;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.ProcessProfile;
import io.batchfront.simulation.Trial;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Lets each heuristic act on the worst activity for which it has something new to propose.
 *
 * @param scenarios how many such findings are acted on, the worst first
 */
public record GuidedMoves(ProcessProfile profile, int scenarios) implements Moves {

    @Override
    public List<Policy> from(Candidate candidate, Predicate<Policy> isNew) {
        Set<Policy> moves = new LinkedHashSet<>();
        Set<Heuristic> acted = EnumSet.noneOf(Heuristic.class);
        for (Finding finding : Finding.of(profile, candidate)) {
            if (acted.size() < scenarios && !acted.contains(finding.heuristic())) {
                for (Policy policy : finding.heuristic().intervene(candidate.policy(), finding.at())) {
                    if (isNew.test(policy)) {
                        acted.add(finding.heuristic());
                        moves.add(policy);
                    }
                }
            }
        }
        return List.copyOf(moves);
    }

    @Override
    public Trial.Detail detail() {
        return Trial.Detail.DIAGNOSIS;
    }
}
