package io.batchfront.simulation.random;

import io.batchfront.model.Distribution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exact quantiles of a distribution, truncated to the non-negative part of its range. */
public sealed interface InverseCdf {
    /** With less of its mass inside its range, a distribution becomes a constant. */
    double NEXT_TO_NOTHING = 1e-9;

    double at(double u);

    static InverseCdf of(Distribution distribution) {
        if (distribution instanceof Distribution.Uniform d) {
            return truncate(
                    d.max() > d.min() ? new Curve.Uniform(d.min(), d.max()) : null,
                    (d.min() + d.max()) / 2,
                    d.min(),
                    d.max());
        }
        if (distribution instanceof Distribution.Exponential d) {
            double scale = d.mean() >= d.min() ? d.mean() - d.min() : d.mean();
            return truncate(scale > 0 ? new Curve.Exponential(d.min(), scale) : null, d.mean(), d.min(), d.max());
        }
        if (distribution instanceof Distribution.Normal d) {
            return truncate(
                    d.deviation() > 0 ? new Curve.Normal(d.mean(), d.deviation()) : null, d.mean(), d.min(), d.max());
        }
        if (distribution instanceof Distribution.LogNormal d) {
            boolean spread = d.mean() > 0 && d.variance() > 0;
            return truncate(spread ? Curve.LogNormal.of(d.mean(), d.variance()) : null, d.mean(), d.min(), d.max());
        }
        if (distribution instanceof Distribution.Gamma d) {
            boolean spread = d.mean() > 0 && d.variance() > 0;
            return truncate(spread ? GammaCurve.of(d.mean(), d.variance()) : null, d.mean(), d.min(), d.max());
        }
        if (distribution instanceof Distribution.Triangular d) {
            Curve curve = new Curve.Triangular(Math.max(d.min(), Math.min(d.max(), d.mode())), d.min(), d.max());
            return truncate(d.max() > d.min() ? curve : null, (d.min() + d.mode() + d.max()) / 3, d.min(), d.max());
        }
        if (distribution instanceof Distribution.Histogram d) {
            return new Bins(d.cdf(), d.midpoints());
        }
        return new Constant(Math.max(0, ((Distribution.Fixed) distribution).value()));
    }

    private static InverseCdf truncate(@Nullable Curve curve, double mean, double min, double max) {
        double low = Math.max(0, min);
        double high = Math.max(low, max);
        if (curve != null) {
            double below = curve.cdf(low);
            double mass = curve.cdf(high) - below;
            if (mass >= NEXT_TO_NOTHING) {
                return new Truncated(curve, below, mass, low, high);
            }
        }
        if (mean >= low && mean <= high) {
            return new Constant(mean);
        }
        return new Constant(high == Double.POSITIVE_INFINITY ? low : (low + high) / 2);
    }

    record Constant(double value) implements InverseCdf {
        @Override
        public double at(double u) {
            return value;
        }
    }

    record Bins(List<Double> cdf, List<Double> midpoints) implements InverseCdf {
        @Override
        public double at(double u) {
            int low = 0;
            int high = Math.min(cdf.size(), midpoints.size()) - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (cdf.get(middle) >= u) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return Math.max(0, midpoints.get(low));
        }
    }

    /** The part of a curve from {@code low} to {@code high}: {@code mass} of it, with {@code below} beneath. */
    record Truncated(Curve curve, double below, double mass, double low, double high) implements InverseCdf {
        @Override
        public double at(double u) {
            double x = curve.quantile(Math.min(below + u * mass, Math.nextDown(1.0)));
            return x > low ? Math.min(x, high) : low;
        }
    }
}
