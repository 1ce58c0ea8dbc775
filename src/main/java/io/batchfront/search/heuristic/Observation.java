package io.batchfront.search.heuristic;

import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Rule;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.ProcessProfile;
import io.batchfront.simulation.ActivityDiagnosis;
import java.util.ArrayList;
import java.util.List;

/**
 * One activity as a simulation showed it. Shares are of the totals over all batchable activities.
 *
 * @param totals the same for every activity of one candidate
 */
public record Observation(ProcessProfile profile, int activity, Rule rule, ActivityDiagnosis seen, Totals totals) {

    /** Sums over the instances of the batchable activities that ran; {@code time} is waiting, idle and working. */
    public record Totals(int activities, double instances, double time, double work, double cost) {

        public static Totals of(ProcessProfile profile, Candidate candidate) {
            int activities = 0;
            double instances = 0;
            double time = 0;
            double work = 0;
            double cost = 0;
            for (int activity : profile.space().batchable()) {
                ActivityDiagnosis seen = candidate.diagnosis(activity);
                double count = seen.instances();
                activities += count > 0 ? 1 : 0;
                instances += count;
                time += count * (seen.waitingTime() + seen.idleTime() + seen.memberDuration());
                work += count * seen.processingTime();
                cost += count * seen.cost();
            }
            return new Totals(activities, instances, time, work, cost);
        }
    }

    /** One for each batchable activity that ran. */
    public static List<Observation> of(ProcessProfile profile, Candidate candidate) {
        Totals totals = Totals.of(profile, candidate);
        List<Observation> observations = new ArrayList<>();
        for (int activity : profile.space().batchable()) {
            ActivityDiagnosis seen = candidate.diagnosis(activity);
            if (seen.instances() > 0) {
                observations.add(
                        new Observation(profile, activity, candidate.policy().rule(activity), seen, totals));
            }
        }
        return observations;
    }

    BatchOptions options() {
        return profile.space().options(activity);
    }

    boolean isBatched() {
        return !rule.isNone();
    }

    /** The share that each activity would have if all were alike. */
    double evenShare() {
        return 1.0 / totals.activities();
    }

    /** The share of all time that a wait of this length per instance makes up. */
    double timeShare(double seconds) {
        return Math.min(1, share(seconds, totals.time()));
    }

    public double workShare() {
        return share(seen.processingTime(), totals.work());
    }

    /** In a model without costs, work is the cost. */
    public double costShare() {
        return totals.cost() > 0 ? share(seen.cost(), totals.cost()) : workShare();
    }

    public double frequencyShare() {
        return share(1, totals.instances());
    }

    /** The share of its cost per instance that batches of twice the size would save. */
    double savingFromDoubling() {
        int size = (int) Math.round(seen.meanBatchSize());
        double now = costPerInstance(size, size);
        return now > 0 ? 1 - costPerInstance(2 * size, size) / now : 0;
    }

    private double costPerInstance(int size, int observedSize) {
        double work = workPerInstance(size);
        if (totals.cost() == 0) {
            return work;
        }
        double labour = Math.max(
                0,
                seen.cost()
                        - options().fixedCost() / seen.meanBatchSize()
                        - options().costPerInstance().at(observedSize));
        return options().fixedCost() / size
                + options().costPerInstance().at(size)
                + (work > 0 ? labour * work / Math.max(workPerInstance(observedSize), Double.MIN_NORMAL) : 0);
    }

    private double workPerInstance(int size) {
        double members = switch (options().execution()) {
            case PARALLEL -> 1;
            case SEQUENTIAL -> size;
            case HYBRID -> Math.max(1, options().factor() * size);
        };
        double setup = options().setupTime().toMillis() / 1000.0;
        return (setup
                        + members
                                * seen.memberDuration()
                                * options().durationScale().at(size))
                / size;
    }

    private double share(double perInstance, double total) {
        return total > 0 ? seen.instances() * perInstance / total : 0;
    }
}
