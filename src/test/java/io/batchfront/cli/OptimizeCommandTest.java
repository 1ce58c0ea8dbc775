package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One small search, and all that can be done with its front. */
class OptimizeCommandTest {
    private static final List<Object> SMALL = List.of("--cases", 150, "--replications", 2, "--budget", 60);

    @TempDir
    static Path temp;

    private static Run search;
    private static JsonNode front;

    @BeforeAll
    static void search() {
        search = Run.of(
                        "optimize",
                        Samples.LABORATORY,
                        SMALL,
                        "--json",
                        "--threads",
                        2,
                        "--out",
                        temp.resolve("new/front.csv"),
                        "--out",
                        temp.resolve("front.json"),
                        "--report",
                        temp.resolve("front.html"),
                        "--save-settings",
                        temp.resolve("suggested.json"))
                .succeeded();
        front = search.json().get("front");
    }

    private static Run pick(Object... options) {
        return Run.of("pick", Samples.LABORATORY, SMALL, "--front", temp.resolve("front.json"), List.of(options));
    }

    private static JsonNode json(String file) {
        return JsonDocuments.read(InputFile.read(temp.resolve(file)));
    }

    @Test
    void jsonIsTheFinalUpdateAndProgressGoesElsewhere() {
        assertThat(search.json().get("status").asText()).isEqualTo("completed");
        assertThat(front.size()).isGreaterThan(2);
        assertThat(search.err()).contains("Searching: 0 of 60", "Wrote ").doesNotContain("\033", "\r");
        assertThat(json("front.json")).isEqualTo(search.json());
    }

    @Test
    void oneThreadFindsTheSameFront() {
        assertThat(Run.of("optimize", Samples.LABORATORY, SMALL, "--json", "--threads", 1)
                        .out())
                .isEqualTo(search.out());
    }

    @Test
    void theCsvAndTheReportHoldEveryMember() {
        assertThat(Samples.csv(temp.resolve("new/front.csv")))
                .extracting(
                        row -> List.of(row.get("id"), Double.valueOf(row.get("time")), Double.valueOf(row.get("cost"))))
                .isEqualTo(front.valueStream()
                        .map(member -> List.of(
                                member.get("id").asText(),
                                member.get("time").doubleValue(),
                                member.get("cost").doubleValue()))
                        .toList());
        assertThat(Samples.read(temp.resolve("front.html"))).contains(front.findValuesAsText("id"));
    }

    @Test
    void theSuggestedPolicyIsSavedAsSettingsThatSimulate() {
        JsonNode suggested = front.valueStream()
                .filter(member -> member.get("suggested").asBoolean())
                .findFirst()
                .orElseThrow();

        assertThat(json("suggested.json").get("policy")).isEqualTo(suggested.get("policy"));
        assertThat(Run.of("simulate", Samples.LABORATORY.subList(0, 2), "--settings", temp.resolve("suggested.json"))
                        .succeeded()
                        .out())
                .contains(suggested.at("/rules/0/activity").asText() + ": start");
    }

    @Test
    void aMemberIsPickedByNumberIdEndOrTime() {
        String second = ": policy 2 (id " + front.get(1).get("id").asText();

        assertThat(pick("--member", 2).out()).contains(second);
        assertThat(pick("--member", front.get(1).get("id").asText()).out()).contains(second);
        assertThat(pick(
                                "--within",
                                String.format(
                                        Locale.ROOT,
                                        "%.3fs",
                                        front.get(1).get("time").doubleValue() + 0.002))
                        .out())
                .contains(second);
        assertThat(pick("--member", "fastest").out()).contains(": policy 1 (");
        assertThat(pick("--member", "cheapest").out()).contains(": policy " + front.size() + " (");
        assertThat(pick().out()).contains("Suggested: policy ");
    }

    @Test
    void aChoiceThatTheFrontCannotAnswerStillLeavesTheFront() {
        Run run =
                pick("--within", "1s", "--out", temp.resolve("kept.csv"), "--save-settings", temp.resolve("none.json"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--within", "the fastest takes");
        assertThat(run.out()).contains("today");
        assertThat(temp.resolve("kept.csv")).isNotEmptyFile();
        assertThat(temp.resolve("none.json")).doesNotExist();
    }

    @Test
    void exportedParametersCarryThePolicy() {
        pick("--member", "cheapest", "--save-parameters", temp.resolve("batched.json"))
                .succeeded();

        JsonNode result = Run.of(
                        "simulate", Samples.LABORATORY.get(0), temp.resolve("batched.json"), "--cases", 150, "--json")
                .succeeded()
                .json();

        assertThat(json("batched.json").get("batch_processing"))
                .hasSameSizeAs(front.get(front.size() - 1).get("policy"));
        assertThat(result.at("/kpis/meanBatchSize/mean").doubleValue()).isGreaterThan(1);
    }

    @Test
    void aDiagramWithUserTasksGetsAPlainCopyBesideTheParameters(@TempDir Path folder) {
        Path bpmn = Samples.write(
                folder.resolve("model.bpmn"),
                Samples.read(Samples.BPMN).replaceAll("(</?(?:\\w+:)?)task\\b", "$1userTask"));
        Path saved = folder.resolve("out/batched.json");
        Path copy = folder.resolve("out/batched.prosimos.bpmn");
        List<Object> rest = List.of(Samples.PARAMETERS, "--budget", 5, "--cases", 20, "--save-parameters", saved);

        Run.of("optimize", Samples.BPMN, rest).succeeded();
        assertThat(copy).doesNotExist();
        assertThat(Run.of("optimize", bpmn, rest).succeeded().err()).contains("Wrote " + copy);
        assertThat(Samples.read(copy)).contains("<task ").doesNotContain("userTask");
        Run.of("simulate", copy, saved, "--cases", 20).succeeded();
    }

    @Test
    void pickNoticesForgottenSettings() {
        Run without = Run.of("pick", Samples.LABORATORY.subList(0, 2), "--front", temp.resolve("front.json"));

        assertThat(without.succeeded().err()).contains("do not repeat the figures");
        assertThat(pick().succeeded().err()).doesNotContain("do not repeat the figures");
    }

    @Test
    void pickRefusesTheFrontOfAnotherModel() {
        assertThat(Run.of("pick", Samples.ONE_TASK, "--front", temp.resolve("front.json"))
                        .refusal())
                .contains("a front of this model");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "[]",
                "null",
                "text",
                "{\"status\": \"odd\"}",
                "{\"objectives\": {\"time\": \"x\"}}",
                "{\"status\": \"completed\", \"objectives\": {\"time\": \"caseSpan\", \"cost\": \"cost\"}, \"front\": [{}], \"warnings\": [], \"history\": []}"
            })
    void pickRefusesWhatIsNoFront(String content) {
        Path file = Samples.write(temp.resolve("other.json"), content);

        assertThat(Run.of("pick", Samples.ONE_TASK, "--front", file).refusal())
                .contains("other.json", "expected a front");
    }

    @Test
    void anUnwritableOutputIsFoundBeforeTheSearch() {
        assertThat(Run.of("optimize", Samples.LABORATORY, "--report", temp.resolve("front.json/report.html"))
                        .refusal())
                .hasLineCount(1)
                .contains("--report", "cannot be written");
    }
}
