package io.batchfront.simulation.resource;

import io.batchfront.model.Activity;
import io.batchfront.model.Assignment;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.calendar.Availability;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.random.Sampler;
import io.batchfront.simulation.random.Samplers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A model's resources, compiled and numbered in the model's order. All runs share it. */
public final class Workforce {
    /** With less in a week, a fuzzy calendar would be drawn for years to find one open granule. */
    private static final double LEAST_OPEN_MILLIS = 1000;

    private final List<Resource> resources;
    private final WorkCalendar[] calendars;
    private final double[] costPerMilli;
    private final int[][] candidates;
    private final Sampler[][] durations;

    public Workforce(SimulationModel model, Samplers samplers) {
        resources = model.resources();
        Map<String, Integer> numbers = new HashMap<>();
        for (int resource = 0; resource < resources.size(); resource++) {
            numbers.put(resources.get(resource).id(), resource);
        }
        List<Activity> activities = model.activities();
        List<InputError> errors = new ArrayList<>();
        candidates = new int[activities.size()][];
        durations = new Sampler[activities.size()][resources.size()];
        for (Activity activity : activities) {
            Set<Integer> listed = new LinkedHashSet<>();
            for (Assignment assignment : model.assignments().getOrDefault(activity.id(), List.of())) {
                Integer resource = numbers.get(assignment.resourceId());
                if (resource == null) {
                    errors.add(taskError(
                            activity, "expected a known resource, but found '" + assignment.resourceId() + "'"));
                } else {
                    listed.add(resource);
                    durations[activity.index()][resource] = samplers.of(assignment.duration());
                }
            }
            if (listed.isEmpty()) {
                errors.add(taskError(activity, "expected at least one resource, but found none"));
            }
            candidates[activity.index()] =
                    listed.stream().mapToInt(Integer::intValue).toArray();
        }
        calendars = calendars(resources, candidates, errors);
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        costPerMilli = resources.stream()
                .mapToDouble(resource -> resource.costPerHour() / Week.HOUR)
                .toArray();
    }

    public int size() {
        return calendars.length;
    }

    public int activities() {
        return candidates.length;
    }

    public Resource resource(int resource) {
        return resources.get(resource);
    }

    public WorkCalendar calendar(int resource) {
        return calendars[resource];
    }

    public double costPerMilli(int resource) {
        return costPerMilli[resource];
    }

    /** The resources that may do the activity, in the order of its own list. Callers must not change the array. */
    public int[] candidates(int activity) {
        return candidates[activity];
    }

    public Sampler duration(int activity, int resource) {
        return durations[activity][resource];
    }

    /** The first instant from {@code time} on that lies in the usual hours of one of the activity's resources. */
    public long firstOnDuty(int activity, long time) {
        long first = Long.MAX_VALUE;
        for (int resource : candidates[activity]) {
            first = Math.min(first, calendars[resource].usualHours().firstChance(time));
        }
        return first;
    }

    public boolean multitasks() {
        return resources.stream().anyMatch(resource -> resource.multitasking() != null);
    }

    /** A resource that never works is an error only if some task needs it. */
    private static WorkCalendar[] calendars(List<Resource> resources, int[][] candidates, List<InputError> errors) {
        BitSet needed = new BitSet();
        Arrays.stream(candidates).flatMapToInt(Arrays::stream).forEach(needed::set);
        Map<Availability, Optional<WorkCalendar>> compiled = new HashMap<>();
        WorkCalendar unused = WorkCalendar.of(WeeklyCalendar.ALWAYS);
        WorkCalendar[] calendars = new WorkCalendar[resources.size()];
        for (int resource = 0; resource < calendars.length; resource++) {
            Optional<WorkCalendar> calendar =
                    compiled.computeIfAbsent(resources.get(resource).calendar(), Workforce::ifEverOpen);
            if (calendar.isEmpty() && needed.get(resource)) {
                errors.add(new InputError(
                        "resource '" + resources.get(resource).id() + "'",
                        "expected a calendar with open hours, but found none, so its work would never end"));
            }
            calendars[resource] = calendar.orElse(unused);
        }
        return calendars;
    }

    private static Optional<WorkCalendar> ifEverOpen(Availability hours) {
        return WorkCalendar.openPerWeek(hours) >= LEAST_OPEN_MILLIS
                ? Optional.of(WorkCalendar.of(hours))
                : Optional.empty();
    }

    private static InputError taskError(Activity activity, String cause) {
        return new InputError("task '" + activity.name() + "'", cause);
    }
}
