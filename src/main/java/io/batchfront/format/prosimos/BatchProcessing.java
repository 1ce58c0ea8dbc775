package io.batchfront.format.prosimos;

import io.batchfront.format.Findings;
import io.batchfront.format.ModelWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.format.json.Bounds;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Node;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.GivenOptions;
import io.batchfront.policy.Rule;
import io.batchfront.policy.StepTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Translates one entry of {@code batch_processing} into a baseline rule and batching options. */
public final class BatchProcessing {
    /** A parallel batch's scale grows with every member, so its table must end somewhere: here, or at a larger maxSize. */
    private static final int USUAL_TABLE_SIZE = 256;

    private static final int LARGEST_TABLE_SIZE = 10_000;

    /** Scales are rounded to this many parts, so that 1/n times n is 1. */
    private static final double PRECISION = 1e9;

    /** Our own key, since a threshold written with {@code =} leaves no room for another largest size. */
    public static final String MAX_SIZE = "max_size";

    private static final Bounds SIZE = new Bounds("a whole number from 1", 1, Integer.MAX_VALUE, true);

    private BatchProcessing() {}

    static void read(JsonField entry, Node task, ModelDraft draft) {
        Findings findings = draft.findings();
        List<FiringRule> rules = draft.readEach(entry.get("firing_rules"), FiringRule::read).stream()
                .filter(rule -> !rule.isEmpty())
                .toList();
        Execution execution = execution(entry.get("type"), task, findings);
        Integer maxSize = entry.get(MAX_SIZE).isEmpty()
                ? maxSize(rules, task, findings)
                : Integer.valueOf((int) entry.get(MAX_SIZE).number(SIZE));
        Rule rule = rules.isEmpty()
                ? ofMeanSize(entry.get("size_distrib"), task, findings)
                : new Rule(rules.stream().flatMap(FiringRule::groups).distinct().toList());
        StepTable scale = null;
        NavigableMap<Integer, Double> factors = bySize(entry.get("duration_distrib"));
        if (!factors.isEmpty()) {
            int least = entry.get(MAX_SIZE).isEmpty() ? USUAL_TABLE_SIZE : 1;
            int sizes = Math.min(LARGEST_TABLE_SIZE, Math.max(least, maxSize == null ? factors.lastKey() : maxSize));
            draft.expand("batch_processing", sizes);
            scale = durationScale(factors, execution, sizes);
        }
        draft.batch(
                task,
                rule,
                GivenOptions.NONE
                        .with(BatchOption.EXECUTION, execution)
                        .with(BatchOption.MAX_SIZE, maxSize)
                        .with(BatchOption.DURATION_SCALE, scale));
    }

    private static Execution execution(JsonField type, Node task, Findings findings) {
        return switch (type.textOr("").toLowerCase(Locale.ROOT)) {
            case "parallel" -> Execution.PARALLEL;
            case "sequential" -> Execution.SEQUENTIAL;
            case "concurrent" -> {
                findings.warn(
                        ModelWarnings.CONCURRENT_BATCHES,
                        task.describe(),
                        "The concurrent batches of %s are read as parallel ones.".formatted(task.describe()));
                yield Execution.PARALLEL;
            }
            default -> throw type.mismatch("Parallel, Sequential or Concurrent");
        };
    }

    private static @Nullable Integer maxSize(List<FiringRule> rules, Node task, Findings findings) {
        Integer largest = rules.stream()
                .flatMap(rule -> rule.maxSize().stream())
                .max(Comparator.naturalOrder())
                .orElse(null);
        if (rules.stream().map(FiringRule::maxSize).distinct().count() > 1) {
            findings.warn(
                    ModelWarnings.LARGEST_BATCH,
                    task.describe(),
                    "The firing rules of %s differ in their largest batch; %s applies to all of them."
                            .formatted(task.describe(), largest));
        }
        return largest;
    }

    private static Rule ofMeanSize(JsonField sizes, Node task, Findings findings) {
        Map<Integer, Double> weights = bySize(sizes);
        double total = weights.values().stream().mapToDouble(weight -> weight).sum();
        if (total == 0) {
            return Rule.NONE;
        }
        int mean = (int) Math.round(weights.entrySet().stream()
                        .mapToDouble(size -> size.getKey() * size.getValue())
                        .sum()
                / total);
        findings.warn(
                ModelWarnings.DRAWN_BATCH_SIZE,
                task.describe(),
                "%s has no firing rules, so its batches start at the mean of size_distrib, %s, not at a drawn size."
                        .formatted(task.describe(), mean));
        return mean <= 1 ? Rule.NONE : Rule.of(ConditionGroup.ALWAYS.withMinSize(mean));
    }

    /** A list of keys and values or, as earlier files have it, an object. */
    private static NavigableMap<Integer, Double> bySize(JsonField table) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        if (table.node().isObject()) {
            table.members().forEach((size, value) -> {
                if (!Bounds.POSITIVE_COUNT.contains(Bounds.parse(size))) {
                    throw value.error("expected a batch size as the key, but found " + Suggestions.quoted(size));
                }
                values.put((int) Bounds.parse(size), value.number(Bounds.AMOUNT));
            });
        } else {
            table.list()
                    .forEach(entry -> values.put(
                            (int) entry.get("key").number(Bounds.POSITIVE_COUNT),
                            entry.get("value").number(Bounds.AMOUNT)));
        }
        return values;
    }

    private static StepTable durationScale(NavigableMap<Integer, Double> factors, Execution execution, int sizes) {
        List<StepTable.Step> steps = new ArrayList<>(List.of(new StepTable.Step(1, 1)));
        for (int size = 2; size <= sizes; size++) {
            double scale = nearest(factors, size) * (execution == Execution.PARALLEL ? size : 1);
            double rounded = Math.rint(scale * PRECISION) / PRECISION;
            if (rounded != steps.get(steps.size() - 1).value()) {
                steps.add(new StepTable.Step(size, rounded));
            }
        }
        return new StepTable(steps);
    }

    /** Ties go to the smaller size. */
    private static double nearest(NavigableMap<Integer, Double> factors, int size) {
        Map.Entry<Integer, Double> below = factors.floorEntry(size);
        Map.Entry<Integer, Double> above = factors.ceilingEntry(size);
        boolean down = below != null && (above == null || size - below.getKey() <= above.getKey() - size);
        return Objects.requireNonNull(down ? below : above).getValue();
    }
}
