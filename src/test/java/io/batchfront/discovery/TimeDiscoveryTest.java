package io.batchfront.discovery;

import static io.batchfront.discovery.Logs.at;
import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.fixed;
import static io.batchfront.testing.Processes.weekdays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.format.LoadedModel;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.format.log.LogOptions;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Assignment;
import io.batchfront.model.Distribution;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.testing.Processes;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeDiscoveryTest {
    /** Four weeks of two-hour jobs from 9 to 17, of which each day's last runs on into the next working day. */
    private static Logs office() {
        Logs logs = new Logs();
        for (int day = 0; day < 28; day += day % 7 == 4 ? 3 : 1) {
            for (int hour = 10; hour < 16; hour += 2) {
                logs.row(day + "-" + hour, "Check", "Ann", at(day, hour), at(day, hour + 2));
            }
            logs.row(day + "-late", "Check", "Ann", at(day, 16), at(day + (day % 7 == 4 ? 3 : 1), 10));
        }
        return logs;
    }

    @Test
    void fridayAtFourToMondayAtTenIsTwoHours() {
        SimulationModel model = Logs.discover(office().csv()).load().model();
        assertThat(Logs.calendar(model, "Ann")).isEqualTo(weekdays(9, 17));
        assertThat(model.assignments().get("task_1"))
                .extracting(Assignment::duration)
                .containsExactly(fixed(7200));
    }

    @Test
    void calendarsAreOnTheLogsOwnClock() {
        String local = office().csv().replaceAll("(T\\d\\d:\\d\\d)", "$1+05:00");
        assertThat(Logs.calendar(Logs.discover(local).load().model(), "Ann")).isEqualTo(weekdays(9, 17));
        assertThat(Logs.calendar(
                        Logs.discover(local, LogOptions.DEFAULT.withTimeZone("UTC"))
                                .load()
                                .model(),
                        "Ann"))
                .isEqualTo(weekdays(4, 12));
    }

    @Test
    void aResourceSeenOnceIsPooledAndHasACalendar() {
        DiscoveredFiles files = Logs.discover(
                office().row("extra", "Check", "Temp", at(1, 10), at(1, 12)).csv());
        SimulationModel model = files.load().model();
        assertThat(model.resources()).extracting(Resource::name).containsExactly("Ann", "Check pool");
        assertThat(Logs.calendar(model, "Check pool")).isEqualTo(weekdays(9, 17));
        assertThat(files.discovered().pooledResources()).isEqualTo(1);
    }

    @Test
    void anEmptyStartIsEstimatedAndReported() {
        LoadedModel loaded = Logs.discover(office().csv() + "extra,Check,Ann,,2024-01-29T14:00\n")
                .load();
        assertThat(Warning.texts(loaded.warnings()))
                .containsExactly("log.csv: estimated the start of 1 row with no start time (line 82)");
        assertThat(Logs.meanDuration(loaded.model(), "Check")).isCloseTo(7200, within(1.0));
    }

    @Test
    void strayOvertimeDoesNotOpenTheNight() {
        String csv = office().row("night", "Check", "Ann", at(5, 2), at(5, 4)).csv();
        SimulationModel model = Logs.discover(csv).load().model();
        assertThat(Logs.calendar(model, "Ann")).isEqualTo(weekdays(9, 17));
        assertThat(Logs.meanDuration(model, "Check")).isCloseTo(7200, within(1.0));
    }

    @Test
    void workWithoutResourcesGetsAsManyHandsAsItUsed() {
        Logs logs = new Logs();
        IntStream.range(0, 60).forEach(id -> logs.row(id, "Dry", "", 20L * id, 20L * id + 55));
        assertThat(Logs.discover(logs.csv()).load().model().resources()).hasSize(3);
    }

    @Test
    void slowAndFastResourcesKeepTheirPace() {
        Logs logs = new Logs();
        IntStream.range(0, 60)
                .forEach(id ->
                        logs.row(id, "Type", id % 2 == 0 ? "Fast" : "Slow", 60L * id, 60L * id + 10 + id % 2 * 30L));
        assertThat(Logs.discover(logs.csv()).load().model().assignments().get("task_1"))
                .containsExactly(new Assignment("Fast", fixed(600)), new Assignment("Slow", fixed(2400)));
    }

    private static Processes askAndFile(Distribution customer) {
        return Processes.process()
                .arrivals(exponential(1800), weekdays(9, 17))
                .resource("Ann", weekdays(9, 17))
                .resource("Bob", weekdays(9, 17))
                .task("Ask", fixed(300), "Ann")
                .timer("customer", customer)
                .task("File", exponential(1000), "Bob")
                .path("start", "Ask", "customer", "File", "end");
    }

    @Test
    void waitingForACustomerBecomesATimerAndNoBatch() {
        DiscoveredFiles files =
                Logs.discover(Logs.withoutEnablement(Logs.simulated(askAndFile(fixed(2 * 86_400)), 600)));
        assertThat(files.load().model().delays().values())
                .singleElement()
                .satisfies(delay -> assertThat(Logs.mean(delay)).isCloseTo(2 * 86_400, withinPercentage(5)));
        assertThat(files.discovered().batched()).isEmpty();
        assertThat(files.discovered().fit().meanSpan().model())
                .isCloseTo(files.log().spans().mean(), withinPercentage(5));
    }

    @Test
    void queuesAndNightsAreNeitherTimersNorBatches() {
        DiscoveredFiles files = Logs.discover(Logs.withoutEnablement(Logs.simulated(askAndFile(fixed(0)), 600)));
        assertThat(files.load().model().delays()).isEmpty();
        assertThat(files.discovered().batched()).isEmpty();
    }

    @Test
    void aBacklogThatTheModelWouldNotBuildUpIsStillWaitedFor() {
        Logs logs = new Logs();
        for (int id = 0; id < 200; id++) {
            logs.row(id, "Ask", "Ann", 60L * id, 60L * id + 5).row(id, "File", "Bob", 60L * (id + 10), 60L * (id + 11));
        }
        DiscoveredFiles files = Logs.discover(logs.csv());
        assertThat(files.discovered().fit().meanSpan().model()).isCloseTo(11 * 3600, withinPercentage(5));
    }

    @Test
    void withEndsOnlyStartsFollowFromEnablementAndPreviousWork() {
        String csv = Logs.withoutEnablement(Logs.simulated(askAndFile(fixed(0)), 600))
                .replaceFirst("start_time", "hidden");
        LoadedModel loaded = Logs.discover(csv).load();
        assertThat(Warning.texts(Logs.discover(csv).warnings()))
                .singleElement()
                .asString()
                .contains("end times only", "estimated");
        assertThat(loaded.model().delays()).isEmpty();
        assertThat(Logs.meanDuration(loaded.model(), "File")).isCloseTo(1000, withinPercentage(10));
        assertThat(Logs.meanDuration(loaded.model(), "Ask")).isCloseTo(300, withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(ints = {600, 40_000})
    void casesArriveAtTheLogsRate(int gap) {
        Processes process = Processes.process()
                .arrivals(exponential(gap), weekdays(8, 16))
                .task("A", fixed(1))
                .path("start", "A", "end");
        Arrivals arrivals =
                Logs.discover(Logs.simulated(process, 1500)).load().model().arrivals();
        assertThat(arrivals.calendar()).isEqualTo(weekdays(8, 16));
        assertThat(Logs.mean(arrivals.plain().orElseThrow().gap()))
                .isCloseTo(gap, withinPercentage(gap < 3600 ? 8 : 35));
    }
}
