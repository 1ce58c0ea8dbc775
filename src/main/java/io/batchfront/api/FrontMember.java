package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A policy and how it did, as a front update shows it.
 *
 * @param id the same in every update for the same policy
 * @param timeCi95 the half-width of the 95% interval; null until the front is confirmed
 * @param policy in the form of the settings' {@code policy}; JSON null if no message could hold it
 * @param suggested whether this is the knee of the front
 * @param kpis the mean of every KPI, by its name
 */
public record FrontMember(
        String id,
        double time,
        double cost,
        @Nullable Double timeCi95,
        @Nullable Double costCi95,
        JsonNode policy,
        String description,
        boolean suggested,
        Map<String, Double> kpis,
        List<RuleSummary> rules) {

    /**
     * One activity's rule in words, and what it buys.
     *
     * @param timeEffect the time objective with the rule, less that without it; null until the front is confirmed
     */
    public record RuleSummary(
            String activity,
            String activityId,
            String description,
            @Nullable Double timeEffect,
            @Nullable Double costEffect) {}
}
