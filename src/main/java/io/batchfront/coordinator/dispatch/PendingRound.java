package io.batchfront.coordinator.dispatch;

import io.batchfront.protocol.ChunkResult;
import io.batchfront.protocol.EncodedRound;
import io.batchfront.search.Round;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Trial;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A round that the search has asked for, and the results that have come for it, in any order. */
public final class PendingRound {
    private final Round round;
    private final EncodedRound encoded;
    private final Evaluation[] evaluations;
    private final SortedMap<Integer, byte[]> bodies = new TreeMap<>();
    private int missing;

    public PendingRound(Round round, EncodedRound encoded) {
        this.round = round;
        this.encoded = encoded;
        missing = round.trials().size();
        evaluations = new Evaluation[missing];
    }

    public List<Trial> trials() {
        return round.trials();
    }

    public EncodedRound encoded() {
        return encoded;
    }

    /** Once for each chunk. A damaged result throws and changes nothing. */
    void answer(ChunkResult result) {
        List<Evaluation> answered = result.evaluations();
        for (int i = 0; i < answered.size(); i++) {
            evaluations[result.id().firstTrial() + i] = answered.get(i);
        }
        bodies.put(result.id().firstTrial(), result.body());
        missing -= answered.size();
    }

    public boolean isAnswered() {
        return missing == 0;
    }

    public List<Evaluation> evaluations() {
        return List.of(evaluations);
    }

    /** The evaluations as the workers wrote them, which is also how they are stored. */
    public Collection<byte[]> encodedEvaluations() {
        return bodies.values();
    }
}
