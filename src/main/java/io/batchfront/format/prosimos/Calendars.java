package io.batchfront.format.prosimos;

import io.batchfront.format.ModelWarnings;
import io.batchfront.format.json.Bounds;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Multitasking;
import io.batchfront.model.calendar.Availability;
import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads crisp and fuzzy calendars, and the multitasking that a resource shows through the week. */
final class Calendars {
    /** Filling in a granule takes a little time and no memory, so it counts for a fraction against the limit. */
    private static final int OVERWRITES_PER_ENTRY = 64;

    private final ModelDraft draft;

    Calendars(ModelDraft draft) {
        this.draft = draft;
    }

    WeeklyCalendar crisp(JsonField periods) {
        return new WeeklyCalendar(draft.readEach(periods, WeeklyHours::read).stream()
                .flatMap(WeeklyHours::periods)
                .toList());
    }

    /** The resource calendars by id. A faulty one is there too, so that its users raise no further error. */
    Map<String, Availability> ofResources(JsonField root) {
        boolean fuzzy = root.get("model_type").node().asText().strip().equalsIgnoreCase("FUZZY");
        int granule = fuzzy
                ? draft.findings()
                        .attempt(() -> granuleMillis(root.get("granule_size")))
                        .orElse(Week.HOUR)
                : 0;
        if (fuzzy) {
            draft.expand(
                    "resource_calendars",
                    7L
                            * FuzzyCalendar.granulesPerDay(granule)
                            * root.get("resource_calendars").node().size());
        }
        Map<String, Availability> calendars = new LinkedHashMap<>();
        draft.forEach(root.get("resource_calendars"), calendar -> {
            String id = calendar.get("id").requiredText();
            calendars.put(id, WeeklyCalendar.ALWAYS);
            calendars.put(id, fuzzy ? fuzzy(calendar, granule) : crisp(calendar.get("time_periods")));
        });
        return calendars;
    }

    private static int granuleMillis(JsonField size) {
        if (size.isEmpty()) {
            throw size.mismatch("a value and a time_unit, which a FUZZY model needs");
        }
        JsonField unit = size.get("time_unit");
        double millis = size.get("value").number(Bounds.AMOUNT)
                * switch (unit.textOr("").toUpperCase(Locale.ROOT)) {
                    case "SECONDS" -> 1000;
                    case "MINUTES" -> Week.MINUTE;
                    case "HOURS" -> Week.HOUR;
                    default -> throw unit.mismatch("SECONDS, MINUTES or HOURS");
                };
        if (millis < 1000 || millis > Week.DAY) {
            throw size.get("value").mismatch("a granule from one second to one day");
        }
        return (int) Math.round(millis);
    }

    private FuzzyCalendar fuzzy(JsonField calendar, int granule) {
        double[] present = probabilities(calendar.get("time_periods"), granule);
        double[] busy = probabilities(calendar.get("workload_ratio"), granule);
        return new FuzzyCalendar(
                granule,
                IntStream.range(0, present.length)
                        .mapToObj(i -> busy[i] == 0 ? present[i] : 1 - (1 - present[i]) * (1 - busy[i]))
                        .toList());
    }

    private double[] probabilities(JsonField periods, int granule) {
        double[] week = new double[7 * FuzzyCalendar.granulesPerDay(granule)];
        draft.forEach(periods, period -> {
            double probability = Math.min(1, period.get("probability").number(Bounds.PROBABILITY, 1));
            for (int covered : granules(period, granule)) {
                week[covered] = probability;
            }
        });
        return week;
    }

    private int[] granules(JsonField period, int granule) {
        WeeklyHours hours = WeeklyHours.read(period);
        if (hours.from().compareTo(hours.to()) > 0 || hours.begin() > hours.end()) {
            draft.findings()
                    .warn(
                            ModelWarnings.IGNORED_PERIOD,
                            period.path(),
                            "The period at %s is ignored: on granules, a period cannot run past midnight or past Sunday."
                                    .formatted(period.path()));
        }
        int[] covered = hours.granules(granule).toArray();
        draft.expand("resource_calendars", covered.length / OVERWRITES_PER_ENTRY);
        return covered;
    }

    /** One resource's entry of {@code multitask}. */
    Multitasking multitasking(JsonField entry, boolean byHour) {
        if (!byHour) {
            return new Multitasking(List.of(levels(entry.get("multitask_info"))));
        }
        List<List<Double>> slots = new ArrayList<>(Collections.nCopies(Week.SLOTS, List.of()));
        for (JsonField day : entry.get("weekly_probability").list()) {
            draft.forEach(day, period -> {
                List<Double> levels = levels(period.get("multitask_info"));
                for (int slot : granules(period, Week.HOUR)) {
                    slots.set(slot, levels);
                }
            });
        }
        return new Multitasking(slots);
    }

    private List<Double> levels(JsonField info) {
        List<Double> levels = new ArrayList<>();
        for (JsonField level : info.list()) {
            int tasks = (int) level.get("parallel_tasks").number(Bounds.POSITIVE_COUNT);
            if (tasks > levels.size()) {
                draft.expand("multitask", tasks - levels.size());
                levels.addAll(Collections.nCopies(tasks - levels.size(), 0.0));
            }
            levels.set(tasks - 1, Math.min(1, level.get("probability").number(Bounds.PROBABILITY)));
        }
        return List.copyOf(levels);
    }
}
