package io.batchfront.search.explore;

import io.batchfront.search.Progress;
import java.util.ArrayList;
import java.util.List;

/** The hypervolume as a search goes on, in a bounded number of evenly spread points. */
public final class History {
    private static final int MAX_POINTS = 100;

    private final List<Progress.Milestone> points = new ArrayList<>();
    private int spacing = 1;

    public void add(int evaluated, double hypervolume) {
        int size = points.size();
        // The latest point is always kept, and gives way to the next while it is too near the one before.
        if (size > 1 && points.get(size - 1).evaluated() - points.get(size - 2).evaluated() < spacing) {
            points.remove(size - 1);
        }
        points.add(new Progress.Milestone(evaluated, hypervolume));
        if (points.size() > MAX_POINTS) {
            spacing = 2 * evaluated / MAX_POINTS;
            for (int index = MAX_POINTS - 1; index > 0; index -= 2) {
                points.remove(index);
            }
        }
    }

    public List<Progress.Milestone> points() {
        return List.copyOf(points);
    }
}
