package io.batchfront.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.model.Activity;
import io.batchfront.simulation.Attainment;
import io.batchfront.simulation.Overload;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A policy and how it did, as a front update shows it.
 *
 * @param id the same in every update for the same policy
 * @param timeCi95 the half-width of the 95% interval; null until the front is confirmed
 * @param policy in the form of the settings' {@code policy}; JSON null if no message could hold it
 * @param suggested whether this is the member to begin with
 * @param kpis the mean of every KPI that was measured, by its name
 * @param name set for the user's own alternatives
 * @param requirements in the order asked
 * @param steps its changes from today in the best order; empty where they have not been worked out
 * @param overload if set, the policy has no long run, and its figures are those of a run that starts empty and drains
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
        List<RuleSummary> rules,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String name,
        List<Attainment> requirements,
        List<StepSummary> steps,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable OverloadSummary overload) {

    /** What earlier releases wrote has no requirements and no steps. */
    public FrontMember {
        requirements = Objects.requireNonNullElse(requirements, List.of());
        steps = Objects.requireNonNullElse(steps, List.of());
    }

    /**
     * One activity's rule in words, and what it buys.
     *
     * @param timeEffect the time objective with the rule, less that without it; null until the front is confirmed
     * @param batchSize the mean in one replication, like {@code batchesPerDay}; null where it was not measured
     * @param batchesPerDay on the days on which cases arrive
     */
    public record RuleSummary(
            String activity,
            String activityId,
            String description,
            @Nullable Double timeEffect,
            @Nullable Double costEffect,
            @Nullable Double batchSize,
            @Nullable Double batchesPerDay) {}

    /**
     * One activity takes the member's rule.
     *
     * @param time reached with this step and all before it, like {@code cost}; both are null while the process is overloaded
     */
    public record StepSummary(
            String activity,
            String activityId,
            String description,
            @Nullable Double time,
            @Nullable Double cost) {}

    public record OverloadSummary(String activity, double load) {
        public static OverloadSummary of(Overload overload, List<Activity> activities) {
            return new OverloadSummary(activities.get(overload.activity()).name(), overload.load());
        }
    }

    public FrontMember withSteps(List<StepSummary> others) {
        return with(name, others);
    }

    public FrontMember named(String alternative) {
        return with(alternative, steps);
    }

    private FrontMember with(@Nullable String newName, List<StepSummary> newSteps) {
        return new FrontMember(
                id,
                time,
                cost,
                timeCi95,
                costCi95,
                policy,
                description,
                suggested,
                kpis,
                rules,
                newName,
                requirements,
                newSteps,
                overload);
    }
}
