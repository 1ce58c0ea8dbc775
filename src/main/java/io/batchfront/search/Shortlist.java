package io.batchfront.search;

import io.batchfront.policy.Policy;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.space.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The front and the two layers behind it. Where simulations are noisy, a few lucky policies hide many as good, so these
 * runners-up get a second look too.
 */
final class Shortlist {
    private static final int LAYERS = 3;

    private final List<ParetoFront<Candidate>> layers = Stream.generate(
                    () -> new ParetoFront<>(Candidate.SIMPLEST_FIRST))
            .limit(LAYERS)
            .toList();

    ParetoFront<Candidate> front() {
        return layers.get(0);
    }

    ParetoFront<Candidate> runnersUp() {
        return layers.get(1);
    }

    void add(Candidate candidate) {
        add(candidate, 0);
    }

    private void add(Candidate candidate, int layer) {
        if (layer < LAYERS) {
            layers.get(layer).add(candidate, beaten -> add(beaten, layer + 1));
        }
    }

    /** Up to {@code limit} of the front, filled up to {@code wanted} with runners-up. */
    List<Policy> policies(int limit, int wanted) {
        List<Candidate> chosen = new ArrayList<>(Fronts.thin(front().members(), limit));
        for (ParetoFront<Candidate> layer : layers.subList(1, LAYERS)) {
            int room = Math.min(limit, wanted) - chosen.size();
            if (room > 1) {
                chosen.addAll(Fronts.thin(layer.members(), room));
            }
        }
        return chosen.stream().map(Candidate::policy).toList();
    }
}
