package io.batchfront.format.prosimos;

import static io.batchfront.format.json.JsonTrees.list;
import static io.batchfront.format.json.JsonTrees.number;
import static io.batchfront.format.json.JsonTrees.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.json.JsonTrees;
import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a policy into a parameters file as its {@code batch_processing}, for Prosimos and the tools around it. */
public final class PolicyExport {
    /** Beyond this size, a reader takes the factor of the nearest size that is listed. */
    private static final int MOST_FACTORS = 1000;

    /** @param warnings what the format can only approximate, or not hold at all */
    public record Result(String parameters, List<String> warnings) {}

    private final Activity activity;
    private final Rule rule;
    private final BatchOptions options;

    private PolicyExport(Activity activity, Rule rule, BatchOptions options) {
        this.activity = activity;
        this.rule = rule;
        this.options = options;
    }

    /** The rest of the file stays as it is. {@code batching} has one entry per activity, by its index. */
    public static Result export(
            InputFile parameters, SimulationModel model, Policy policy, List<BatchOptions> batching) {
        if (!(JsonDocuments.read(parameters) instanceof ObjectNode root)) {
            throw new InputException(
                    parameters.name(), "expected an object with simulation parameters, but found another value");
        }
        ArrayNode entries = root.putArray("batch_processing");
        Map<String, List<String>> losses = new LinkedHashMap<>();
        for (Activity activity : model.activities()) {
            PolicyExport export =
                    new PolicyExport(activity, policy.rule(activity.index()), batching.get(activity.index()));
            if (!export.rule.isNone()) {
                entries.add(export.entry());
            }
            export.losses()
                    .forEach(loss -> losses.computeIfAbsent(loss, key -> new ArrayList<>())
                            .add("'" + activity.name() + "'"));
        }
        List<String> warnings = losses.entrySet().stream()
                .map(loss -> loss.getKey() + ": " + Warning.few(loss.getValue()) + ".")
                .toList();
        return new Result(JsonDocuments.write(root), warnings);
    }

    private List<String> losses() {
        List<String> losses = new ArrayList<>();
        if (options.fixedCost() > 0
                || options.costPerInstance().steps().stream().anyMatch(step -> step.value() > 0)) {
            losses.add(
                    "A parameters file has no place for costs per batch or per instance, so keep them in the settings");
        }
        if (!options.setupTime().isZero()) {
            losses.add("A parameters file has no place for set-up times, so keep them in the settings");
        }
        if (options.durationScale().at(1) != 1) {
            losses.add("A parameters file never scales a batch of one, so that part of durationScale is left out");
        }
        if (rule.isNone()) {
            return losses;
        }
        if (options.execution() == Execution.HYBRID) {
            losses.add("Hybrid execution is approximated by parallel execution with longer durations");
        }
        if (!statesMaxSize()) {
            losses.add("A firing rule cannot wait for more instances than a batch holds, so maxSize is left out");
        }
        if (rule.groups().stream()
                .anyMatch(group -> group.isScheduled()
                        || !group.sinceFirst().plus(group.sinceLast()).isZero())) {
            losses.add(
                    "Prosimos tests waits, hours and days only between other events, so it may start these batches at other times");
        }
        return losses;
    }

    private boolean statesMaxSize() {
        return rule.groups().stream().allMatch(group -> group.minSize() <= options.maxSize());
    }

    private JsonNode entry() {
        int usualSize =
                rule.groups().stream().mapToInt(ConditionGroup::minSize).max().orElse(1);
        ObjectNode entry = object().put("task_id", activity.id())
                .put("type", options.execution() == Execution.SEQUENTIAL ? "Sequential" : "Parallel");
        entry.putArray("size_distrib").add(bySize(Math.max(2, usualSize), 1));
        entry.set(
                "duration_distrib",
                list(IntStream.rangeClosed(1, Math.min(options.maxSize(), MOST_FACTORS))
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
        ArrayNode tests = JsonTrees.NODES.arrayNode().add(test("size", ">=", number(group.minSize())));
        if (statesMaxSize()) {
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
