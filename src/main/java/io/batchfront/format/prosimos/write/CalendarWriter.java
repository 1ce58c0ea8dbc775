package io.batchfront.format.prosimos.write;

import static io.batchfront.format.json.JsonTrees.list;
import static io.batchfront.format.json.JsonTrees.number;
import static io.batchfront.format.json.JsonTrees.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.JsonTrees;
import io.batchfront.model.Resource;
import io.batchfront.model.calendar.Availability;
import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes what a parameters file says by the hour of the week: calendars and multitasking. */
final class CalendarWriter {
    private static final int DAYS = 7;
    private static final int HOURS = 24;

    private CalendarWriter() {}

    /** Days in a row with the same hours share their entries. */
    static JsonNode periods(WeeklyCalendar calendar) {
        List<List<WeeklyCalendar.Period>> days =
                IntStream.range(0, DAYS).mapToObj(day -> hoursOn(calendar, day)).toList();
        ArrayNode periods = JsonTrees.NODES.arrayNode();
        int first = 0;
        for (int day = 0; day < DAYS; day++) {
            if (day + 1 == DAYS || !days.get(day + 1).equals(days.get(day))) {
                for (WeeklyCalendar.Period hours : days.get(day)) {
                    periods.add(period(
                            first,
                            day,
                            time(hours.begin()),
                            hours.end() == Week.DAY ? "23:59:59.999" : time(hours.end())));
                }
                first = day + 1;
            }
        }
        return periods;
    }

    /** Times of the week. Days in a row with the same time share an entry. */
    static JsonNode times(List<Integer> times) {
        Set<Integer> all = Set.copyOf(times);
        return list(times.stream()
                .filter(time -> !all.contains(time - Week.DAY))
                .map(first -> {
                    int last = first;
                    while (all.contains(last + Week.DAY)) {
                        last += Week.DAY;
                    }
                    return object().put(
                                    "from", DayOfWeek.of(first / Week.DAY + 1).name())
                            .put("to", DayOfWeek.of(last / Week.DAY + 1).name())
                            .put("time", time(first % Week.DAY));
                }));
    }

    private static List<WeeklyCalendar.Period> hoursOn(WeeklyCalendar calendar, int day) {
        int midnight = day * Week.DAY;
        return calendar.periods().stream()
                .map(period -> new WeeklyCalendar.Period(
                        Math.max(0, period.begin() - midnight), Math.min(Week.DAY, period.end() - midnight)))
                .filter(period -> period.end() > period.begin())
                .toList();
    }

    static void writeResourceCalendars(Map<Availability, String> ids, ObjectNode root) {
        List<Integer> granules = ids.keySet().stream()
                .map(calendar -> calendar instanceof FuzzyCalendar fuzzy ? fuzzy.granuleMillis() : 0)
                .distinct()
                .toList();
        if (granules.size() > 1) {
            throw new IllegalArgumentException(
                    "expected calendars that are all crisp or share one granule, but found " + granules);
        }
        root.set("resource_calendars", list(ids.entrySet(), entry -> calendar(entry.getValue(), entry.getKey())));
        int granule = granules.isEmpty() ? 0 : granules.get(0);
        root.put("model_type", granule == 0 ? "CRISP" : "FUZZY");
        if (granule > 0) {
            boolean minutes = granule % Week.MINUTE == 0;
            root.set(
                    "granule_size",
                    object("value", number(granule / (minutes ? 60_000.0 : 1000.0)))
                            .put("time_unit", minutes ? "MINUTES" : "SECONDS"));
        }
    }

    private static JsonNode calendar(String id, Availability calendar) {
        ObjectNode entry = object().put("id", id).put("name", id);
        if (calendar instanceof FuzzyCalendar fuzzy) {
            List<Double> open = fuzzy.openProbability();
            entry.set(
                    "time_periods",
                    list(IntStream.range(0, open.size())
                            .filter(index -> open.get(index) > 0)
                            .mapToObj(index ->
                                    granule(index, fuzzy.granuleMillis()).put("probability", open.get(index)))));
            entry.putArray("workload_ratio");
            return entry;
        }
        return entry.set("time_periods", periods((WeeklyCalendar) calendar));
    }

    static void writeMultitasking(List<Resource> resources, ObjectNode root) {
        Map<String, List<List<Double>>> habits = new LinkedHashMap<>();
        resources.forEach(resource -> Optional.ofNullable(resource.multitasking())
                .ifPresent(habit -> habits.put(resource.id(), habit.bySlot())));
        if (habits.isEmpty()) {
            return;
        }
        boolean byHour = habits.values().stream().anyMatch(slots -> slots.size() > 1);
        root.putObject("multitask")
                .put("type", byHour ? "local" : "global")
                .set(
                        "values",
                        list(habits.entrySet().stream()
                                .filter(habit -> !habit.getValue().isEmpty())
                                .map(habit -> habit(habit.getKey(), habit.getValue(), byHour))));
    }

    private static JsonNode habit(String resourceId, List<List<Double>> slots, boolean byHour) {
        ObjectNode entry = object().put("resource_id", resourceId).put("r_workload", 0);
        if (!byHour) {
            return entry.set("multitask_info", levels(slots.get(0)));
        }
        return entry.set(
                "weekly_probability",
                list(IntStream.range(0, DAYS)
                        .mapToObj(day -> list(IntStream.range(day * HOURS, (day + 1) * HOURS)
                                .mapToObj(slot -> granule(slot, Week.HOUR)
                                        .set("multitask_info", levels(slots.get(slot % slots.size()))))))));
    }

    private static JsonNode levels(List<Double> probabilities) {
        return list(IntStream.range(0, probabilities.size())
                .mapToObj(level ->
                        object().put("parallel_tasks", level + 1).put("probability", probabilities.get(level))));
    }

    private static ObjectNode granule(int index, int millis) {
        int perDay = FuzzyCalendar.granulesPerDay(millis);
        int begin = index % perDay * millis;
        return period(index / perDay, index / perDay, time(begin), time(Math.min(Week.DAY, begin + millis) % Week.DAY));
    }

    private static ObjectNode period(int fromDay, int toDay, String begin, String end) {
        return object().put("from", DayOfWeek.of(fromDay + 1).name())
                .put("to", DayOfWeek.of(toDay + 1).name())
                .put("beginTime", begin)
                .put("endTime", end);
    }

    private static String time(int millis) {
        return LocalTime.ofNanoOfDay(millis * 1_000_000L)
                .format(DateTimeFormatter.ofPattern(millis % 1000 == 0 ? "HH:mm:ss" : "HH:mm:ss.SSS", Locale.ROOT));
    }
}
