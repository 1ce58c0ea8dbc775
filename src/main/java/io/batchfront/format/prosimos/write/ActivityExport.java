package io.batchfront.format.prosimos.write;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.model.Activity;
import io.batchfront.model.Assignment;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Rule;
import io.batchfront.simulation.Scenario;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One activity's rule in the conditions that a firing rule has, and what is lost on the way. */
final class ActivityExport {
    private final Scenario scenario;
    private final Activity activity;
    private final BatchOptions options;
    private final Set<ExportLoss> losses = EnumSet.noneOf(ExportLoss.class);
    private final Rule rule;

    ActivityExport(Scenario scenario, Activity activity, Rule exact) {
        this.scenario = scenario;
        this.activity = activity;
        options = scenario.batching().get(activity.index());
        rule = new Rule(
                exact.groups().stream().flatMap(this::nearest).distinct().toList());
        noteOptions();
        if (!exact.isNone()) {
            noteBatches();
        }
    }

    /** Empty if the activity is not batched. */
    Optional<JsonNode> entry() {
        return rule.isNone()
                ? Optional.empty()
                : Optional.of(new BatchProcessingWriter(rule, options).entry(activity.id()));
    }

    Set<ExportLoss> losses() {
        return losses;
    }

    private Stream<ConditionGroup> nearest(ConditionGroup exact) {
        ConditionGroup group = exact;
        for (ConditionKind kind : ConditionKind.in(exact)) {
            group = switch (kind) {
                case MIN_SIZE, SINCE_FIRST, SINCE_LAST, HOURS, DAYS -> group;
                case RESOURCE_FREE -> {
                    losses.add(ExportLoss.RESOURCE_FREE);
                    yield kind.isAloneIn(exact)
                            ? ConditionGroup.ALWAYS.withSinceFirst(turnaround())
                            : group.without(kind);
                }
                case AT -> {
                    losses.add(ExportLoss.DEPARTURES);
                    List<Integer> hours = exact.departures().stream()
                            .map(minute -> minute / 60 % 24)
                            .toList();
                    yield group.without(kind).withHours(ConditionGroup.hourMask(hours));
                }
                case SINCE_URGENT -> {
                    losses.add(ExportLoss.SINCE_URGENT);
                    yield group;
                }
            };
        }
        return exact.sinceUrgent() == null ? Stream.of(group) : Stream.empty();
    }

    /** How often a resource comes free while all are busy. Without that wait, the activity would not batch at all. */
    private Duration turnaround() {
        List<Assignment> resources = scenario.model().assignments().getOrDefault(activity.id(), List.of());
        double work = ArrivalWriter.mean(resources.get(0).duration());
        Duration batch =
                Duration.ofSeconds(Math.round(work)).plus(options.setupTime()).plus(options.teardownTime());
        return batch.dividedBy(resources.size()).truncatedTo(ChronoUnit.SECONDS);
    }

    /** These apply to a batch of one too. */
    private void noteOptions() {
        note(
                ExportLoss.COSTS,
                options.fixedCost() > 0
                        || options.costPerInstance().steps().stream().anyMatch(step -> step.value() > 0));
        note(ExportLoss.SETUP_TIME, !options.setupTime().isZero());
        note(ExportLoss.TEARDOWN_TIME, !options.teardownTime().isZero());
        note(ExportLoss.INTERRUPTIBLE, !options.interruptible());
        note(ExportLoss.SINGLE_SCALE, options.durationScale().at(1) != 1);
    }

    private void noteBatches() {
        note(ExportLoss.GROUP_BY, !options.groupBy().isEmpty());
        note(ExportLoss.URGENT, scenario.urgent() != null);
        note(ExportLoss.HYBRID, options.execution() == Execution.HYBRID);
        note(ExportLoss.LARGE_BATCHES, options.maxSize() > BatchProcessingWriter.MOST_FACTORS);
        for (ConditionGroup group : rule.groups()) {
            boolean threshold = BatchProcessingWriter.isThreshold(group);
            note(ExportLoss.CAP, threshold && group.minSize() < options.maxSize());
            note(ExportLoss.NO_CAP, group.minSize() > options.maxSize());
            note(ExportLoss.TIMING, !threshold);
        }
    }

    private void note(ExportLoss loss, boolean applies) {
        if (applies) {
            losses.add(loss);
        }
    }
}
