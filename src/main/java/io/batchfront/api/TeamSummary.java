package io.batchfront.api;

import io.batchfront.format.HoursWords;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.simulation.calendar.WorkCalendar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A team as the model has it, in the terms of the settings' {@code teams}.
 *
 * @param hours null unless all members have the same fixed hours
 * @param hoursPerWeek of a member, on average
 * @param costPerHour null if the members' rates differ
 */
public record TeamSummary(
        String name,
        int size,
        @Nullable String hours,
        double hoursPerWeek,
        @Nullable Double costPerHour) {

    static List<TeamSummary> of(SimulationModel model) {
        return model.resources().stream()
                .collect(Collectors.groupingBy(Resource::team, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(TeamSummary::of)
                .toList();
    }

    private static TeamSummary of(List<Resource> members) {
        Resource first = members.get(0);
        boolean sameHours =
                members.stream().allMatch(member -> member.calendar().equals(first.calendar()));
        return new TeamSummary(
                first.team(),
                members.size(),
                sameHours
                                && first.calendar() instanceof WeeklyCalendar weekly
                                && !weekly.periods().isEmpty()
                        ? HoursWords.of(weekly)
                        : null,
                members.stream()
                        .mapToDouble(member -> WorkCalendar.openPerWeek(member.calendar()) / Week.HOUR)
                        .average()
                        .orElseThrow(),
                members.stream().allMatch(member -> member.costPerHour() == first.costPerHour())
                        ? first.costPerHour()
                        : null);
    }
}
