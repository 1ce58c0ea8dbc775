package io.batchfront.format.process;

import io.batchfront.format.Suggestions;
import io.batchfront.format.WorkingHours;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.TeamSettings;
import io.batchfront.model.Activity;
import io.batchfront.model.Limits;
import io.batchfront.model.Resource;
import io.batchfront.model.Warning;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The teams of a process file, as resources. */
final class TeamRoster {
    private static final Warning.Kind ASSUMED = new Warning.Kind("assumed-team");
    private static final Warning.Kind IDLE = new Warning.Kind("idle-team");

    /** @param path where the file first names it */
    record NamedTeam(String name, String path, List<Resource> members) {}

    private final Limits limits;
    private final boolean listed;
    private final Map<String, NamedTeam> teams = new LinkedHashMap<>();
    private final Set<String> working = new HashSet<>();
    private final ElementIds ids = new ElementIds();
    private int headcount;

    TeamRoster(JsonField field, Limits limits) {
        this.limits = limits;
        listed = !field.isAbsent();
        field.entries().forEach((name, team) -> {
            if (name.isBlank() || teams.containsKey(Amounts.fold(name))) {
                team.fail("expected a name that no other team has, but found " + Suggestions.quoted(name));
            } else {
                add(name, team);
            }
        });
    }

    /** In a file that lists no teams, each name is a team with the defaults. */
    Optional<NamedTeam> named(JsonField reference) {
        return reference.text().flatMap(name -> {
            String key = Amounts.fold(name);
            if (!listed && !teams.containsKey(key) && !key.isEmpty()) {
                add(name, reference.beside(reference.path(), null));
            }
            if (!teams.containsKey(key)) {
                reference.fail(Suggestions.unknown(
                        "one of the teams",
                        name,
                        all().stream().map(NamedTeam::name).toList()));
            }
            working.add(key);
            return Optional.ofNullable(teams.get(key));
        });
    }

    List<NamedTeam> all() {
        return List.copyOf(teams.values());
    }

    List<Warning> warnings(ProcessFile file) {
        List<Warning> warnings = new ArrayList<>();
        teams.forEach((key, team) -> {
            String name = Suggestions.quoted(team.name());
            String place = file.placeOf(team.path());
            if (!listed) {
                warnings.add(ASSUMED.about(
                        name, place + ": the file has no teams, so " + name + " is one member who is always on duty."));
            } else if (!working.contains(key)) {
                warnings.add(IDLE.about(name, place + ": no step is done by " + name + "."));
            }
        });
        return warnings;
    }

    private void add(String given, JsonField team) {
        TeamSettings stated = TeamSettings.read(team);
        String name = Activity.tidy(given);
        int size = Objects.requireNonNullElse(stated.size(), 1);
        if (size == 0) {
            team.get("size").expected("at least one member");
            size = 1;
        } else if (size > limits.resources() - headcount) {
            team.get("size")
                    .fail(Limits.exceeded("", "resources", limits.resources(), "resources", (long) headcount + size)
                            .cause());
            size = 1;
        }
        headcount += size;
        WeeklyCalendar hours = stated.hours() == null ? WeeklyCalendar.ALWAYS : WorkingHours.parse(stated.hours());
        double cost = Objects.requireNonNullElse(stated.costPerHour(), 0.0);
        List<Resource> members = new ArrayList<>();
        for (int number = 1; number <= size; number++) {
            String member = size == 1 ? name : name + " " + number;
            members.add(new Resource(ids.unique(member), member, name, cost, hours));
        }
        teams.put(Amounts.fold(name), new NamedTeam(name, team.path(), List.copyOf(members)));
    }
}
