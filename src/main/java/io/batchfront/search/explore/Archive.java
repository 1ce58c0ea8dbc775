package io.batchfront.search.explore;

import io.batchfront.search.Progress;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.front.Scale;
import io.batchfront.search.space.Candidate;
import java.util.List;

/** What the exploration has found, and how much it has tried. */
public final class Archive {
    /** No front that is reported has more. */
    public static final int MAX_MEMBERS = 100;

    private static final int TRIED_PER_FINALIST = 4;

    private final Shortlist shortlist = new Shortlist();
    private final TriedPolicies tried = new TriedPolicies();
    private final History history = new History();
    private int evaluated;

    public List<Candidate> front() {
        return shortlist.front().members();
    }

    /** Distinct policies whose results are in. */
    public int evaluated() {
        return evaluated;
    }

    public List<Progress.Milestone> milestones() {
        return history.points();
    }

    /** The policies that deserve a second look; runners-up only while they are few beside all that were tried. */
    public List<Candidate> finalists(int limit) {
        return shortlist.finalists(limit, evaluated / TRIED_PER_FINALIST);
    }

    Shortlist shortlist() {
        return shortlist;
    }

    TriedPolicies tried() {
        return tried;
    }

    void count() {
        evaluated++;
    }

    void markMilestone(Scale scale) {
        history.add(evaluated, Fronts.squeezedHypervolume(front(), scale));
    }
}
