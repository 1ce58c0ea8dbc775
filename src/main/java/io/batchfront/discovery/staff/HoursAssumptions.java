package io.batchfront.discovery.staff;

import io.batchfront.discovery.calendar.OpenHours;
import io.batchfront.model.Assumption;
import io.batchfront.model.Warning;
import io.batchfront.model.calendar.Week;
import io.batchfront.policy.ScheduleWords;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says for each team that it is taken to work in hours in which the log never shows it. */
final class HoursAssumptions {
    /** Half hours a week; fewer are the rounding of a calendar. */
    private static final int WORTH_SAYING = 8;

    /** @param single whether the name is that of one resource, rather than of several copies */
    private record Widened(String activity, String name, boolean single, OpenHours seen, OpenHours assumed) {}

    private final Map<String, List<Widened>> byTeam = new LinkedHashMap<>();

    void add(String activity, String team, String name, int copies, OpenHours seen, OpenHours assumed) {
        if (assumed.granules().cardinality() - seen.granules().cardinality() >= WORTH_SAYING) {
            byTeam.computeIfAbsent(team, first -> new ArrayList<>())
                    .add(new Widened(activity, name, copies == 1, seen, assumed));
        }
    }

    List<Assumption> list() {
        return byTeam.entrySet().stream()
                .map(team -> assumption(team.getKey(), team.getValue()))
                .toList();
    }

    private static Assumption assumption(String team, List<Widened> members) {
        Widened first = members.get(0);
        boolean one = members.size() == 1;
        OpenHours seen =
                members.stream().map(Widened::seen).reduce(OpenHours::or).orElseThrow();
        OpenHours assumed =
                members.stream().map(Widened::assumed).reduce(OpenHours::or).orElseThrow();
        return new Assumption(
                first.activity(),
                "teams." + (one && first.single() ? first.name() : team) + ".hours",
                "%s %s taken to be available %s, although the log shows %s at work only %s."
                        .formatted(
                                Warning.few(members.stream()
                                        .map(member -> "'" + member.name() + "'")
                                        .toList()),
                                one ? "is" : "are",
                                words(assumed),
                                one ? "it" : "them",
                                words(seen).equals(words(assumed)) ? "in some of those hours" : words(seen)));
    }

    private static String words(OpenHours hours) {
        BitSet open = hours.timesOfDay();
        List<String> periods = new ArrayList<>();
        for (int from = open.nextSetBit(0); from >= 0; from = open.nextSetBit(open.nextClearBit(from))) {
            periods.add(time(from) + " to " + time(open.nextClearBit(from)));
        }
        int days = hours.daysPerWeek();
        if (hours.granules().cardinality() == OpenHours.PER_WEEK) {
            return "at all times";
        }
        return (open.cardinality() == OpenHours.PER_DAY ? "around the clock" : "from " + String.join(" and ", periods))
                + (days == 1 ? " on 1 day a week" : " on " + days + " days a week");
    }

    private static String time(int granule) {
        return ScheduleWords.timeOfDay(granule * OpenHours.GRANULE / Week.MINUTE);
    }
}
