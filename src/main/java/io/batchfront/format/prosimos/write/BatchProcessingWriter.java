package io.batchfront.format.prosimos.write;

import static io.batchfront.format.json.JsonTrees.list;
import static io.batchfront.format.json.JsonTrees.number;
import static io.batchfront.format.json.JsonTrees.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.JsonTrees;
import io.batchfront.format.prosimos.BatchProcessing;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Rule;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes one entry of {@code batch_processing}, in the form with which Prosimos 2.0.6 was seen to batch. */
final class BatchProcessingWriter {
    /** Beyond this size, a reader takes the factor of the nearest size that is listed. */
    static final int MOST_FACTORS = 1000;

    private final Rule rule;
    private final BatchOptions options;

    /** The rule has only conditions that a firing rule can state. */
    BatchProcessingWriter(Rule rule, BatchOptions options) {
        this.rule = rule;
        this.options = options;
    }

    /** Prosimos acts on such a group only if it is written with {@code =}, which also caps the batch. */
    static boolean isThreshold(ConditionGroup group) {
        return group.without(ConditionKind.MIN_SIZE).equals(ConditionGroup.ALWAYS);
    }

    JsonNode entry(String taskId) {
        int usualSize =
                rule.groups().stream().mapToInt(ConditionGroup::minSize).max().orElse(1);
        ObjectNode entry = object().put("task_id", taskId)
                .put("type", options.execution() == Execution.SEQUENTIAL ? "Sequential" : "Parallel")
                .put(BatchProcessing.MAX_SIZE, options.maxSize());
        // Prosimos batches only if the list begins by ruling out batches of one.
        entry.putArray("size_distrib").add(bySize(1, 0)).add(bySize(Math.max(2, usualSize), 1));
        entry.set(
                "duration_distrib",
                list(IntStream.rangeClosed(1, Math.min(Math.max(options.maxSize(), usualSize), MOST_FACTORS))
                        .mapToObj(size -> bySize(size, factor(size)))));
        return entry.set("firing_rules", list(rule.groups().stream().flatMap(this::firingRules)));
    }

    private static JsonNode bySize(int size, double value) {
        return object().put("key", Integer.toString(size)).set("value", number(value));
    }

    /** The format scales each member by a factor and, in a parallel batch, also by the size. */
    private double factor(int size) {
        double share = switch (options.execution()) {
            case SEQUENTIAL -> 1;
            case PARALLEL -> 1.0 / size;
            case HYBRID -> Math.max(1.0 / size, options.factor());
        };
        return size == 1 ? 1 : share * options.durationScale().at(size);
    }

    /** A firing rule holds one window of hours and one day, so a schedule becomes several. */
    private Stream<ArrayNode> firingRules(ConditionGroup group) {
        List<List<JsonNode>> days = group.days() == ConditionGroup.ANY_DAY
                ? List.of(List.of())
                : group.dayList().stream()
                        .map(day -> List.of(test("week_day", "=", JsonTrees.NODES.textNode(name(day)))))
                        .toList();
        return days.stream()
                .flatMap(day -> windows(group.hours()).stream()
                        .map(window -> sizeAndWaits(group).addAll(day).addAll(window)));
    }

    private ArrayNode sizeAndWaits(ConditionGroup group) {
        ArrayNode tests = JsonTrees.NODES.arrayNode();
        if (isThreshold(group)) {
            return tests.add(test("size", "=", number(group.minSize())));
        }
        tests.add(test("size", ">=", number(group.minSize())));
        if (group.minSize() <= options.maxSize()) {
            tests.add(test("size", "<=", number(options.maxSize())));
        }
        if (!group.sinceFirst().isZero()) {
            tests.add(test("large_wt", "=", number(group.sinceFirst().toMillis() / 1000.0)));
        }
        if (!group.sinceLast().isZero()) {
            tests.add(test("ready_wt", "=", number(group.sinceLast().toMillis() / 1000.0)));
        }
        return tests;
    }

    private static List<List<JsonNode>> windows(int mask) {
        if (mask == ConditionGroup.ANY_HOUR) {
            return List.of(List.of());
        }
        BitSet hours = BitSet.valueOf(new long[] {mask});
        List<List<JsonNode>> windows = new ArrayList<>();
        for (int first = hours.nextSetBit(0); first >= 0; first = hours.nextSetBit(hours.nextClearBit(first))) {
            JsonNode from = test("daily_hour", ">=", number(first));
            int end = hours.nextClearBit(first);
            windows.add(end == 24 ? List.of(from) : List.of(from, test("daily_hour", "<", number(end))));
        }
        return windows;
    }

    private static String name(DayOfWeek day) {
        return day.name().charAt(0) + day.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static JsonNode test(String attribute, String comparison, JsonNode value) {
        return object().put("attribute", attribute)
                .put("comparison", comparison)
                .set("value", value);
    }
}
