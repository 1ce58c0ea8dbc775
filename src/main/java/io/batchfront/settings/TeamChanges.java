package io.batchfront.settings;

import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.Suggestions;
import io.batchfront.format.WorkingHours;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.TeamSettings;
import io.batchfront.model.Activity;
import io.batchfront.model.Assignment;
import io.batchfront.model.InputError;
import io.batchfront.model.Limits;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.calendar.Availability;
import io.batchfront.model.calendar.Week;
import io.batchfront.simulation.calendar.CrispCalendar;
import io.batchfront.simulation.calendar.WorkCalendar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Applies {@code teams} to a model. Larger teams go first, so that what is said of one member wins over its team's. */
final class TeamChanges {
    private final SimulationModel model;
    private final List<InputError> errors;
    private final Map<String, Resource> resources = new LinkedHashMap<>();
    private final Map<String, List<Assignment>> assignments = new LinkedHashMap<>();
    private final Map<String, Double> costPerDay = new HashMap<>();

    /** By a new member's id, the one that it is a copy of. */
    private final Map<String, String> originals = new HashMap<>();

    TeamChanges(LoadedModel loaded, Map<String, TeamSettings> teams, List<InputError> errors) {
        this.model = loaded.model();
        this.errors = errors;
        model.resources().forEach(resource -> resources.put(resource.id(), resource));
        model.assignments().forEach((task, listed) -> assignments.put(task, new ArrayList<>(listed)));
        TeamNames names = new TeamNames(loaded);
        teams.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        team -> -names.members(team.getKey()).size()))
                .forEach(team -> {
                    String path = JsonField.pathOfEntry("teams", team.getKey());
                    Set<String> members = names.members(team.getKey());
                    if (members.isEmpty()) {
                        errors.add(new InputError(path, names.unknown(team.getKey())));
                    } else {
                        apply(path, members, team.getValue());
                    }
                });
    }

    SimulationModel model(double demand) {
        return new SimulationModel(
                model.graph(),
                demand == 1 ? model.arrivals() : model.arrivals().scaled(demand),
                List.copyOf(resources.values()),
                Collections.unmodifiableMap(assignments),
                model.branches(),
                model.delays(),
                model.attributes(),
                model.priorities(),
                model.gatewayExecutionLimit());
    }

    /** By weekday. A resource with a fuzzy calendar is paid for the days of its usual hours. */
    List<Double> dayCosts() {
        double[] costs = new double[7];
        Map<Availability, CrispCalendar> compiled = new HashMap<>();
        for (Resource resource : resources.values()) {
            double cost = costPerDay.getOrDefault(resource.id(), 0.0);
            if (cost > 0 && WorkCalendar.openPerWeek(resource.calendar()) > 0) {
                CrispCalendar hours = compiled.computeIfAbsent(
                        resource.calendar(),
                        calendar -> WorkCalendar.of(calendar).usualHours());
                for (int day = 0; day < costs.length; day++) {
                    costs[day] += hours.firstChance((long) day * Week.DAY) < (day + 1L) * Week.DAY ? cost : 0;
                }
            }
        }
        return Arrays.stream(costs).boxed().toList();
    }

    private void apply(String path, Set<String> ids, TeamSettings team) {
        if (team.size() != null) {
            resize(path + ".size", members(ids), team.size());
        }
        Availability hours = team.hours() == null ? null : WorkingHours.parse(team.hours());
        for (Resource member : members(ids)) {
            resources.put(
                    member.id(),
                    new Resource(
                            member.id(),
                            member.name(),
                            member.team(),
                            Objects.requireNonNullElse(team.costPerHour(), member.costPerHour()),
                            Objects.requireNonNullElse(hours, member.calendar()),
                            member.multitasking()));
            if (team.costPerDay() != null) {
                costPerDay.put(member.id(), team.costPerDay());
            }
        }
    }

    private List<Resource> members(Set<String> ids) {
        return resources.values().stream()
                .filter(resource -> ids.contains(originals.getOrDefault(resource.id(), resource.id())))
                .toList();
    }

    /** Those who may do the most activities stay, and are copied first. */
    private void resize(String place, List<Resource> members, int size) {
        int limit = ConfiguredLimits.get().resources();
        long headcount = (long) resources.size() - members.size() + size;
        if (headcount > limit) {
            errors.add(Limits.exceeded(place, "resources", limit, "resources", headcount));
            return;
        }
        if (members.isEmpty()) {
            errors.add(
                    new InputError(place, "expected a member of the model, but the size of its team has left it out"));
            return;
        }
        Map<String, Long> skills = assignments.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Assignment::resourceId, Collectors.counting()));
        List<Resource> ranked = members.stream()
                .sorted(Comparator.comparingLong(member -> -skills.getOrDefault(member.id(), 0L)))
                .toList();
        dismiss(place, ranked.stream().skip(size).map(Resource::id).collect(Collectors.toSet()));
        hire(ranked, size);
    }

    private void dismiss(String place, Set<String> ids) {
        resources.keySet().removeAll(ids);
        for (Activity activity : model.activities()) {
            List<Assignment> listed = assignments.getOrDefault(activity.id(), new ArrayList<>());
            if (listed.removeIf(assignment -> ids.contains(assignment.resourceId())) && listed.isEmpty()) {
                errors.add(new InputError(
                        place,
                        "expected a size that leaves somebody for every activity, but nobody is left for "
                                + Suggestions.quoted(activity.name())));
            }
        }
    }

    private void hire(List<Resource> ranked, int size) {
        Map<String, List<String>> copies = new HashMap<>();
        for (int number = ranked.size(); number < size; number++) {
            Resource original = ranked.get(number % ranked.size());
            String suffix = " (" + (number + 1) + ")";
            while (resources.containsKey(original.id() + suffix)) {
                suffix += "+";
            }
            String id = original.id() + suffix;
            resources.put(
                    id,
                    new Resource(
                            id,
                            original.name() + suffix,
                            original.team(),
                            original.costPerHour(),
                            original.calendar(),
                            original.multitasking()));
            originals.put(id, originals.getOrDefault(original.id(), original.id()));
            costPerDay.put(id, costPerDay.getOrDefault(original.id(), 0.0));
            copies.computeIfAbsent(original.id(), key -> new ArrayList<>()).add(id);
        }
        for (List<Assignment> listed : assignments.values()) {
            listed.addAll(listed.stream()
                    .flatMap(assignment -> copies.getOrDefault(assignment.resourceId(), List.of()).stream()
                            .map(id -> new Assignment(id, assignment.duration())))
                    .toList());
        }
    }
}
