package io.batchfront.format.prosimos;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.OptionsJson;
import io.batchfront.format.json.PolicyJson;
import io.batchfront.model.Activity;
import io.batchfront.model.NodeKind;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Execution;
import io.batchfront.policy.GivenOptions;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Batchfront's own section of a parameters file, for the batching that {@code batch_processing} cannot say exactly. */
public final class BatchingSection {
    public static final String KEY = "batching";

    /** Costs belong to the settings. */
    private static final List<BatchOption<?>> OPTIONS = List.of(
            BatchOption.EXECUTION,
            BatchOption.FACTOR,
            BatchOption.MAX_SIZE,
            BatchOption.DURATION_SCALE,
            BatchOption.SETUP_TIME,
            BatchOption.TEARDOWN_TIME,
            BatchOption.INTERRUPTIBLE,
            BatchOption.GROUP_BY);

    private static final List<String> KEYS = Stream.concat(
                    Stream.of("task_id", "rule"), OPTIONS.stream().map(BatchOption::key))
            .toList();

    private BatchingSection() {}

    /** Replaces the section. {@code batching} has one entry per activity, by its index. */
    public static void write(List<Activity> activities, Policy policy, List<BatchOptions> batching, ObjectNode root) {
        ArrayNode entries = root.putArray(KEY);
        for (Activity activity : activities) {
            Rule rule = policy.rule(activity.index());
            BatchOptions options = batching.get(activity.index());
            if (isBeyondProsimos(rule, options)) {
                entries.addObject()
                        .put("task_id", activity.id())
                        .<ObjectNode>set("rule", PolicyJson.write(rule))
                        .setAll(OptionsJson.write(
                                rule.isNone()
                                        ? unusual(options)
                                        : unusual(options)
                                                .with(BatchOption.EXECUTION, options.execution())
                                                .with(BatchOption.MAX_SIZE, options.maxSize())));
            }
        }
    }

    /** An entry takes the place of its task's entry in {@code batch_processing}. */
    static void read(JsonField root, ModelDraft draft) {
        if (root.get(KEY).node().isObject()) {
            // That is the shape of the settings' part of this name, which has always been ignored here.
            return;
        }
        draft.forEach(
                root.get(KEY),
                entry -> draft.node(entry.get("task_id").requiredText(), NodeKind.TASK)
                        .ifPresent(task -> draft.batch(
                                task, PolicyJson.rule(entry.object(KEYS).get("rule")), OptionsJson.read(entry))));
    }

    private static boolean isBeyondProsimos(Rule rule, BatchOptions options) {
        return options.execution() == Execution.HYBRID
                || !options.setupTime().plus(options.teardownTime()).isZero()
                || !options.interruptible()
                || !options.groupBy().isEmpty()
                || (rule.isNone() && !unusual(options).equals(GivenOptions.NONE))
                || rule.groups().stream()
                        .anyMatch(group ->
                                group.needsFreeResource() || !group.departures().isEmpty());
    }

    private static GivenOptions unusual(BatchOptions options) {
        return new GivenOptions(OPTIONS.stream()
                .filter(option -> !options.get(option).equals(option.defaultValue()))
                .collect(Collectors.toMap(BatchOption::key, options::get)));
    }
}
