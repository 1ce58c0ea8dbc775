package io.batchfront.format.prosimos;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.Findings;
import io.batchfront.format.ModelWarnings;
import io.batchfront.format.json.Bounds;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.JsonTrees;
import io.batchfront.model.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Older Prosimos files list a distribution as SciPy fits it: its shape if it has one, a location, a scale, and then a
 * minimum and a maximum. That is more values than today's layout has, by which such an entry is known and rewritten.
 */
public final class OlderDistributions {
    private static final String NAME = "distribution_name";
    private static final String PARAMETERS = "distribution_params";
    private static final Map<String, Integer> TODAYS_COUNT =
            Map.of("uniform", 2, "expon", 3, "norm", 4, "lognorm", 4, "gamma", 4);
    private static final int BINS = 200;

    private final Map<Warning.Kind, List<String>> places = new LinkedHashMap<>();

    private OlderDistributions() {}

    /** Changes the tree in place. Faults are left for its reader to report. */
    public static void rewrite(JsonNode tree, Findings findings) {
        OlderDistributions found = new OlderDistributions();
        found.visit(JsonField.root(tree));
        found.warn(
                findings,
                ModelWarnings.OLDER_DISTRIBUTIONS,
                "are in Prosimos's older layout, and are read as SciPy's shape, location and scale, a minimum and a maximum.");
        found.warn(
                findings,
                ModelWarnings.SHIFTED_DISTRIBUTIONS,
                "are shifted, which today's layout cannot say; their mean, variance and range are kept.");
        found.warn(
                findings,
                ModelWarnings.SURPLUS_PARAMETERS,
                "have more values than their kind takes; the surplus ones are ignored.");
    }

    private void warn(Findings findings, Warning.Kind kind, String text) {
        List<String> paths = places.getOrDefault(kind, List.of());
        if (!paths.isEmpty()) {
            findings.warn(
                    kind,
                    paths.get(0),
                    "The distribution_params at " + paths.get(0)
                            + (paths.size() > 1 ? " and in " + (paths.size() - 1) + " more places " : " ") + text);
        }
    }

    private void note(Warning.Kind kind, JsonField place) {
        places.computeIfAbsent(kind, first -> new ArrayList<>()).add(place.path());
    }

    private void visit(JsonField field) {
        if (field.node().has(NAME) && field.node().path(PARAMETERS).isArray()) {
            distribution(field);
        } else if (field.node().isContainerNode()) {
            (field.node().isArray() ? field.list() : field.members().values()).forEach(this::visit);
        }
    }

    private void distribution(JsonField owner) {
        ObjectNode entry = (ObjectNode) owner.node();
        String name = entry.path(NAME).asText().strip().toLowerCase(Locale.ROOT);
        int count = entry.path(PARAMETERS).size();
        if (count <= TODAYS_COUNT.getOrDefault(name, 0) || name.equals("fix")) {
            return;
        }
        double[] values = entry.path(PARAMETERS)
                .valueStream()
                .map(item -> item.path("value"))
                .mapToDouble(value -> value.isNumber() ? value.doubleValue() : Bounds.parse(value.asText()))
                .toArray();
        if (name.equals("default") && count == 2) {
            set(entry, "uniform", values);
            note(ModelWarnings.OLDER_DISTRIBUTIONS, owner);
        } else if (DoubleStream.of(values).noneMatch(Double::isNaN) && rewritten(owner, name, values)) {
            note(ModelWarnings.OLDER_DISTRIBUTIONS, owner);
        } else if (TODAYS_COUNT.containsKey(name)) {
            note(ModelWarnings.SURPLUS_PARAMETERS, owner);
        }
    }

    /** False if the values make no sense in the older layout. */
    private boolean rewritten(JsonField owner, String name, double[] values) {
        int count = values.length;
        if (count != (name.equals("uniform") || name.equals("expon") ? 4 : 5)) {
            return false;
        }
        ObjectNode entry = (ObjectNode) owner.node();
        double shape = values[0];
        double location = values[count - 4];
        double scale = values[count - 3];
        double min = Math.max(0, Math.max(location, values[count - 2]));
        double max = values[count - 1];
        if (scale <= 0 || max <= min) {
            return false;
        }
        switch (name) {
            case "uniform" -> {
                return location + scale >= min && set(entry, name, min, Math.min(location + scale, max));
            }
            // It has no memory, so cutting it from below only moves it.
            case "expon" -> {
                return set(entry, name, min + scale, min, max);
            }
            case "triang" -> {
                return shape >= 0
                        && shape <= 1
                        && triangular(entry, shape, location, scale, min, Math.min(location + scale, max));
            }
            case "lognorm", "gamma" -> {
                double mean = name.equals("gamma") ? shape * scale : scale * StrictMath.exp(shape * shape / 2);
                double variance = name.equals("gamma") ? mean * scale : mean * mean * StrictMath.expm1(shape * shape);
                if (shape <= 0 || !Double.isFinite(variance) || location + mean <= 0) {
                    return false;
                }
                if (location != 0) {
                    note(ModelWarnings.SHIFTED_DISTRIBUTIONS, owner);
                }
                return set(entry, name, location + mean, variance, min, max);
            }
            default -> {
                return false;
            }
        }
    }

    /** Today's layout has no triangle, so it becomes a fine histogram. */
    private static boolean triangular(
            ObjectNode entry, double peak, double location, double scale, double min, double max) {
        DoubleUnaryOperator below = value -> {
            double x = Math.min(1, (value - location) / scale);
            return x < peak || peak == 1 ? x * x / peak : 1 - (1 - x) * (1 - x) / (1 - peak);
        };
        if (max <= min) {
            return false;
        }
        ObjectNode data = entry.put(NAME, "histogram_sampling").putObject("histogram_data");
        ArrayNode cdf = data.putArray("cdf");
        ArrayNode midpoints = data.putArray("bin_midpoints");
        double width = (max - min) / BINS;
        double cut = below.applyAsDouble(min);
        for (int bin = 1; bin <= BINS; bin++) {
            cdf.add((below.applyAsDouble(min + bin * width) - cut) / (below.applyAsDouble(max) - cut));
            midpoints.add(min + (bin - 0.5) * width);
        }
        return true;
    }

    private static boolean set(ObjectNode entry, String name, double... values) {
        entry.put(NAME, name)
                .set(
                        PARAMETERS,
                        JsonTrees.list(DoubleStream.of(values)
                                .mapToObj(value -> JsonTrees.object("value", JsonTrees.number(value)))));
        return true;
    }
}
