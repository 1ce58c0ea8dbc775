package io.batchfront.model;

import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.List;
import java.util.Optional;

/** Where cases come from: one or more independent sources, such as a van at 09:00 and callers all day. */
public record Arrivals(List<ArrivalSource> sources) {
    public Arrivals {
        sources = List.copyOf(sources);
    }

    /** One case at a time, a drawn gap after the last: all that Prosimos and BIMP can say. */
    public Arrivals(Distribution gap, WeeklyCalendar calendar) {
        this(new Timing.Gaps(gap, calendar, 1), GroupSizes.ONE);
    }

    public Arrivals(Timing timing, GroupSizes sizes) {
        this(List.of(new ArrivalSource(timing, sizes)));
    }

    /** Groups that come at random within these hours. The rate counts cases, per open hour. */
    public static Arrivals poisson(double casesPerHour, WeeklyCalendar hours, GroupSizes sizes) {
        List<Timing.Rate> rates = hours.periods().stream()
                .map(period -> new Timing.Rate(period, casesPerHour / sizes.mean()))
                .toList();
        return new Arrivals(new Timing.Rates(rates, Timing.Rates.POISSON), sizes);
    }

    /** The same with this many times the cases per week. The factor must be positive. */
    public Arrivals scaled(double factor) {
        return factor == 1
                ? this
                : new Arrivals(
                        sources.stream().map(source -> source.scaled(factor)).toList());
    }

    /** Whether the time of the week matters to them. */
    public boolean isWeekly() {
        return sources.stream().anyMatch(source -> source.timing().isWeekly());
    }

    /** The gap and the calendar, where these say it all. */
    public Optional<Timing.Gaps> plain() {
        return sources.size() == 1
                        && sources.get(0).sizes().equals(GroupSizes.ONE)
                        && sources.get(0).timing() instanceof Timing.Gaps gaps
                        && gaps.pace() == 1
                ? Optional.of(gaps)
                : Optional.empty();
    }

    /** The hours in which cases may arrive. */
    public WeeklyCalendar calendar() {
        return new WeeklyCalendar(sources.stream()
                .flatMap(source -> source.timing().calendar().periods().stream())
                .toList());
    }
}
