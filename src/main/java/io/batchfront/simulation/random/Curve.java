package io.batchfront.simulation.random;

import io.batchfront.model.SpecialFunctions;

/** A continuous distribution before truncation. */
interface Curve {

    double cdf(double x);

    double quantile(double p);

    record Uniform(double min, double max) implements Curve {
        @Override
        public double cdf(double x) {
            return Math.max(0, Math.min(1, (x - min) / (max - min)));
        }

        @Override
        public double quantile(double p) {
            return min + p * (max - min);
        }
    }

    record Exponential(double shift, double scale) implements Curve {
        @Override
        public double cdf(double x) {
            return x <= shift ? 0 : -StrictMath.expm1((shift - x) / scale);
        }

        @Override
        public double quantile(double p) {
            return shift - scale * StrictMath.log1p(-p);
        }
    }

    record Normal(double mean, double deviation) implements Curve {
        @Override
        public double cdf(double x) {
            return SpecialFunctions.normalCdf((x - mean) / deviation);
        }

        @Override
        public double quantile(double p) {
            return mean + deviation * SpecialFunctions.normalQuantile(p);
        }
    }

    record LogNormal(Normal ofLogarithm) implements Curve {
        static LogNormal of(double mean, double variance) {
            double squared = StrictMath.log1p(variance / (mean * mean));
            return new LogNormal(new Normal(StrictMath.log(mean) - squared / 2, Math.sqrt(squared)));
        }

        @Override
        public double cdf(double x) {
            return x <= 0 ? 0 : ofLogarithm.cdf(StrictMath.log(x));
        }

        @Override
        public double quantile(double p) {
            return StrictMath.exp(ofLogarithm.quantile(p));
        }
    }

    record Triangular(double mode, double min, double max) implements Curve {
        @Override
        public double cdf(double x) {
            if (x <= min || x >= max) {
                return x <= min ? 0 : 1;
            }
            return x < mode
                    ? (x - min) * (x - min) / ((max - min) * (mode - min))
                    : 1 - (max - x) * (max - x) / ((max - min) * (max - mode));
        }

        @Override
        public double quantile(double p) {
            return p < (mode - min) / (max - min)
                    ? min + Math.sqrt(p * (max - min) * (mode - min))
                    : max - Math.sqrt((1 - p) * (max - min) * (max - mode));
        }
    }
}
