package io.batchfront.discovery;

import static io.batchfront.testing.Processes.fixed;
import static io.batchfront.testing.Processes.weekdays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.model.Arrivals;
import io.batchfront.model.Distribution;
import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.testing.Processes;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One clerk registers cases one after another, so that no two are ever seen at one instant. */
class ArrivalDiscoveryTest {
    private static Arrivals discovered(ArrivalSource... sources) {
        Processes process = Processes.process()
                .arrivals(new Arrivals(List.of(sources)))
                .task("Register", fixed(60))
                .timer("post", fixed(7200))
                .task("File", fixed(1))
                .path("start", "Register", "post", "File", "end");
        return Logs.discover(Logs.withoutEnablement(Logs.simulated(process, 1200)))
                .load()
                .model()
                .arrivals();
    }

    private static ArrivalSource atRandom(double casesPerHour, int from, int to, GroupSizes sizes) {
        return Arrivals.poisson(casesPerHour, weekdays(from, to), sizes)
                .sources()
                .get(0);
    }

    private static List<Integer> nineOClock(int... days) {
        return Arrays.stream(days)
                .mapToObj(day -> day * Week.DAY + 9 * Week.HOUR)
                .toList();
    }

    private static double rate(ArrivalSource source, int day, int hour) {
        int time = day * Week.DAY + hour * Week.HOUR;
        return ((Timing.Rates) source.timing())
                .rates().stream()
                        .filter(rate -> rate.period().begin() <= time
                                && time < rate.period().end())
                        .mapToDouble(Timing.Rate::groupsPerHour)
                        .sum();
    }

    @Test
    void aVanComesBackBesideTheCallers() {
        Timing van = new Timing.Timetable(nineOClock(0, 1, 2, 3, 4), Timing.Timetable.PUNCTUAL);
        List<ArrivalSource> sources = discovered(
                        new ArrivalSource(van, GroupSizes.fixed(6)), atRandom(1, 8, 16, GroupSizes.ONE))
                .sources();

        assertThat(sources).hasSize(2);
        assertThat(sources.get(0).timing()).isEqualTo(van);
        assertThat(sources.get(0).sizes().mean()).isCloseTo(6, within(0.3));
        assertThat(sources.get(1).sizes()).isEqualTo(GroupSizes.ONE);
        assertThat(rate(sources.get(1), 1, 12)).isCloseTo(1, withinPercentage(10));
    }

    @Test
    void aLateVanKeepsItsDaysAndItsLateness() {
        Arrivals found = discovered(new ArrivalSource(
                new Timing.Timetable(nineOClock(0, 3), new Distribution.Uniform(0, 2400)), GroupSizes.uniform(8, 12)));

        assertThat(found.sources()).hasSize(1);
        Timing.Timetable timetable = (Timing.Timetable) found.sources().get(0).timing();
        assertThat(timetable.times()).map(time -> time / Week.HOUR).containsExactly(9, 3 * 24 + 9);
        assertThat(Logs.mean(timetable.lateness())).isCloseTo(1200, withinPercentage(15));
        assertThat(found.sources().get(0).sizes().mean()).isCloseTo(10, within(0.5));
    }

    @Test
    void groupsAtRandomTimesKeepTheirSizesAndRate() {
        assertThat(discovered(atRandom(4, 8, 16, GroupSizes.uniform(2, 6))).sources())
                .singleElement()
                .satisfies(source -> {
                    assertThat(source.sizes().mean()).isCloseTo(4, within(0.3));
                    assertThat(rate(source, 1, 12)).isCloseTo(1, withinPercentage(15));
                });
    }

    @Test
    void ratesVaryOverTheDayAndTheWeek() {
        Timing monday = new Timing.Rates(
                List.of(
                        new Timing.Rate(new WeeklyCalendar.Period(8 * Week.HOUR, 11 * Week.HOUR), 6),
                        new Timing.Rate(new WeeklyCalendar.Period(11 * Week.HOUR, 16 * Week.HOUR), 2)),
                Timing.Rates.POISSON);
        assertThat(discovered(
                                atRandom(2, 8, 16, GroupSizes.ONE),
                                atRandom(4, 8, 11, GroupSizes.ONE),
                                new ArrivalSource(monday, GroupSizes.ONE))
                        .sources())
                .singleElement()
                .satisfies(source -> {
                    assertThat(source.sizes()).isEqualTo(GroupSizes.ONE);
                    assertThat(rate(source, 0, 9)).isCloseTo(12, withinPercentage(15));
                    assertThat(rate(source, 2, 9)).isCloseTo(6, withinPercentage(15));
                    assertThat(rate(source, 2, 14)).isCloseTo(2, withinPercentage(15));
                    assertThat(rate(source, 5, 9)).isZero();
                });
    }

    @Test
    void aQueueAtTheFirstStepIsNoGroup() {
        assertThat(discovered(atRandom(25, 8, 16, GroupSizes.ONE)).sources())
                .singleElement()
                .satisfies(source -> {
                    assertThat(source.sizes()).isEqualTo(GroupSizes.ONE);
                    assertThat(rate(source, 1, 12)).isCloseTo(25, withinPercentage(10));
                });
    }
}
