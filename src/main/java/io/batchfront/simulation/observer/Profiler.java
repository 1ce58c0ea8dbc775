package io.batchfront.simulation.observer;

import io.batchfront.policy.Policy;
import io.batchfront.simulation.RunProfile;
import io.batchfront.simulation.engine.Batch;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.engine.CycleTimeHistogram;
import io.batchfront.simulation.engine.Observer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers a {@link RunProfile}, one replication after the other. */
public final class Profiler {

    private static final int PERCENTILES = 100;

    private final CompiledModel model;
    private final Policy policy;
    private final double[] cycleTimeSums = new double[PERCENTILES];
    private final List<Totals> allTotals = new ArrayList<>();
    private RunProfile.@Nullable Timeline timeline;

    public Profiler(CompiledModel model, Policy policy) {
        this.model = model;
        this.policy = policy;
    }

    /** Watches one attempt at a replication. */
    public final class Attempt {
        private final CycleTimeHistogram cycleTimes = new CycleTimeHistogram();
        private final Totals totals = new Totals(model);
        private final @Nullable TimelineRecorder recorder = timeline == null ? new TimelineRecorder(policy) : null;

        public Observer observer() {
            Observer figures = totals.and(new Observer() {
                @Override
                public void booked(Batch batch) {}

                @Override
                public void caseTook(long cycleMillis) {
                    cycleTimes.add(cycleMillis);
                }
            });
            return recorder == null ? figures : figures.and(recorder);
        }

        /** For the attempt that counts. */
        public void keep() {
            allTotals.add(totals);
            for (int percent = 1; percent <= PERCENTILES; percent++) {
                cycleTimeSums[percent - 1] += Clock.seconds(cycleTimes.percentile(percent));
            }
            if (recorder != null) {
                timeline = recorder.timeline();
            }
        }
    }

    public Attempt attempt() {
        return new Attempt();
    }

    /** Of too many teams, the busiest are kept. */
    public RunProfile profile() {
        return new RunProfile(
                Arrays.stream(cycleTimeSums)
                        .map(sum -> sum / allTotals.size())
                        .boxed()
                        .toList(),
                Reports.teams(model.workforce(), allTotals).stream()
                        .sorted(Comparator.comparingDouble(team -> -team.utilisation()))
                        .limit(RunProfile.MOST_TEAMS)
                        .toList(),
                Objects.requireNonNull(timeline));
    }
}
