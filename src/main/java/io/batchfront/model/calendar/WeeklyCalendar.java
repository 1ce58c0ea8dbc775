package io.batchfront.model.calendar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Open hours that repeat every week. The periods are kept sorted, with touching and overlapping ones merged. */
public record WeeklyCalendar(List<Period> periods) implements Availability {
    public static final WeeklyCalendar ALWAYS = new WeeklyCalendar(List.of(new Period(0, Week.LENGTH)));

    /** Milliseconds of the week, from {@code begin} up to {@code end}. An end past the week runs into the next. */
    public record Period(int begin, int end) {}

    public WeeklyCalendar {
        periods = merged(periods);
    }

    public int openMillisPerWeek() {
        return periods.stream()
                .mapToInt(period -> period.end() - period.begin())
                .sum();
    }

    private static List<Period> merged(List<Period> periods) {
        List<Period> sorted = periods.stream()
                .flatMap(WeeklyCalendar::wrapped)
                .filter(period -> period.end() > period.begin())
                .sorted(Comparator.comparingInt(Period::begin))
                .toList();
        List<Period> merged = new ArrayList<>();
        for (Period period : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).end() >= period.begin()) {
                merged.set(
                        last,
                        new Period(
                                merged.get(last).begin(),
                                Math.max(merged.get(last).end(), period.end())));
            } else {
                merged.add(period);
            }
        }
        return List.copyOf(merged);
    }

    private static Stream<Period> wrapped(Period period) {
        return period.end() <= Week.LENGTH
                ? Stream.of(period)
                : Stream.of(new Period(period.begin(), Week.LENGTH), new Period(0, period.end() - Week.LENGTH));
    }
}
