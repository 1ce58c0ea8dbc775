package io.batchfront.simulation.random;

import io.batchfront.model.SpecialFunctions;

/** The gamma distribution, whose quantiles have no closed form. */
record GammaCurve(double shape, double scale, double logGammaOfShape) implements Curve {
    /** From here on the series are long, and the cube root of the variable is as good as normal. */
    private static final double NEARLY_NORMAL_SHAPE = 2000;

    private static final double SMALLEST_LOGARITHM = -700;
    private static final double TOLERANCE = 1e-7;
    private static final int MAX_STEPS = 100;

    static GammaCurve of(double mean, double variance) {
        double shape = mean * mean / variance;
        return new GammaCurve(shape, variance / mean, SpecialFunctions.logGamma(shape));
    }

    @Override
    public double cdf(double value) {
        double x = value / scale;
        if (x <= 0 || x == Double.POSITIVE_INFINITY) {
            return x <= 0 ? 0 : 1;
        }
        if (shape > NEARLY_NORMAL_SHAPE) {
            return SpecialFunctions.normalCdf(
                    (StrictMath.cbrt(x / shape) - 1 + 1 / (9 * shape)) * 3 * Math.sqrt(shape));
        }
        return SpecialFunctions.regularizedGamma(shape, x, density(x, StrictMath.log(x)));
    }

    @Override
    public double quantile(double p) {
        double root = 1 - 1 / (9 * shape) + SpecialFunctions.normalQuantile(p) / (3 * Math.sqrt(shape));
        double wilsonHilferty = shape * root * root * root;
        if (shape > NEARLY_NORMAL_SHAPE) {
            return scale * wilsonHilferty;
        }
        // The series' first term bounds the quantile from below, and is close for small ones.
        double bound = (StrictMath.log(p * shape) + logGammaOfShape) / shape;
        if (bound < SMALLEST_LOGARITHM) {
            return 0;
        }
        return scale
                * StrictMath.exp(solve(p, bound, root > 0 ? Math.max(bound, StrictMath.log(wilsonHilferty)) : bound));
    }

    /** Newton's method on the logarithm of x, with bisection where a step leaves the bracket. */
    private double solve(double p, double bound, double guess) {
        double low = bound - 1;
        double high = StrictMath.log(4 * shape + 100);
        double logX = guess;
        for (int step = 0; step < MAX_STEPS; step++) {
            double x = StrictMath.exp(logX);
            double density = density(x, logX);
            double excess = SpecialFunctions.regularizedGamma(shape, x, density) - p;
            double next = logX - excess / density;
            if (Math.abs(next - logX) < TOLERANCE) {
                return next;
            }
            if (excess > 0) {
                high = logX;
            } else {
                low = logX;
            }
            logX = next > low && next < high ? next : (low + high) / 2;
        }
        return logX;
    }

    private double density(double x, double logX) {
        return StrictMath.exp(shape * logX - x - logGammaOfShape);
    }
}
