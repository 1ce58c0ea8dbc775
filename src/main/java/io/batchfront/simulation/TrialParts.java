package io.batchfront.simulation;

import io.batchfront.model.Warning;
import java.util.ArrayList;
import java.util.List;

/** Cuts a long trial by its replications, so that several threads or workers share it. A replication has the same KPIs alone as among others. */
public final class TrialParts {
    private TrialParts() {}

    /** A profile cannot be joined, so its trial stays whole. */
    public static List<Trial> split(Trial trial, int replicationsPerPart) {
        if (trial.replications() <= replicationsPerPart || trial.detail() == Trial.Detail.PROFILE) {
            return List.of(trial);
        }
        List<Trial> parts = new ArrayList<>();
        for (int done = 0; done < trial.replications(); done += replicationsPerPart) {
            parts.add(new Trial(
                    trial.policy(),
                    trial.firstReplication() + done,
                    Math.min(replicationsPerPart, trial.replications() - done),
                    done == 0 || trial.detail().needsAllReplications() ? trial.detail() : Trial.Detail.KPIS,
                    trial.longRun()));
        }
        return parts;
    }

    /** A warning is worded by the first part that raised it. */
    public static Evaluation join(List<Evaluation> parts) {
        Evaluation first = parts.get(0);
        List<Warning> warnings = new ArrayList<>();
        for (Evaluation part : parts) {
            warnings.addAll(part.warnings().stream()
                    .filter(warning -> warnings.stream()
                            .noneMatch(known -> known.kind().equals(warning.kind())
                                    && known.subject().equals(warning.subject())))
                    .toList());
        }
        return new Evaluation(
                parts.stream().flatMap(part -> part.replications().stream()).toList(),
                first.diagnosis(),
                List.copyOf(warnings),
                first.profile());
    }
}
