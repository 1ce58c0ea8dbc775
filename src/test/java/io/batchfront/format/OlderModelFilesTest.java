package io.batchfront.format;

import static io.batchfront.format.ModelFiles.ONE_TASK;
import static io.batchfront.format.ModelFiles.distribution;
import static io.batchfront.format.ModelFiles.log;
import static io.batchfront.format.ModelFiles.parameters;
import static io.batchfront.format.ModelFiles.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.discovery.Logs;
import io.batchfront.model.Distribution;
import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOptions;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prosimos's older distributions, and BIMP's distributions by timetable. */
class OlderModelFilesTest {
    private static LoadedModel withDuration(String name, Object... values) {
        return read(
                ONE_TASK,
                parameters(
                        "a",
                        "task_resource_distribution: [{task_id: 'a', resources: [{resource_id: 'worker', %s}]}]"
                                .formatted(distribution(name, values))));
    }

    private static Distribution duration(LoadedModel loaded) {
        return loaded.model().assignments().get("a").get(0).duration();
    }

    /** The means are those of SciPy's distributions, which the bounds hardly cut. */
    @ParameterizedTest
    @CsvSource({
        "uniform, 600 1200 0 5000, 1200",
        "uniform, 600 1200 0 1000, 800",
        "expon, 100 500 0 100000, 600",
        "gamma, 4 0 150 0 100000, 600",
        "gamma, 4 200 150 0 100000, 800",
        "lognorm, 0.5 0 600 0 100000, 679.9",
        "triang, 0.25 300 1200 0 5000, 800",
        "default, 300 900, 600"
    })
    void scipysLayoutKeepsItsMean(String name, String values, double mean) {
        LoadedModel loaded = withDuration(name, (Object[]) values.split(" ", -1));
        assertThat(Logs.mean(duration(loaded))).isCloseTo(mean, withinPercentage(0.2));
        assertThat(loaded.warnings()).extracting(Warning::kind).contains(ModelWarnings.OLDER_DISTRIBUTIONS);
    }

    @Test
    void todaysLayoutIsLeftAloneAndOtherSurplusIsReported() {
        assertThat(withDuration("uniform", 600, 1200).warnings()).isEmpty();
        LoadedModel surplus = withDuration("uniform", 600, 1200, 0);
        assertThat(duration(surplus)).isEqualTo(new Distribution.Uniform(600, 1200));
        assertThat(surplus.warnings()).extracting(Warning::kind).containsExactly(ModelWarnings.SURPLUS_PARAMETERS);
    }

    private static String byTimetable(String element, int early, int late) {
        return """
                <%s><byTimetable><distribution timetableId='early' type='FIXED' mean='%d'/>
                <distribution timetableId='late' type='FIXED' mean='%d'/></byTimetable></%1$s>""".formatted(element, early, late);
    }

    @Test
    void eachTimetableKeepsItsRateAndTheLongestGivesTheDuration() {
        String timetable =
                "<timetable id='%s'><rules><rule fromTime='%s' toTime='%s' fromWeekDay='MONDAY' toWeekDay='SUNDAY'/></rules></timetable>";
        LoadedModel loaded = read(
                ONE_TASK.replace(
                        "</process>",
                        "</process><processSimulationInfo>"
                                + byTimetable("arrivalRateDistribution", 600, 3600)
                                + "<timetables>" + timetable.formatted("early", "08:00:00", "10:00:00")
                                + timetable.formatted("late", "12:00:00", "16:00:00")
                                + timetable.formatted("all", "00:00:00", "23:59:59.999") + "</timetables>"
                                + "<resources><resource id='r' totalAmount='1' timetableId='all'/></resources><elements><element elementId='a'>"
                                + byTimetable("durationDistribution", 60, 120)
                                + "<resourceIds><resourceId>r</resourceId></resourceIds></element></elements></processSimulationInfo>"),
                null);
        Map<Boolean, Long> isEarly = log(loaded, BatchOptions.DEFAULT, 1600).stream()
                .collect(Collectors.partitioningBy(
                        instance -> instance.started().getHour() < 11, Collectors.counting()));
        assertThat(isEarly.get(true) / (double) isEarly.get(false)).isCloseTo(12 / 4.0, withinPercentage(2));
        assertThat(duration(loaded)).isEqualTo(new Distribution.Fixed(120));
        assertThat(loaded.warnings()).extracting(Warning::kind).containsExactly(ModelWarnings.BY_TIMETABLE);
    }
}
