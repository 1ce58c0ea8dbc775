package io.batchfront.format.process;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Ids that follow from names, so that editing one step leaves the random draws of the others as they were. */
final class ElementIds {
    private static final int LONGEST = 60;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** An id that BPMN allows. */
    String of(String kind, String name) {
        String letters = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        String stem =
                (kind + " " + letters).replaceAll("[^a-z0-9]+", " ").strip().replace(' ', '_');
        return unique(stem.substring(0, Math.min(stem.length(), LONGEST)));
    }

    String unique(String stem) {
        String id = stem;
        while (!taken.add(id)) {
            id = stem + "_" + (repeats.merge(stem, 1, Integer::sum) + 1);
        }
        return id;
    }
}
