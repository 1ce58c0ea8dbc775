package io.batchfront.simulation;

import java.util.List;

/**
 * What a policy looks like from close by.
 *
 * @param cycleTimes the 1st to the 100th percentile in seconds, each the mean over the replications
 */
public record RunProfile(List<Double> cycleTimes, List<SimulationReport.TeamFigures> teams, Timeline timeline) {

    public static final int MOST_TEAMS = 1000;
    public static final int MOST_ACTIVITIES = 20;
    public static final int MOST_BATCHES = 2500;
    public static final int INTERVAL_SECONDS = 300;

    /**
     * Up to a week from the middle of the first replication.
     *
     * @param from in seconds since a Monday at 00:00, like all its times
     */
    public record Timeline(int from, List<ActivityTimeline> activities) {}

    /** @param waiting the most instances whose batch had yet to start, in each interval */
    public record ActivityTimeline(int activity, List<Integer> waiting, List<BatchStart> batches) {}

    public record BatchStart(int at, int size) {}
}
