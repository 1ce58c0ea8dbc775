package io.batchfront.discovery;

import io.batchfront.discovery.batching.ObservedBatching;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import io.batchfront.model.Assumption;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Execution;
import io.batchfront.policy.PolicyWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What a discovered model rests on that its log cannot settle. */
final class LogAssumptions {
    /** Timers are worth a word if they take this share of the mean span. */
    private static final double NOTABLE_DELAYS = 0.1;

    private LogAssumptions() {}

    static List<Assumption> of(UntunedModel model) {
        EventLog log = model.reading().log();
        List<Assumption> assumptions = new ArrayList<>(model.workforce().assumptions());
        model.batched()
                .forEach(observed ->
                        assumptions.addAll(ofBatches(observed, log.activities().get(observed.activity()))));
        delays(model).ifPresent(assumptions::add);
        if (model.reading().arrivals().fromQueues()) {
            assumptions.add(
                    new Assumption(
                            null,
                            "",
                            "Cases that were begun back to back are taken to have arrived together. A column with the time of enablement would settle it."));
        }
        return List.copyOf(assumptions);
    }

    private static List<Assumption> ofBatches(ObservedBatching observed, String name) {
        BatchOptions options = observed.options();
        String setting = "batching.activities." + name + ".";
        List<Assumption> assumptions = new ArrayList<>();
        if (!observed.explained()) {
            assumptions.add(new Assumption(
                    name,
                    "policy",
                    "No rule explains when the batches of '%s' start, so today's is a guess from their sizes."
                            .formatted(name)));
        }
        boolean roomier = options.maxSize() > observed.largest();
        if (roomier) {
            assumptions.add(new Assumption(
                    name,
                    setting + BatchOption.MAX_SIZE.key(),
                    "A batch of '%s' is taken to hold up to %d, although the largest in the log has %d."
                            .formatted(name, options.maxSize(), observed.largest())));
        }
        if (options.execution() == Execution.PARALLEL && (roomier || observed.smallest() > 1)) {
            assumptions.add(new Assumption(
                    name,
                    setting + BatchOption.DURATION_SCALE.key(),
                    "The log shows '%s' only in batches of %s; other sizes are taken to last about as long."
                            .formatted(
                                    name,
                                    observed.smallest() == observed.largest()
                                            ? observed.largest()
                                            : observed.smallest() + " to " + observed.largest())));
        }
        if (options.teardownTime().isZero()
                && observed.rule().groups().stream()
                        .anyMatch(group -> !group.departures().isEmpty())) {
            assumptions.add(new Assumption(
                    name,
                    setting + BatchOption.TEARDOWN_TIME.key(),
                    "'%s' is taken to be able to start again as soon as a batch has ended, with no way back."
                            .formatted(name)));
        }
        return assumptions;
    }

    private static Optional<Assumption> delays(UntunedModel model) {
        EventLog log = model.reading().log();
        Map<Integer, Double> seconds = new TreeMap<>();
        model.timers()
                .forEach((link, timer) -> seconds.merge(
                        link.to(),
                        timer.mean() * model.reading().replay().counts().getOrDefault(link, 0),
                        Double::sum));
        double total = Sample.of(seconds.values(), sum -> sum).sum();
        if (total <= NOTABLE_DELAYS * log.spans().sum()) {
            return Optional.empty();
        }
        String longest = log.activities()
                .get(Collections.max(seconds.entrySet(), Map.Entry.comparingByValue())
                        .getKey());
        return Optional.of(new Assumption(
                null,
                "",
                "Waits of %s a case, most of all before '%s', are taken to be outside delays that no rule changes. They are the parameters' event_distribution."
                        .formatted(PolicyWords.seconds(total / log.traces().size()), longest)));
    }
}
