package io.batchfront.worker;

import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Trial;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A simulation cannot be interrupted, so a long trial is run one replication at a time. Other requests then get their
 * turn sooner, and the trial can use several threads. A replication has the same result alone as among others.
 */
final class TrialParts {
    /** About a twentieth of a second. */
    private static final double LONG_TRIAL_INSTANCES = 500_000;

    private TrialParts() {}

    static List<Trial> split(Trial trial, double instancesPerReplication) {
        if (trial.detail().needsAllReplications()
                || trial.replications() * instancesPerReplication < LONG_TRIAL_INSTANCES) {
            return List.of(trial);
        }
        return IntStream.range(0, trial.replications())
                .mapToObj(i -> new Trial(
                        trial.policy(),
                        trial.firstReplication() + i,
                        1,
                        i == 0 ? trial.detail() : Trial.Detail.KPIS,
                        trial.longRun()))
                .toList();
    }

    static Evaluation join(List<Evaluation> parts) {
        Evaluation first = parts.get(0);
        return new Evaluation(
                parts.stream().flatMap(part -> part.replications().stream()).toList(),
                first.diagnosis(),
                first.warnings(),
                first.profile());
    }
}
