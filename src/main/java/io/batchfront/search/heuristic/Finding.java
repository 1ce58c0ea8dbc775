package io.batchfront.search.heuristic;

import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.ProcessProfile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A symptom that an activity shows. */
public record Finding(Heuristic heuristic, Observation at, double severity) {

    /** All findings of a diagnosed candidate, the worst first. */
    public static List<Finding> of(ProcessProfile profile, Candidate candidate) {
        List<Finding> findings = new ArrayList<>();
        for (Observation at : Observation.of(profile, candidate)) {
            for (Heuristic heuristic : Heuristic.ALL) {
                double severity = heuristic.severity(at);
                if (severity > 0) {
                    findings.add(new Finding(heuristic, at, severity));
                }
            }
        }
        findings.sort(Comparator.comparingDouble(Finding::severity).reversed());
        return findings;
    }
}
