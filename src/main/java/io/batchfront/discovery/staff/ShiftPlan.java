package io.batchfront.discovery.staff;

import io.batchfront.discovery.calendar.OpenHours;
import io.batchfront.discovery.calendar.WorkObservations;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.model.calendar.Week;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The hours of each resource and each activity, and which resources are seen often enough to be modelled by name. */
public final class ShiftPlan {
    /** Fewer instances than this say too little about hours. */
    private static final int ENOUGH_FOR_HOURS = 30;

    private static final int ENOUGH_FOR_NAME = 10;
    private static final int INSTANCES_PER_SIGHTING = 200;

    /** Someone seen on a smaller share of their working days has no weekly pattern. */
    private static final double REGULAR = 0.7;

    /** An instance that is no longer than this, relative to its activity's median, was not interrupted. */
    private static final double UNINTERRUPTED = 1.25;

    private static final long LONGEST_STINT = 12L * Week.HOUR;

    /** @param shared the hours in which the resource's activities are done, by anyone */
    private record Person(OpenHours own, OpenHours shared, boolean regular) {}

    private final double[] medianElapsed;
    private final OpenHours anyWork;
    private final List<OpenHours> byActivity;
    private final Map<Integer, Person> named;
    /** By {@link #performer}: hours that take the place of those that were seen. */
    private final Map<Integer, OpenHours> assumed;

    private ShiftPlan(
            double[] medianElapsed,
            OpenHours anyWork,
            List<OpenHours> byActivity,
            Map<Integer, Person> named,
            Map<Integer, OpenHours> assumed) {
        this.medianElapsed = medianElapsed;
        this.anyWork = anyWork;
        this.byActivity = byActivity;
        this.named = named;
        this.assumed = assumed;
    }

    /** Takes the log before starts are estimated: an estimate is no evidence that someone was at work. */
    public static ShiftPlan of(Replay replay) {
        Collection<List<ReplayedInstance>> activities = replay.byActivity().values();
        double[] medians = activities.stream()
                .mapToDouble(steps -> Sample.of(steps.stream()
                                .map(ReplayedInstance::instance)
                                .filter(LoggedInstance::startKnown)
                                .mapToDouble(LoggedInstance::elapsed))
                        .median())
                .toArray();
        long from =
                replay.steps().stream().mapToLong(ReplayedInstance::start).min().orElseThrow();
        long to = replay.steps().stream().mapToLong(ReplayedInstance::end).max().orElseThrow();
        Function<List<ReplayedInstance>, WorkObservations> sighted =
                steps -> observations(steps, medians, new WorkObservations(from, to));
        OpenHours anyWork = sighted.apply(replay.steps()).hours();
        List<OpenHours> byActivity = activities.stream()
                .map(steps -> steps.size() < ENOUGH_FOR_HOURS
                        ? anyWork
                        : sighted.apply(steps).hours())
                .toList();
        int often = Math.max(2, Math.min(ENOUGH_FOR_NAME, replay.steps().size() / INSTANCES_PER_SIGHTING));
        Map<Integer, Person> named = new HashMap<>();
        replay.byResource().forEach((resource, steps) -> {
            if (resource != LoggedInstance.NOBODY && steps.size() >= often) {
                OpenHours shared = steps.stream()
                        .map(ReplayedInstance::activity)
                        .distinct()
                        .map(byActivity::get)
                        .reduce(OpenHours::or)
                        .orElseThrow();
                WorkObservations observations = sighted.apply(steps);
                OpenHours own = steps.size() < ENOUGH_FOR_HOURS ? shared : observations.hours();
                double workingDays = (double) (to - from) / Week.LENGTH * own.daysPerWeek();
                named.put(
                        resource,
                        new Person(
                                own,
                                shared,
                                steps.size() < ENOUGH_FOR_HOURS || observations.dates() >= REGULAR * workingDays));
            }
        });
        return new ShiftPlan(medians, anyWork, byActivity, named, Map.of());
    }

    private static WorkObservations observations(
            List<ReplayedInstance> steps, double[] medians, WorkObservations observations) {
        for (ReplayedInstance step : steps) {
            LoggedInstance instance = step.instance();
            // Work may end at closing time.
            long last = instance.startKnown() ? Math.max(instance.start(), instance.end() - 1) : instance.end() - 1;
            if (instance.startKnown()
                    && instance.elapsed() <= Math.min(LONGEST_STINT, UNINTERRUPTED * medians[instance.activity()])) {
                observations.add(instance.start(), last);
            } else if (instance.startKnown()
                    && Math.floorDiv(instance.start(), Week.DAY) != Math.floorDiv(last, Week.DAY)) {
                observations.addEdge(instance.start());
                observations.addEdge(last);
            } else {
                long first = instance.startKnown() ? instance.start() : last;
                observations.add(first, first);
                observations.add(last, last);
            }
        }
        return observations;
    }

    public boolean hasIrregulars() {
        return named.values().stream().anyMatch(person -> !person.regular());
    }

    /** The same, but those without a weekly pattern keep the hours of their activities. */
    public ShiftPlan withIrregularsSharing() {
        Map<Integer, Person> sharing = new HashMap<>(named);
        sharing.replaceAll(
                (resource, person) -> person.regular() ? person : new Person(person.shared(), person.shared(), true));
        return new ShiftPlan(medianElapsed, anyWork, byActivity, sharing, assumed);
    }

    ShiftPlan assuming(Map<Integer, OpenHours> hours) {
        return new ShiftPlan(medianElapsed, anyWork, byActivity, named, hours);
    }

    /** Who does this instance in the model: its resource or, as a negative number, its activity's pool. */
    int performer(LoggedInstance instance) {
        return isNamed(instance.resource()) ? instance.resource() : -1 - instance.activity();
    }

    boolean isRegular(LoggedInstance instance) {
        Person person = named.get(instance.resource());
        return person == null || person.regular();
    }

    /** Whether closed hours explain why the instance took longer than usual. */
    boolean wasPaused(LoggedInstance instance) {
        double usual = medianElapsed[instance.activity()];
        long closed = instance.elapsed() - seenHoursOf(instance).between(instance.start(), instance.end());
        return instance.elapsed() > Math.max(UNINTERRUPTED * usual, usual + closed / 2.0);
    }

    public OpenHours anyWork() {
        return anyWork;
    }

    public boolean isNamed(int resource) {
        return named.containsKey(resource);
    }

    /** The hours of whoever does this instance in the model: its resource, or its activity's pool. */
    public OpenHours hoursOf(LoggedInstance instance) {
        OpenHours hours = assumed.isEmpty() ? null : assumed.get(performer(instance));
        return hours == null ? seenHoursOf(instance) : hours;
    }

    OpenHours seenHoursOf(LoggedInstance instance) {
        Person person = named.get(instance.resource());
        return person == null ? byActivity.get(instance.activity()) : person.own();
    }

    /** In seconds. Work done in overtime counts too, as far as a usual instance takes. */
    public double workingTime(LoggedInstance instance) {
        OpenHours hours = hoursOf(instance);
        double working = (double) hours.between(instance.start(), instance.end());
        boolean overtime = !hours.isOpen(instance.start()) || !hours.isOpen(instance.end() - 1);
        return (overtime
                        ? Math.max(working, Math.min((double) instance.elapsed(), medianElapsed[instance.activity()]))
                        : working)
                / 1000;
    }
}
