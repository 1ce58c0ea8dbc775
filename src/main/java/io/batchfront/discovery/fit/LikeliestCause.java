package io.batchfront.discovery.fit;

import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.flow.Structure;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import io.batchfront.policy.PolicyWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Names the step at which a model's cases gain or lose the most time against the log's. */
public final class LikeliestCause {
    /** @param seconds what it adds to a mean case in the model, against the log */
    private record Difference(double seconds, String words) {}

    /** Means for one activity; times are seconds. */
    private record StepFigures(double perCase, double waiting, double elapsed) {
        StepFigures(List<ReplayedInstance> steps, int cases) {
            this(
                    (double) steps.size() / cases,
                    Sample.of(steps, step -> (step.start() - step.ready()) / 1000.0)
                            .mean(),
                    Sample.of(steps, step -> step.instance().elapsed() / 1000.0).mean());
        }
    }

    private LikeliestCause() {}

    /** As a sentence. Both logs have the same activities. */
    public static String of(Structure structure, EventLog log, EventLog simulated) {
        Map<Integer, List<ReplayedInstance>> modelled =
                structure.replay(simulated).byActivity();
        List<Difference> differences = new ArrayList<>();
        structure
                .replay(log)
                .byActivity()
                .forEach((activity, steps) -> differences.addAll(differences(
                        log.activities().get(activity),
                        new StepFigures(steps, log.traces().size()),
                        new StepFigures(
                                modelled.getOrDefault(activity, List.of()),
                                simulated.traces().size()))));
        double direction = Math.signum(simulated.spans().mean() - log.spans().mean());
        return "The likeliest cause is that "
                + Collections.max(
                                differences, Comparator.comparingDouble(difference -> direction * difference.seconds()))
                        .words()
                + ".";
    }

    private static List<Difference> differences(String name, StepFigures log, StepFigures model) {
        String why = model.waiting() > log.waiting()
                ? "its resources may have more hours or hands than the log shows"
                : "its resources may have other work, or a rule that was not found may hold it back";
        return List.of(
                new Difference(
                        log.perCase() * (model.waiting() - log.waiting()),
                        "cases wait %s for '%s' in the model and %s in the log; %s"
                                .formatted(
                                        PolicyWords.seconds(model.waiting()),
                                        name,
                                        PolicyWords.seconds(log.waiting()),
                                        why)),
                new Difference(
                        log.perCase() * (model.elapsed() - log.elapsed()),
                        "'%s' lasts %s in the model and %s in the log; its resources' hours may be wrong"
                                .formatted(
                                        name,
                                        PolicyWords.seconds(model.elapsed()),
                                        PolicyWords.seconds(log.elapsed()))),
                new Difference(
                        (model.perCase() - log.perCase()) * (log.waiting() + log.elapsed()),
                        String.format(
                                Locale.ROOT,
                                "a case goes through '%s' %.2f times in the model and %.2f times in the log; a lower --noise keeps more paths",
                                name,
                                model.perCase(),
                                log.perCase())));
    }
}
