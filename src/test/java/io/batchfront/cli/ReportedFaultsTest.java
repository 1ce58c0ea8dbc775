package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that users have reported in similar tools, tried from the command line. */
class ReportedFaultsTest {
    @TempDir
    Path temp;

    @Test
    void theLastCaseEndsUnderAnInactivityRule() {
        List<Map<String, String>> log = log(Samples.PARAMETERS, 20, "policy: {Test: [{sinceLast: 15 min}]}");

        assertThat(log).hasSize(20).extracting(row -> clock(row, "end_time")).containsOnly("03:55");
    }

    @Test
    void theLastTwoOfSevenRunThoughFiveAreAskedFor() {
        List<Map<String, String>> log = log(Samples.PARAMETERS, 7, "policy: {Test: [{minSize: 5}]}");

        assertThat(log.stream().collect(Collectors.groupingBy(row -> clock(row, "start_time"), Collectors.counting())))
                .isEqualTo(Map.of("00:40", 5L, "01:10", 2L));
    }

    @Test
    void aSequentialBatchIsSetUpOnce() {
        Path fiveMinutes = Samples.changed(Samples.PARAMETERS, temp, "1800", "300");

        List<Map<String, String>> log = log(fiveMinutes, 3, """
                batching: {default: {execution: sequential, setupTime: 10 min}}
                policy: {Test: [{minSize: 3}]}
                """);

        assertThat(log)
                .extracting(row -> clock(row, "start_time") + "-" + clock(row, "end_time"))
                .containsExactlyInAnyOrder("00:20-00:35", "00:35-00:40", "00:40-00:45");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "bpmn:"})
    void aChoiceLeadsToTwoEndsOverFlowsThatNoNodeLists(String prefix) {
        JsonNode result = simulateDiagram(prefix, """
                <endEvent id="a"/><endEvent id="b"/>
                <sequenceFlow id="f4" sourceRef="accept" targetRef="a"/>
                <sequenceFlow id="f5" sourceRef="reject" targetRef="b"/>
                """);

        assertThat(result.at("/kpis/instancesPerCase/mean").doubleValue()).isEqualTo(1);
        assertThat(result.at("/activities/Accept/perCase").doubleValue()).isBetween(0.4, 0.6);
        assertThat(result.at("/activities/Reject/perCase").doubleValue()).isBetween(0.4, 0.6);
    }

    @Test
    void anExclusiveSplitIntoAParallelJoinIsWarnedOfByName() {
        JsonNode result = simulateDiagram("", """
                <parallelGateway id="join" name="Both done"/><endEvent id="end"/>
                <sequenceFlow id="f4" sourceRef="accept" targetRef="join"/>
                <sequenceFlow id="f5" sourceRef="reject" targetRef="join"/>
                <sequenceFlow id="f6" sourceRef="join" targetRef="end"/>
                """);

        assertThat(result.get("warnings").toString()).contains("Both done");
    }

    @Test
    void aLogMayHaveAResourceSeenOnceAndARowWithoutAStart() {
        StringBuilder log = new StringBuilder("case_id,activity,resource,start_time,end_time\n");
        for (int day = 10; day < 30; day++) {
            String date = "2024-01-" + day;
            log.append("%d,Check,%s,%sT09:00:00Z,%sT09:30:00Z\n"
                    .formatted(day, day == 15 ? "Visitor" : "Ada", date, date));
            log.append("%d,Ship,Bo,%s,%sT10:15:00Z\n".formatted(day, day == 20 ? "" : date + "T10:00:00Z", date));
        }

        JsonNode result = Run.of(
                        "simulate", Samples.write(temp.resolve("log.csv"), log.toString()), "--cases", 50, "--json")
                .succeeded()
                .json();

        assertThat(result.at("/activities/Check/perCase").doubleValue()).isEqualTo(1);
        assertThat(result.at("/activities/Ship/perCase").doubleValue()).isBetween(0.9, 1.0);
    }

    private static String clock(Map<String, String> row, String column) {
        return OffsetDateTime.parse(row.get(column)).toLocalTime().toString();
    }

    private List<Map<String, String>> log(Path parameters, int cases, String settings) {
        Path log = temp.resolve("log.csv");
        Run.of(
                        "simulate",
                        Samples.BPMN,
                        parameters,
                        "--cases",
                        cases,
                        "--log",
                        log,
                        "--settings",
                        Samples.write(temp.resolve("settings.yaml"), settings))
                .succeeded();
        return Samples.csv(log);
    }

    /** A choice between two tasks, with this ending, simulated on the placeholders of {@code init}. */
    private JsonNode simulateDiagram(String prefix, String ending) {
        String xml = """
                <definitions xmlns%s="http://www.omg.org/spec/BPMN/20100524/MODEL"><process id="p">
                <startEvent id="start"/><exclusiveGateway id="choice"/>
                <task id="accept" name="Accept"/><task id="reject" name="Reject"/>
                <sequenceFlow id="f1" sourceRef="start" targetRef="choice"/>
                <sequenceFlow id="f2" sourceRef="choice" targetRef="accept"/>
                <sequenceFlow id="f3" sourceRef="choice" targetRef="reject"/>
                %s</process></definitions>
                """.formatted(prefix.isEmpty() ? "" : ":bpmn", ending).replaceAll("<(/?)", "<$1" + prefix);
        Path diagram = Samples.write(temp.resolve("model.bpmn"), xml);
        Run.of("init", diagram, "--out", temp).succeeded();
        return Run.of("simulate", diagram, temp.resolve("parameters.json"), "--cases", 200, "--json")
                .succeeded()
                .json();
    }
}
