package io.batchfront.simulation;

import org.jspecify.annotations.Nullable;

/**
 * A mean over replications.
 *
 * @param ci95 the half-width of its 95% interval; null for a single replication
 */
public record Estimate(double mean, @Nullable Double ci95) {

    public static Estimate of(double... samples) {
        int n = samples.length;
        double sum = 0;
        for (double sample : samples) {
            sum += sample;
        }
        double mean = sum / n;
        if (n < 2) {
            return new Estimate(mean, null);
        }
        double squares = 0;
        for (double sample : samples) {
            squares += (sample - mean) * (sample - mean);
        }
        return new Estimate(mean, StudentT.critical95(n - 1) * Math.sqrt(squares / (n - 1) / n));
    }
}
