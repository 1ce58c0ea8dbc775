package io.batchfront.format.prosimos;

import io.batchfront.model.Distribution;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a {@code distribution_name} with its parameters. */
final class Distributions {
    private static final String HISTOGRAM = "histogram_sampling";
    private static final List<String> NAMES = List.of("fix", "uniform", "expon", "norm", "lognorm", "gamma", HISTOGRAM);
    private static final double CDF_TOLERANCE = 0.01;

    private final ParameterField owner;
    private final boolean isDuration;

    private Distributions(ParameterField owner, boolean isDuration) {
        this.owner = owner;
        this.isDuration = isDuration;
    }

    static Distribution duration(ParameterField owner) {
        return new Distributions(owner, true).read();
    }

    static Distribution quantity(ParameterField owner) {
        return new Distributions(owner, false).read();
    }

    private Distribution read() {
        if (owner.isEmpty()) {
            throw owner.expected("a distribution");
        }
        ParameterField name = owner.get("distribution_name");
        Bounds size = isDuration ? Bounds.SECONDS : Bounds.NON_NEGATIVE;
        return switch (name.text("").toLowerCase(Locale.ROOT)) {
            case "fix" -> new Distribution.Fixed(parameters("value").get(0).number(isDuration ? size : Bounds.FINITE));
            case "uniform" -> {
                List<ParameterField> given = parameters("min", "max");
                yield new Distribution.Uniform(min(given), max(given, size));
            }
            case "expon" -> {
                List<ParameterField> given = parameters("mean", "min", "max");
                yield new Distribution.Exponential(given.get(0).number(size), min(given), max(given, Bounds.ANY));
            }
            case "norm" -> {
                List<ParameterField> given = parameters("mean", "deviation", "min", "max");
                yield new Distribution.Normal(
                        given.get(0).number(isDuration ? size : Bounds.FINITE),
                        given.get(1).number(size),
                        min(given),
                        max(given, Bounds.ANY));
            }
            case "lognorm" -> {
                List<ParameterField> given = parameters("mean", "variance", "min", "max");
                yield new Distribution.LogNormal(
                        given.get(0).number(size),
                        given.get(1).number(Bounds.NON_NEGATIVE),
                        min(given),
                        max(given, Bounds.ANY));
            }
            case "gamma" -> {
                List<ParameterField> given = parameters("mean", "variance", "min", "max");
                yield new Distribution.Gamma(
                        given.get(0).number(size),
                        given.get(1).number(Bounds.NON_NEGATIVE),
                        min(given),
                        max(given, Bounds.ANY));
            }
            case HISTOGRAM -> histogram(owner.get("histogram_data"), size);
            default -> throw name.expected("one of " + String.join(", ", NAMES));
        };
    }

    private List<ParameterField> parameters(String... names) {
        ParameterField list = owner.get("distribution_params");
        List<ParameterField> items = list.items();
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

    private double signed(ParameterField field) {
        double number = field.number(Bounds.FINITE);
        return isDuration && number > 0 ? field.number(Bounds.SECONDS) : number;
    }

    /** Only the non-negative part of a range counts, so it may begin anywhere below. */
    private double min(List<ParameterField> given) {
        ParameterField min = given.get(given.size() - 2);
        return min.number(Bounds.ANY) == Double.NEGATIVE_INFINITY ? 0 : signed(min);
    }

    private double max(List<ParameterField> given, Bounds bounds) {
        ParameterField field = given.get(given.size() - 1);
        double max = field.number(
                isDuration ? bounds : bounds.most() == Double.POSITIVE_INFINITY ? Bounds.ANY : Bounds.FINITE);
        if (isDuration && max < 0) {
            throw field.expected("a maximum duration from 0");
        }
        if (max < min(given)) {
            throw field.expected("a maximum of at least the minimum, " + min(given));
        }
        return max;
    }

    private static Distribution histogram(ParameterField data, Bounds size) {
        List<Double> cdf = new ArrayList<>();
        double reached = 0;
        for (ParameterField entry : data.get("cdf").someItems("cumulative probabilities")) {
            double next = entry.number(Bounds.PROBABILITY);
            if (next < reached) {
                throw entry.expected("a cumulative probability of at least the one before, " + reached);
            }
            reached = next;
            cdf.add(next);
        }
        if (reached < 1 - CDF_TOLERANCE) {
            throw data.get("cdf").error("expected cumulative probabilities that end at 1, but found " + reached);
        }
        cdf.set(cdf.size() - 1, Math.max(reached, 1));
        ParameterField midpoints = data.get("bin_midpoints");
        if (midpoints.items().size() != cdf.size()) {
            throw midpoints.error("expected %s midpoints, one per entry of cdf, but found %s"
                    .formatted(cdf.size(), midpoints.items().size()));
        }
        return new Distribution.Histogram(
                cdf,
                midpoints.items().stream()
                        .map(midpoint -> midpoint.number(size))
                        .toList());
    }
}
