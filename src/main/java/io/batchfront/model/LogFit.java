package io.batchfront.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a simulated model compares with the log that it was discovered from.
 *
 * @param instancesPerCase by activity
 * @param stepTime by activity, its part of the mean span: the seconds per case from the previous end, or the first start, to its own end
 * @param caseSpan seconds from a case's first start to its last end: percentiles such as {@code p50}, and the {@code mean}
 * @param pairDistance between the shares of consecutive activity pairs, from 0 to 1
 * @param spanDistance the earth mover's distance between the spans, in seconds
 * @param likeliestCause a sentence on why the model is far from the log; null if it is not
 */
public record LogFit(
        Map<String, Figure> instancesPerCase,
        Map<String, Figure> stepTime,
        Map<String, Figure> caseSpan,
        double pairDistance,
        double spanDistance,
        @Nullable String likeliestCause) {
    public static final String MEAN = "mean";

    public record Figure(double log, double model) {
        private static final double TOLERATED = 0.25;

        /** Differences of a second or less are a log's rounding. */
        public boolean farApart() {
            return Math.abs(model - log) > Math.max(1, TOLERATED * log);
        }
    }

    public Figure meanSpan() {
        return caseSpan.getOrDefault(MEAN, new Figure(0, 0));
    }

    public LogFit withoutActivities() {
        return new LogFit(Map.of(), Map.of(), caseSpan, pairDistance, spanDistance, likeliestCause);
    }
}
