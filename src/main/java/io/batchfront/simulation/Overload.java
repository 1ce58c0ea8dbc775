package io.batchfront.simulation;

import io.batchfront.model.Activity;
import io.batchfront.model.Warning;
import java.util.List;

/**
 * An activity whose backlog grows without bound, so that the process has no long run.
 *
 * @param load the work that reaches it over the work that gets done: above 1, and at most {@link #HIGHEST_LOAD}
 */
public record Overload(int activity, double load) {
    public static final Warning.Kind KIND = new Warning.Kind("overload");

    /** Stands for an activity that does next to nothing of its work. */
    public static final double HIGHEST_LOAD = 100;

    /** @param subject begins the sentence: "The process", or a policy's name */
    public Warning warning(String subject, List<Activity> activities) {
        String name = "'" + activities.get(activity).name() + "'";
        String cause = load >= HIGHEST_LOAD
                ? "hardly any of the work that reaches " + name + " is ever started"
                : name + " has a load of " + Math.max(101, Math.round(100 * load)) + "%";
        return KIND.about(
                name,
                subject + " is overloaded: " + cause
                        + ", so its backlog grows without bound and there are no long-run figures."
                        + " It needs more resources or hours, larger batches, or a rule that releases them.");
    }
}
