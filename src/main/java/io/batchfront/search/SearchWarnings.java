package io.batchfront.search;

import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.simulation.Evaluation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a user must know about a search, said once. */
public final class SearchWarnings {
    /** Warnings of one kind differ only in the names and figures that follow their first words. */
    private static final Pattern OPENING = Pattern.compile("(\\S+ \\S+ \\S+).*", Pattern.DOTALL);

    private SearchWarnings() {}

    public static List<String> ofSetUp(Optimization optimization, PolicySpace space) {
        List<String> warnings = new ArrayList<>();
        if (space.batchable().isEmpty()) {
            warnings.add("No activity is batchable, so the front holds only the baseline.");
        }
        String outside = space.violations(optimization.baseline()).stream()
                .map(activity -> '"'
                        + optimization
                                .scenario()
                                .model()
                                .activities()
                                .get(activity)
                                .name()
                        + '"')
                .collect(Collectors.joining(", "));
        if (!outside.isEmpty()) {
            warnings.add("The baseline's rule for " + outside + " breaks the constraints, so the baseline is not on"
                    + " the front. The search starts from the nearest policy that keeps them.");
        }
        return warnings;
    }

    static String ofTimeLimit(int evaluated, int budget) {
        return "The time limit ended the search after " + evaluated + " of " + budget + " policies.";
    }

    /** One line for each kind of warning that members have and the baseline has not. */
    public static List<String> ofFront(Evaluation baseline, List<Candidate> front) {
        Map<String, List<String>> byKind = new LinkedHashMap<>();
        for (Candidate member : front) {
            for (String warning : member.evaluation().warnings()) {
                byKind.computeIfAbsent(kind(warning), kind -> new ArrayList<>()).add(warning);
            }
        }
        baseline.warnings().forEach(warning -> byKind.remove(kind(warning)));
        return byKind.values().stream()
                .map(same -> "Under " + same.size() + " of the front's " + front.size() + " policies"
                        + (same.size() > 1 ? ", for example: " : ": ") + same.get(same.size() - 1))
                .toList();
    }

    private static String kind(String warning) {
        return OPENING.matcher(warning).replaceFirst("$1");
    }
}
