package io.batchfront.format.prosimos.write;

import static io.batchfront.format.json.JsonTrees.list;
import static io.batchfront.format.json.JsonTrees.number;
import static io.batchfront.format.json.JsonTrees.object;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.JsonTrees;
import io.batchfront.model.Distribution;
import java.util.Arrays;

/** Adds a distribution's name and parameters to an entry of a parameters file. */
final class DistributionWriter {
    private DistributionWriter() {}

    static ObjectNode write(Distribution distribution, ObjectNode entry) {
        if (distribution instanceof Distribution.Fixed d) {
            return named(entry, "fix", d.value());
        } else if (distribution instanceof Distribution.Uniform d) {
            return named(entry, "uniform", d.min(), d.max());
        } else if (distribution instanceof Distribution.Exponential d) {
            return named(entry, "expon", d.mean(), d.min(), d.max());
        } else if (distribution instanceof Distribution.Normal d) {
            return named(entry, "norm", d.mean(), d.deviation(), d.min(), d.max());
        } else if (distribution instanceof Distribution.LogNormal d) {
            return named(entry, "lognorm", d.mean(), d.variance(), d.min(), d.max());
        } else if (distribution instanceof Distribution.Gamma d) {
            return named(entry, "gamma", d.mean(), d.variance(), d.min(), d.max());
        } else if (distribution instanceof Distribution.Triangular d) {
            double rise = d.mode() - d.min();
            double width = d.max() - d.min();
            double variance = (width * width + rise * rise - width * rise) / 18;
            return named(entry, "norm", (d.min() + d.mode() + d.max()) / 3, Math.sqrt(variance), d.min(), d.max());
        }
        Distribution.Histogram histogram = (Distribution.Histogram) distribution;
        ObjectNode data = object("cdf", list(histogram.cdf(), JsonTrees::number));
        data.set("bin_midpoints", list(histogram.midpoints(), JsonTrees::number));
        return entry.put("distribution_name", "histogram_sampling").set("histogram_data", data);
    }

    private static ObjectNode named(ObjectNode entry, String name, double... parameters) {
        return entry.put("distribution_name", name)
                .set(
                        "distribution_params",
                        list(Arrays.stream(parameters).mapToObj(value -> object("value", number(value)))));
    }
}
