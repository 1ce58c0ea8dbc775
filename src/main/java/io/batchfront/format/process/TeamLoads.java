package io.batchfront.format.process;

import io.batchfront.format.Suggestions;
import io.batchfront.model.Activity;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Assignment;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOptions;
import io.batchfront.simulation.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Finds the teams that cannot keep up under any policy. */
public final class TeamLoads {
    private static final Warning.Kind OVERLOADED = new Warning.Kind("team-cannot-keep-up");
    private static final double SECONDS_IN_AN_HOUR = 3600;

    /** Hours a week that some teams owe to one activity, at the least. */
    private record Chore(String activity, Set<String> teams, double hours, boolean batched) {}

    private TeamLoads() {}

    /**
     * @param scenario the process as the settings leave it
     * @param mayBatch by an activity's index
     */
    public static List<Warning> warnings(
            ProcessFile file, ProcessDescription process, Scenario scenario, IntPredicate mayBatch) {
        SimulationModel model = scenario.model();
        Map<String, String> teamOf = model.resources().stream().collect(Collectors.toMap(Resource::id, Resource::team));
        double cases = casesPerWeek(model.arrivals());
        List<Chore> chores = new ArrayList<>();
        Map<String, Double> overtime = new HashMap<>();
        for (Activity activity : model.activities()) {
            List<Assignment> resources = model.assignments().getOrDefault(activity.id(), List.of());
            BatchOptions options = scenario.batching().get(activity.index());
            double mean = TimeSpreads.mean(resources.get(0).duration());
            int largest = mayBatch.test(activity.index()) ? options.maxSize() : 1;
            double each = Math.min(batchHours(options, mean, 1), batchHours(options, mean, largest) / largest);
            Set<String> teams = resources.stream()
                    .map(one -> teamOf.get(one.resourceId()))
                    .collect(Collectors.toCollection(TreeSet::new));
            chores.add(new Chore(
                    activity.name(),
                    teams,
                    cases * process.visits().getOrDefault(activity.id(), 0.0) * each,
                    largest > 1));
            if (!options.interruptible()) {
                teams.forEach(team -> overtime.merge(team, batchHours(options, mean, largest), Math::max));
            }
        }
        Map<String, Double> onDuty = model.resources().stream()
                .collect(Collectors.groupingBy(
                        Resource::team,
                        Collectors.summingDouble(
                                resource -> hoursOf(resource, overtime.getOrDefault(resource.team(), 0.0)))));
        return chores.stream()
                .map(Chore::teams)
                .distinct()
                .flatMap(teams -> warning(
                        file.placeOf(process.teamPaths()
                                .getOrDefault(teams.iterator().next(), "teams")),
                        teams,
                        chores.stream()
                                .filter(chore -> teams.containsAll(chore.teams()))
                                .toList(),
                        teams.stream()
                                .mapToDouble(team -> onDuty.getOrDefault(team, 0.0))
                                .sum())
                        .stream())
                .toList();
    }

    private static Optional<Warning> warning(String place, Set<String> teams, List<Chore> chores, double onDuty) {
        double work = chores.stream().mapToDouble(Chore::hours).sum();
        if (work < onDuty * (1 - 1e-9)) {
            return Optional.empty();
        }
        String names = teams.stream().map(Suggestions::quoted).collect(Collectors.joining(" and "));
        return Optional.of(OVERLOADED.about(
                names,
                String.format(
                        Locale.ROOT,
                        "%s: %s cannot keep up, and will be overloaded: %s come%s to %,.0f h of work a week%s, and there are %,.0f h to do it in (a load of %.0f%%). Add members or hours.",
                        place,
                        names,
                        Warning.few(chores.stream()
                                .map(chore -> Suggestions.quoted(chore.activity()))
                                .toList()),
                        chores.size() == 1 ? "s" : "",
                        work,
                        chores.stream().anyMatch(Chore::batched) ? ", even in full batches" : "",
                        onDuty,
                        100 * work / onDuty)));
    }

    private static double batchHours(BatchOptions options, double mean, int size) {
        double members = switch (options.execution()) {
            case PARALLEL -> 1;
            case SEQUENTIAL -> size;
            case HYBRID -> Math.max(1, options.factor() * size);
        };
        double around = options.setupTime().plus(options.teardownTime()).toMillis() / 1000.0;
        return (around + members * mean * options.durationScale().at(size)) / SECONDS_IN_AN_HOUR;
    }

    /** A batch that is not interruptible may run on past each closing time. */
    private static double hoursOf(Resource resource, double overtime) {
        WeeklyCalendar hours = (WeeklyCalendar) resource.calendar();
        return Math.min(
                Week.SLOTS,
                (double) hours.openMillisPerWeek() / Week.HOUR
                        + overtime * hours.periods().size());
    }

    private static double casesPerWeek(Arrivals arrivals) {
        ArrivalSource source = arrivals.sources().get(0);
        return source.sizes().mean()
                * ((Timing.Rates) source.timing())
                        .rates().stream()
                                .mapToDouble(rate -> rate.groupsPerHour()
                                        * (rate.period().end() - rate.period().begin())
                                        / Week.HOUR)
                                .sum();
    }
}
