package io.batchfront.search.space;

import io.batchfront.simulation.ActivityDiagnosis;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Staffing;
import java.time.Duration;
import java.util.List;

/** What is known about a process before the search begins. All sizes and waits that are proposed scale with it. */
public final class ProcessProfile {
    private static final double HOUR = 3600;

    private final PolicySpace space;
    private final List<Staffing> staffing;
    private final Evaluation baseline;
    private final double runSeconds;
    private final boolean hasUrgentCases;

    /** The baseline's evaluation must have its diagnosis. */
    public ProcessProfile(
            PolicySpace space,
            List<Staffing> staffing,
            double arrivalSeconds,
            boolean hasUrgentCases,
            Evaluation baseline) {
        this.hasUrgentCases = hasUrgentCases;
        this.space = space;
        this.staffing = staffing;
        this.baseline = baseline;
        this.runSeconds = Math.max(HOUR, arrivalSeconds + baseline.mean(Kpi.CASE_CYCLE_TIME));
    }

    public PolicySpace space() {
        return space;
    }

    public boolean hasUrgentCases() {
        return hasUrgentCases;
    }

    public Staffing staffing(int activity) {
        return staffing.get(activity);
    }

    public ActivityDiagnosis baseline(int activity) {
        return baseline.diagnosis().get(activity);
    }

    /** Mean seconds from one of the activity's instances to the next. */
    public double gap(int activity) {
        return runSeconds / Math.max(1, baseline(activity).instances());
    }

    /** The largest size threshold worth drawing. */
    public int largestSize(int activity) {
        return Math.max(
                2,
                Math.min(space.options(activity).maxSize(), baseline(activity).instances()));
    }

    /** The longest wait worth drawing, in seconds: twice what the largest batch takes to fill. */
    public double longestWait(int activity) {
        double useful = Math.max(HOUR, Math.min(runSeconds, 2 * gap(activity) * largestSize(activity)));
        Duration maxWait = space.constraints(activity).maxWait();
        return maxWait == null ? useful : Math.max(60, Math.min(useful, (double) maxWait.toSeconds()));
    }
}
