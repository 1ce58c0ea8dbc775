package io.batchfront.format;

import static io.batchfront.format.ModelFiles.ONE_TASK;
import static io.batchfront.format.ModelFiles.errors;
import static io.batchfront.format.ModelFiles.json;
import static io.batchfront.format.ModelFiles.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.prosimos.write.ParametersWriter;
import io.batchfront.model.Arrivals;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.Week;
import io.batchfront.policy.BatchOptions;
import io.batchfront.testing.Processes;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArrivalSourcesTest {
    private static final String VAN =
            "{'times': [{'from': 'MONDAY', 'to': 'FRIDAY', 'time': '09:00'}], 'group_size': 6}";
    private static final String CALLERS =
            "{'rates': [{'from': 'MONDAY', 'to': 'FRIDAY', 'beginTime': '08:00', 'endTime': '12:00', 'per_hour': 3}]}";
    private static final String OTHERS = """
            {'gap': {'distribution_name': 'fix', 'distribution_params': [{'value': 7200}]}, 'pace': 1.5,
             'group_size': [{'size': 0, 'probability': 0.25}, {'size': 4, 'probability': 0.75}]},
            {'times': [{'from': 'SUNDAY', 'to': 'MONDAY', 'time': '23:30'}],
             'lateness': {'distribution_name': 'uniform', 'distribution_params': [{'value': 0}, {'value': 600}]}},
            {'rates': [{'from': 'SUNDAY', 'to': 'SUNDAY', 'beginTime': '22:00', 'endTime': '02:00', 'per_hour': 0.5}],
             'spacing': {'distribution_name': 'fix', 'distribution_params': [{'value': 1}]}}""";

    @Test
    void theSectionReplacesTheGapAndTheCalendar() {
        assertThat(model(CALLERS).arrivals()).isEqualTo(Arrivals.poisson(3, Processes.weekdays(8, 12), GroupSizes.ONE));
        assertThat(model(VAN).arrivals())
                .isEqualTo(new Arrivals(
                        new Timing.Timetable(
                                IntStream.range(0, 5)
                                        .mapToObj(day -> day * Week.DAY + 9 * Week.HOUR)
                                        .toList(),
                                Timing.Timetable.PUNCTUAL),
                        GroupSizes.fixed(6)));
    }

    @Test
    void everyKindIsWrittenAndReadBack() {
        SimulationModel model = model(String.join(",", VAN, CALLERS, OTHERS));
        assertThat(read(ONE_TASK, ParametersWriter.write(model)).model().arrivals())
                .isEqualTo(model.arrivals());
    }

    @Test
    void aReaderThatIgnoresTheSectionGetsAsManyCases() {
        SimulationModel model = model(VAN + "," + CALLERS);
        ObjectNode written = (ObjectNode) json(ParametersWriter.write(model));
        written.remove("arrival_sources");
        LoadedModel plain = read(ONE_TASK, written.toString());
        assertThat(ModelFiles.simulator(plain, BatchOptions.DEFAULT, 9000).arrivalSeconds())
                .isCloseTo(100L * Week.LENGTH / 1000.0, withinPercentage(8));
    }

    @Test
    void faultsAreNamedWithTheirPlaces() {
        String faulty = String.join(
                ",",
                "{'group_size': 2}",
                VAN.replace("6}", "0}"),
                VAN.replace("group_size", "groupsize"),
                CALLERS.replace("3}", "0}"),
                VAN.replace("09:00", "9 am"));
        assertThat(errors(ONE_TASK, parameters(faulty)))
                .satisfiesExactly(
                        error -> assertThat(error).contains("arrival_sources[0]", "one of times, rates and gap"),
                        error -> assertThat(error).contains("arrival_sources[1].group_size", "a size above 0"),
                        error -> assertThat(error).contains("arrival_sources[2]", "'groupsize'"),
                        error -> assertThat(error).contains("arrival_sources[3].rates", "no case would arrive"),
                        error -> assertThat(error).contains("arrival_sources[4].times[0].time", "'9 am'"));
    }

    private static SimulationModel model(String sources) {
        return read(ONE_TASK, parameters(sources)).model();
    }

    private static String parameters(String sources) {
        ObjectNode root = (ObjectNode) json(ModelFiles.parameters("a", ""));
        return root.set("arrival_sources", json("[" + sources.replace('\'', '"') + "]"))
                .toString();
    }
}
