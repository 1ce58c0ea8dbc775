package io.batchfront.api;

import io.batchfront.model.Activity;
import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.search.Members;
import io.batchfront.search.Optimization;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.RunProfile;
import io.batchfront.simulation.SimulationReport;
import java.util.List;
import java.util.Objects;

/**
 * One policy, simulated for a person who looks at it closely.
 *
 * @param cycleTimes the 1st to the 100th percentile, in seconds
 * @param teams the busiest first
 */
public record PolicySimulation(
        FrontMember member,
        List<Double> cycleTimes,
        List<SimulationReport.TeamFigures> teams,
        NamedTimeline timeline,
        List<String> warnings) {

    /** @param interval the seconds from one entry of {@code waiting} to the next */
    public record NamedTimeline(int from, int interval, List<BatchStep> activities) {}

    public record BatchStep(String activity, List<Integer> waiting, List<RunProfile.BatchStart> batches) {}

    /** @param evaluation of a trial that asked for the profile */
    public static PolicySimulation of(
            Optimization optimization, MemberSummaries summaries, Policy policy, Evaluation evaluation) {
        RunProfile profile = Objects.requireNonNull(evaluation.profile());
        List<Activity> activities = optimization.scenario().model().activities();
        return new PolicySimulation(
                summaries.of(
                        Members.confirmed(policy, evaluation, optimization.objectives(), List.of(), false, List.of()),
                        null),
                profile.cycleTimes(),
                profile.teams(),
                new NamedTimeline(
                        profile.timeline().from(),
                        RunProfile.INTERVAL_SECONDS,
                        profile.timeline().activities().stream()
                                .map(own -> new BatchStep(
                                        activities.get(own.activity()).name(), own.waiting(), own.batches()))
                                .toList()),
                Warning.texts(evaluation.warnings()));
    }
}
