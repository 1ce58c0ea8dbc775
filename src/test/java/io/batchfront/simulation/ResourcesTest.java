package io.batchfront.simulation;

import static io.batchfront.simulation.Logs.minutes;
import static io.batchfront.simulation.Logs.timeline;
import static io.batchfront.testing.Processes.process;
import static io.batchfront.testing.Processes.weekdays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.model.InputException;
import io.batchfront.model.Multitasking;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.calendar.Availability;
import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Policy;
import io.batchfront.policy.StepTable;
import io.batchfront.testing.Processes;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResourcesTest {

    private static List<String> resources(Scenario scenario) {
        return Logs.of(scenario, Logs.none(scenario)).stream()
                .map(row -> row.resource().id())
                .toList();
    }

    @Test
    void tiesGoByTheTasksOwnListAndThenToTheLeastRecentlyBooked() {
        Processes process = process()
                .arrivals(minutes(0))
                .resource("a", WeeklyCalendar.ALWAYS)
                .resource("b", WeeklyCalendar.ALWAYS)
                .resource("c", WeeklyCalendar.ALWAYS)
                .task("T", minutes(0), "c", "a", "b")
                .path("start", "T", "end");

        List<String> booked = resources(process.scenario(70_000, 1));

        assertThat(IntStream.range(0, booked.size()))
                .allMatch(i -> booked.get(i).equals(List.of("c", "a", "b").get(i % 3)));
    }

    @Test
    void longestIdlePicksAResourceThatIsOffDutyAndEarliestStartDoesNot() {
        Processes process = process()
                .arrivals(minutes(9 * 60))
                .resource("early", weekdays(0, 8))
                .resource("late", weekdays(8, 16))
                .task("T", minutes(30), "early", "late")
                .path("start", "T", "end");
        Scenario longestIdle = process.scenario(2, 1);
        Scenario earliestStart = Scenario.of(
                process.build(),
                BatchOptions.DEFAULT,
                longestIdle.settings().withAllocation(Allocation.EARLIEST_START));

        assertThat(timeline(longestIdle, Logs.none(longestIdle))).containsExactly("0 T 0-30", "1 T 1440-1470");
        assertThat(timeline(earliestStart, Logs.none(longestIdle))).containsExactly("0 T 0-30", "1 T 540-570");
    }

    @Test
    void calendarsAreReadInTheOffsetOfTheStart() {
        SimulationModel model = process()
                .resource("clerk", weekdays(9, 17))
                .task("T", minutes(120), "clerk")
                .path("start", "T", "end")
                .build();
        OffsetDateTime friday = OffsetDateTime.parse("2024-01-05T16:00:00+05:00");
        Scenario scenario = Scenario.of(
                model,
                BatchOptions.DEFAULT,
                SimulationSettings.DEFAULT.withSize(1, 1).withStart(friday));

        ActivityInstance row = Logs.of(scenario, Logs.none(scenario)).get(0);

        assertThat(row.started()).isEqualTo(friday);
        assertThat(row.ended()).hasToString("2024-01-08T10:00+05:00");
    }

    @Test
    void arrivalsInClosedHoursArePushedToTheOpeningAndCountOnFromThere() {
        Processes process = process()
                .arrivals(minutes(5 * 60), weekdays(9, 17))
                .task("T", minutes(0))
                .path("start", "T", "end");

        assertThat(timeline(process, 3)).containsExactly("0 T 540-540", "1 T 840-840", "2 T 1980-1980");
    }

    @Test
    void aSequentialBatchPaysItsSetUpOnceAndScalesItsMembers() {
        SimulationModel model = process()
                .arrivals(minutes(0))
                .task("T", minutes(10))
                .path("start", "T", "end")
                .build();
        StepTable halfFromThree = new StepTable(List.of(new StepTable.Step(1, 1), new StepTable.Step(3, 0.5)));
        BatchOptions options = BatchOptions.DEFAULT
                .withExecution(Execution.SEQUENTIAL)
                .withMaxSize(3)
                .withSetupTime(Duration.ofMinutes(10))
                .withDurationScale(halfFromThree)
                .withCostPerInstance(halfFromThree);
        Scenario scenario = Scenario.of(model, options, SimulationSettings.DEFAULT.withSize(4, 1));
        Policy policy = Logs.batching(scenario, "T", ConditionGroup.ALWAYS.withMinSize(3));

        assertThat(timeline(scenario, policy)).containsExactly("0 T 0-15", "1 T 15-20", "2 T 20-25", "3 T 25-45");
        assertThat(Logs.report(scenario, policy).kpis().get(Kpi.COST).mean())
                .isCloseTo((45 + 3 * 0.5 + 1) / 4, within(1e-9));
    }

    @Test
    void aMultitaskerTakesWorkUntilItsLimitAndIsThenBusyUntilTheGroupEnds() {
        Multitasking twoAtOnce = new Multitasking(List.of(List.of(1.0, 1.0)));
        Processes process = process()
                .arrivals(minutes(1))
                .resource(new Resource("r", "r", "r", 0, WeeklyCalendar.ALWAYS, twoAtOnce))
                .task("T", minutes(10), "r")
                .path("start", "T", "end");

        assertThat(timeline(process, 5)).containsExactly("0 T 0-10", "1 T 1-11", "2 T 11-21", "3 T 11-21", "4 T 21-31");
    }

    @Test
    void multitaskersThatAreFreeArePickedEquallyOften() {
        Processes process = process()
                .arrivals(minutes(1))
                .resource(new Resource("a", "a", "a", 0, WeeklyCalendar.ALWAYS, Multitasking.UNLIMITED))
                .resource(new Resource("b", "b", "b", 0, WeeklyCalendar.ALWAYS, Multitasking.UNLIMITED))
                .task("T", minutes(10), "a", "b")
                .path("start", "T", "end");

        assertThat(Collections.frequency(resources(process.scenario(4000, 1)), "a"))
                .isBetween(1900, 2100);
        assertThat(Logs.report(process, 100).kpis().get(Kpi.WAITING_TIME).mean())
                .isZero();
    }

    @Test
    void aFuzzyCalendarGivesTheFirstGranuleTwoTriesAndWorksItsShareOfTheRest() {
        FuzzyCalendar halfOpen = new FuzzyCalendar(Week.HOUR, Collections.nCopies(Week.SLOTS, 0.5));
        Processes process = process()
                .arrivals(minutes(200 * 60))
                .resource("r", halfOpen)
                .task("T", minutes(10 * 60), "r")
                .path("start", "T", "end");

        SimulationReport.ActivityFigures figures =
                Logs.report(process, 10_000).activities().get(0);

        assertThat(figures.waitingTime()).isCloseTo(0.25 * 2 * 3600, withinPercentage(5));
        assertThat(figures.duration()).isCloseTo(20 * 3600, withinPercentage(1));
    }

    @Test
    void aResourceThatNeverWorksIsRefusedByName() {
        for (Availability never :
                List.of(new WeeklyCalendar(List.of()), new FuzzyCalendar(Week.DAY, Collections.nCopies(7, 0.0)))) {
            Processes process = process()
                    .resource("ghost", never)
                    .task("T", minutes(1), "ghost")
                    .path("start", "T", "end");

            assertThatThrownBy(() -> Logs.report(process, 1))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("ghost", "open hours");
        }
    }

    @Test
    void absurdDurationsAreRefusedInsteadOfOverflowingTheClock() {
        for (Availability hours :
                List.of(weekdays(9, 10), new FuzzyCalendar(Week.HOUR, Collections.nCopies(Week.SLOTS, 0.01)))) {
            Processes process = process()
                    .resource("r", hours)
                    .task("T", minutes(1e300), "r")
                    .path("start", "T", "end");

            assertThatThrownBy(() -> Logs.report(process, 1))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("'T'", "simulated years");
        }
    }
}
