package io.batchfront.model.arrival;

import io.batchfront.model.Distribution;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** When the groups of one source arrive. */
public sealed interface Timing {

    /** The hours in which they may. A set time counts as the hour that begins with it. */
    WeeklyCalendar calendar();

    /** Whether the time of the week matters. */
    boolean isWeekly();

    /**
     * Each group comes a drawn gap after the last. One that falls outside the calendar moves to its next opening.
     *
     * @param pace the same arrivals come this many times as fast, counted in open time
     */
    record Gaps(Distribution gap, WeeklyCalendar calendar, double pace) implements Timing {
        @Override
        public boolean isWeekly() {
            return !calendar.equals(WeeklyCalendar.ALWAYS);
        }
    }

    record Rate(WeeklyCalendar.Period period, double groupsPerHour) {}

    /**
     * Groups come at a rate that depends on the time of the week. The rates are kept sorted, positive and apart; where
     * the given ones overlap, they add up.
     *
     * @param spacing how many groups were to be expected between two that come; its mean is 1
     */
    record Rates(List<Rate> rates, Distribution spacing) implements Timing {
        public static final Distribution POISSON = new Distribution.Exponential(1, 0, Double.POSITIVE_INFINITY);

        public Rates {
            rates = apart(rates);
        }

        @Override
        public WeeklyCalendar calendar() {
            return new WeeklyCalendar(rates.stream().map(Rate::period).toList());
        }

        @Override
        public boolean isWeekly() {
            return rates.size() > 1 || !calendar().equals(WeeklyCalendar.ALWAYS);
        }

        Rates scaled(double factor) {
            return new Rates(
                    rates.stream()
                            .map(rate -> new Rate(rate.period(), rate.groupsPerHour() * factor))
                            .toList(),
                    spacing);
        }

        private static List<Rate> apart(List<Rate> given) {
            List<Rate> withinWeek = given.stream()
                    .flatMap(rate -> new WeeklyCalendar(List.of(rate.period()))
                            .periods().stream().map(period -> new Rate(period, rate.groupsPerHour())))
                    .toList();
            SortedMap<Integer, Double> fromThenOn = new TreeMap<>();
            for (Rate rate : withinWeek) {
                fromThenOn.put(rate.period().begin(), 0.0);
                fromThenOn.put(rate.period().end(), 0.0);
            }
            withinWeek.forEach(rate -> fromThenOn
                    .subMap(rate.period().begin(), rate.period().end())
                    .replaceAll((time, sum) -> sum + rate.groupsPerHour()));
            List<Rate> apart = new ArrayList<>();
            int begin = 0;
            double current = 0;
            for (var change : fromThenOn.entrySet()) {
                if (change.getValue() != current) {
                    if (current > 0) {
                        apart.add(new Rate(new WeeklyCalendar.Period(begin, change.getKey()), current));
                    }
                    begin = change.getKey();
                    current = change.getValue();
                }
            }
            return List.copyOf(apart);
        }
    }

    /**
     * A group comes at each of some set times, every week.
     *
     * @param times milliseconds of the week; they are kept sorted and distinct
     * @param lateness seconds after the set time
     */
    record Timetable(List<Integer> times, Distribution lateness) implements Timing {
        public static final Distribution PUNCTUAL = new Distribution.Fixed(0);

        public Timetable {
            times = times.stream().sorted().distinct().toList();
        }

        @Override
        public WeeklyCalendar calendar() {
            return new WeeklyCalendar(times.stream()
                    .map(time -> new WeeklyCalendar.Period(time, time + Week.HOUR))
                    .toList());
        }

        @Override
        public boolean isWeekly() {
            return true;
        }
    }
}
