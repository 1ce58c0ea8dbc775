package io.batchfront.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.format.InputFile;
import io.batchfront.format.ModelReader;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.model.Activity;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.testing.Processes;
import java.nio.file.Path;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

/** The bundled example is simulated under a known policy, and discovered again from starts and ends alone. */
class RoundTripTest {
    private static final Path EXAMPLE = Path.of("examples/laboratory");
    private static final SimulationModel ORIGINAL = ModelReader.read(
                    InputFile.read(EXAMPLE.resolve("model.bpmn")), InputFile.read(EXAMPLE.resolve("parameters.json")))
            .model();
    private static final String CHEMISTRY = "Chemistry analyser run";
    private static final Rule SIX = Rule.of(ConditionGroup.ALWAYS.withMinSize(6));
    private static final DiscoveredFiles FILES = Logs.discover(Logs.withoutEnablement(Logs.simulated(
            Scenario.of(
                    ORIGINAL,
                    BatchOptions.DEFAULT,
                    SimulationSettings.DEFAULT.withSize(2000, 1).withAllocation(Allocation.EARLIEST_START)),
            Policy.none(ORIGINAL.activities().size())
                    .with(Logs.activity(ORIGINAL, CHEMISTRY).index(), SIX))));
    private static final SimulationModel FOUND = FILES.load().model();

    @Test
    void probabilitiesComeBackWithinThreePoints() {
        for (Activity from : ORIGINAL.activities()) {
            for (Activity to : ORIGINAL.activities()) {
                assertThat(Logs.probability(FOUND, from.name(), to.name()))
                        .as("%s to %s", from.name(), to.name())
                        .isCloseTo(Logs.probability(ORIGINAL, from.name(), to.name()), within(0.03));
            }
        }
    }

    @Test
    void meanDurationsComeBackWithinTenPercent() {
        assertThat(ORIGINAL.activities())
                .allSatisfy(activity -> assertThat(Logs.meanDuration(FOUND, activity.name()))
                        .isCloseTo(Logs.meanDuration(ORIGINAL, activity.name()), withinPercentage(10)));
        assertThat(Logs.mean(FOUND.arrivals().plain().orElseThrow().gap()))
                .isCloseTo(Logs.mean(ORIGINAL.arrivals().plain().orElseThrow().gap()), withinPercentage(10));
    }

    /** A log cannot show whether a resource was on duty in hours without work, so opening those must be declared. */
    @Test
    void calendarsComeBackWithinHalfAnHourADayWhereThereWasWork() {
        assertThat(FOUND.arrivals().calendar()).isEqualTo(ORIGINAL.arrivals().calendar());
        assertThat(Logs.calendar(FOUND, "Technician, early shift"))
                .isNotEqualTo(Logs.calendar(FOUND, "Technician, late shift"));
        BitSet busy = minutes(ORIGINAL.arrivals().calendar());
        busy.and(minutes(Processes.weekdays(10, 24)));
        assertThat(ORIGINAL.resources()).allSatisfy(resource -> {
            BitSet wrong = minutes(Logs.calendar(FOUND, resource.name()));
            BitSet missing = minutes((WeeklyCalendar) resource.calendar());
            BitSet real = (BitSet) missing.clone();
            missing.andNot(wrong);
            missing.and(busy);
            wrong.andNot(real);
            if (FILES.discovered().assumptions().stream()
                    .anyMatch(one ->
                            one.setting().endsWith(".hours") && one.text().contains("'" + resource.name() + "'"))) {
                wrong.and(busy);
            }
            assertThat(wrong.cardinality() + missing.cardinality())
                    .as(resource.name())
                    .isLessThanOrEqualTo(5 * 30);
        });
    }

    @Test
    void theBatchSizeComesBackExactlyAndNothingElseIsBatched() {
        assertThat(FILES.load().baseline())
                .isEqualTo(Policy.none(FOUND.activities().size())
                        .with(Logs.activity(FOUND, CHEMISTRY).index(), SIX));
    }

    private static BitSet minutes(WeeklyCalendar calendar) {
        BitSet minutes = new BitSet();
        calendar.periods().forEach(period -> minutes.set(period.begin() / Week.MINUTE, period.end() / Week.MINUTE));
        return minutes;
    }
}
