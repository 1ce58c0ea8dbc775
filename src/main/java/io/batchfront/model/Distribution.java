package io.batchfront.model;

import java.util.List;

/** A random quantity. Those with a range are truncated to its non-negative part; {@code max} may be infinite. */
public sealed interface Distribution {

    record Fixed(double value) implements Distribution {}

    record Uniform(double min, double max) implements Distribution {}

    /** {@code min} plus an exponential whose mean is {@code mean - min}. */
    record Exponential(double mean, double min, double max) implements Distribution {}

    record Normal(double mean, double deviation, double min, double max) implements Distribution {}

    record LogNormal(double mean, double variance, double min, double max) implements Distribution {}

    record Gamma(double mean, double variance, double min, double max) implements Distribution {}

    record Triangular(double mode, double min, double max) implements Distribution {}

    /** A draw u gives the midpoint at the first entry of {@code cdf} that is at least u. */
    record Histogram(List<Double> cdf, List<Double> midpoints) implements Distribution {
        public Histogram {
            cdf = List.copyOf(cdf);
            midpoints = List.copyOf(midpoints);
        }
    }
}
