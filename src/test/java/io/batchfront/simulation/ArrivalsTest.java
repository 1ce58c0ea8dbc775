package io.batchfront.simulation;

import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.fixed;
import static io.batchfront.testing.Processes.weekdays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.model.Arrivals;
import io.batchfront.model.InputException;
import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.model.calendar.WeeklyCalendar.Period;
import io.batchfront.testing.Processes;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArrivalsTest {
    private static final Timing AT_NINE =
            new Timing.Timetable(List.of(9 * Week.HOUR, Week.DAY + 9 * Week.HOUR), Timing.Timetable.PUNCTUAL);

    @Test
    void groupsComeAtTheirSetTimesAndTheLastIsCutShort() {
        assertThat(hours(new Arrivals(AT_NINE, GroupSizes.fixed(2)), 5)).containsExactly(9, 9, 33, 33, 177);
    }

    @Test
    void sourcesAreMergedInTheOrderOfTime() {
        Arrivals both = new Arrivals(List.of(
                new ArrivalSource(AT_NINE, GroupSizes.fixed(2)),
                new ArrivalSource(new Timing.Gaps(fixed(20 * 3600), WeeklyCalendar.ALWAYS, 1), GroupSizes.ONE)));
        assertThat(hours(both, 7)).containsExactly(0, 9, 9, 20, 33, 33, 40);
    }

    @Test
    void poissonArrivalsKeepToTheirHoursAndDoNotPileUpAtTheOpening() {
        double[] hours = hours(Arrivals.poisson(0.5, weekdays(8, 16), GroupSizes.ONE), 20_000);
        assertThat(Arrays.stream(hours)).allMatch(hour -> hour % 168 < 120 && hour % 24 >= 8 && hour % 24 < 16);
        int[] perDay = new int[(int) (hours[hours.length - 1] / 24) + 1];
        Arrays.stream(hours).forEach(hour -> perDay[(int) (hour / 24)]++);
        int[] open = IntStream.range(0, perDay.length)
                .filter(day -> day % 7 < 5)
                .map(day -> perDay[day])
                .toArray();
        assertThat(Arrays.stream(open).average().orElseThrow()).isCloseTo(4, within(0.1));
        assertThat(Arrays.stream(open).map(n -> (n - 4) * (n - 4)).average().orElseThrow())
                .isCloseTo(4, within(0.3));
        assertThat(Arrays.stream(hours).filter(hour -> hour % 24 < 9).count() / 20_000.0)
                .isCloseTo(0.125, within(0.01));
    }

    @Test
    void overlappingRatesAddUp() {
        Timing rates = new Timing.Rates(
                List.of(
                        new Timing.Rate(new Period(0, 4 * Week.HOUR), 1),
                        new Timing.Rate(new Period(Week.HOUR, 2 * Week.HOUR), 1)),
                fixed(1));
        assertThat(hours(new Arrivals(rates, GroupSizes.ONE), 6)).containsExactly(1, 1.5, 2, 3, 168, 169);
    }

    @Test
    void scalingMultipliesTheRateOfEveryKind() {
        for (Arrivals arrivals : List.of(
                new Arrivals(fixed(3600), WeeklyCalendar.ALWAYS),
                new Arrivals(exponential(4 * 3600), weekdays(9, 17)),
                new Arrivals(AT_NINE, GroupSizes.fixed(3)),
                Arrivals.poisson(5, weekdays(9, 17), GroupSizes.uniform(1, 3)))) {
            double usual = hours(arrivals, 10_000)[9_999];
            for (double factor : List.of(0.3, 1.2, 2.5)) {
                assertThat(usual / hours(arrivals.scaled(factor), 10_000)[9_999])
                        .isCloseTo(factor, withinPercentage(3));
            }
        }
    }

    @Test
    void onlyArrivalsThatDependOnTheTimeOfTheWeekAreWeekly() {
        assertThat(new Arrivals(fixed(60), WeeklyCalendar.ALWAYS).isWeekly()).isFalse();
        assertThat(Arrivals.poisson(2, WeeklyCalendar.ALWAYS, GroupSizes.fixed(3))
                        .isWeekly())
                .isFalse();
        assertThat(Arrivals.poisson(2, weekdays(9, 17), GroupSizes.ONE).isWeekly())
                .isTrue();
        assertThat(new Arrivals(AT_NINE, GroupSizes.ONE).isWeekly()).isTrue();
    }

    @Test
    void aRateOfNextToNothingIsAnErrorAndNoEndlessRun() {
        assertThatThrownBy(() -> hours(Arrivals.poisson(1e-30, WeeklyCalendar.ALWAYS, GroupSizes.ONE), 5))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("arrivals");
    }

    /** Since Monday at 00:00. */
    private static double[] hours(Arrivals arrivals, int cases) {
        Scenario scenario = Processes.process()
                .arrivals(arrivals)
                .task("Work", fixed(0))
                .path("start", "Work", "end")
                .scenario(cases, 1);
        return Logs.of(scenario, Logs.none(scenario)).stream()
                .mapToDouble(row -> Duration.between(scenario.settings().start(), row.enabled())
                                .toMillis()
                        / (double) Week.HOUR)
                .toArray();
    }
}
