package io.batchfront.search.explore;

import io.batchfront.search.front.Fronts;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.space.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The front and the two layers behind it. Where simulations are noisy, a few overrated policies hide many as good, so these
 * runners-up get a second look too.
 */
public final class Shortlist {
    private static final int LAYERS = 3;
    private static final int FIRST_REMEMBERED = 32;

    private final List<ParetoFront<Candidate>> layers = Stream.generate(
                    () -> new ParetoFront<>(Candidate.SIMPLEST_FIRST))
            .limit(LAYERS)
            .toList();

    /** The front after each doubling of the policies tried. The layers may all descend from one overrated policy. */
    private final List<List<Candidate>> earlierFronts = new ArrayList<>();

    private int added;

    ParetoFront<Candidate> front() {
        return layers.get(0);
    }

    ParetoFront<Candidate> runnersUp() {
        return layers.get(1);
    }

    public void add(Candidate candidate) {
        add(candidate, 0);
        if (++added >= FIRST_REMEMBERED && Integer.bitCount(added) == 1) {
            earlierFronts.add(Fronts.thin(front().members(), Archive.MAX_MEMBERS));
        }
    }

    private void add(Candidate candidate, int layer) {
        if (layer < LAYERS) {
            layers.get(layer).add(candidate, beaten -> add(beaten, layer + 1));
        }
    }

    /** Up to {@code limit} of the front, filled up to {@code wanted} with earlier members and runners-up. */
    public List<Candidate> finalists(int limit, int wanted) {
        List<Candidate> chosen = new ArrayList<>(Fronts.thin(front().members(), limit));
        int places = Math.min(limit, wanted);
        int perEarlierFront = (places - chosen.size()) * 2 / 3 / Math.max(1, earlierFronts.size());
        earlierFronts.forEach(members -> fill(chosen, members, perEarlierFront));
        layers.subList(1, LAYERS).forEach(layer -> fill(chosen, layer.members(), places - chosen.size()));
        return chosen;
    }

    private static void fill(List<Candidate> chosen, List<Candidate> front, int room) {
        if (room > 1) {
            chosen.addAll(Fronts.thin(
                    front.stream().filter(member -> !chosen.contains(member)).toList(), room));
        }
    }
}
