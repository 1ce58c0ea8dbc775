package io.batchfront.search.phase;

import io.batchfront.search.Progress;
import java.util.ArrayList;
import java.util.List;

/** Phases that need nothing of each other, and so share their rounds. */
public final class SideBySide implements SearchPhase {
    private final List<SearchPhase> unfinished;
    private final Progress.Phase label;

    /** The one whose trials take longest should come first. */
    public SideBySide(SearchPhase... phases) {
        unfinished = new ArrayList<>(List.of(phases));
        label = phases[0].label();
    }

    @Override
    public boolean advance() {
        unfinished.removeIf(SearchPhase::advance);
        return unfinished.isEmpty();
    }

    @Override
    public Progress.Phase label() {
        return label;
    }
}
