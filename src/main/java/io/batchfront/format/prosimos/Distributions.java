package io.batchfront.format.prosimos;

import io.batchfront.format.json.Bounds;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Distribution;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a {@code distribution_name} with its parameters. */
final class Distributions {
    private static final String HISTOGRAM = "histogram_sampling";
    private static final List<String> NAMES = List.of("fix", "uniform", "expon", "norm", "lognorm", "gamma", HISTOGRAM);
    private static final double CDF_TOLERANCE = 0.01;

    private final JsonField owner;
    private final boolean isDuration;

    private Distributions(JsonField owner, boolean isDuration) {
        this.owner = owner;
        this.isDuration = isDuration;
    }

    static Distribution duration(JsonField owner) {
        return new Distributions(owner, true).read();
    }

    static Distribution quantity(JsonField owner) {
        return new Distributions(owner, false).read();
    }

    private Distribution read() {
        if (owner.isEmpty()) {
            throw owner.mismatch("a distribution");
        }
        JsonField name = owner.get("distribution_name");
        Bounds size = isDuration ? Bounds.SECONDS : Bounds.NON_NEGATIVE;
        return switch (name.textOr("").toLowerCase(Locale.ROOT)) {
            case "fix" -> new Distribution.Fixed(parameters("value").get(0).number(isDuration ? size : Bounds.FINITE));
            case "uniform" -> {
                List<JsonField> given = parameters("min", "max");
                yield new Distribution.Uniform(min(given), max(given, size));
            }
            case "expon" -> {
                List<JsonField> given = parameters("mean", "min", "max");
                yield new Distribution.Exponential(given.get(0).number(size), min(given), max(given, Bounds.ANY));
            }
            case "norm" -> {
                List<JsonField> given = parameters("mean", "deviation", "min", "max");
                yield new Distribution.Normal(
                        given.get(0).number(isDuration ? size : Bounds.FINITE),
                        given.get(1).number(size),
                        min(given),
                        max(given, Bounds.ANY));
            }
            case "lognorm" -> {
                List<JsonField> given = parameters("mean", "variance", "min", "max");
                yield new Distribution.LogNormal(
                        given.get(0).number(size),
                        given.get(1).number(Bounds.NON_NEGATIVE),
                        min(given),
                        max(given, Bounds.ANY));
            }
            case "gamma" -> {
                List<JsonField> given = parameters("mean", "variance", "min", "max");
                yield new Distribution.Gamma(
                        given.get(0).number(size),
                        given.get(1).number(Bounds.NON_NEGATIVE),
                        min(given),
                        max(given, Bounds.ANY));
            }
            case HISTOGRAM -> histogram(owner.get("histogram_data"), size);
            default -> throw name.mismatch("one of " + String.join(", ", NAMES));
        };
    }

    private List<JsonField> parameters(String... names) {
        JsonField list = owner.get("distribution_params");
        List<JsonField> items = list.list();
        if (items.stream().anyMatch(item -> !item.node().isObject())) {
            throw list.error(
                    "expected entries such as {\"value\": 60}, but found bare values: that is an older layout, whose numbers mean other things");
        }
        if (items.size() < names.length) {
            throw list.error("expected %s values (%s), but found %s"
                    .formatted(names.length, String.join(", ", names), items.size()));
        }
        return items.stream().limit(names.length).map(item -> item.get("value")).toList();
    }

    private double signed(JsonField field) {
        double number = field.number(Bounds.FINITE);
        return isDuration && number > 0 ? field.number(Bounds.SECONDS) : number;
    }

    /** Only the non-negative part of a range counts, so it may begin anywhere below. */
    private double min(List<JsonField> given) {
        JsonField min = given.get(given.size() - 2);
        return min.number(Bounds.ANY) == Double.NEGATIVE_INFINITY ? 0 : signed(min);
    }

    private double max(List<JsonField> given, Bounds bounds) {
        JsonField field = given.get(given.size() - 1);
        double max = field.number(
                isDuration ? bounds : bounds.most() == Double.POSITIVE_INFINITY ? Bounds.ANY : Bounds.FINITE);
        if (isDuration && max < 0) {
            throw field.mismatch("a maximum duration from 0");
        }
        if (max < min(given)) {
            throw field.mismatch("a maximum of at least the minimum, " + min(given));
        }
        return max;
    }

    private static Distribution histogram(JsonField data, Bounds size) {
        List<Double> cdf = new ArrayList<>();
        double reached = 0;
        for (JsonField entry : data.get("cdf").nonEmptyList("cumulative probabilities")) {
            double next = entry.number(Bounds.PROBABILITY);
            if (next < reached) {
                throw entry.mismatch("a cumulative probability of at least the one before, " + reached);
            }
            reached = next;
            cdf.add(next);
        }
        if (reached < 1 - CDF_TOLERANCE) {
            throw data.get("cdf").error("expected cumulative probabilities that end at 1, but found " + reached);
        }
        cdf.set(cdf.size() - 1, Math.max(reached, 1));
        JsonField midpoints = data.get("bin_midpoints");
        if (midpoints.list().size() != cdf.size()) {
            throw midpoints.error("expected %s midpoints, one per entry of cdf, but found %s"
                    .formatted(cdf.size(), midpoints.list().size()));
        }
        return new Distribution.Histogram(
                cdf,
                midpoints.list().stream().map(midpoint -> midpoint.number(size)).toList());
    }
}
