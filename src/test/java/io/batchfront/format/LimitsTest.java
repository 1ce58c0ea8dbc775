package io.batchfront.format;

import static io.batchfront.format.ModelFiles.EVERYTHING_BPMN;
import static io.batchfront.format.ModelFiles.EVERYTHING_JSON;
import static io.batchfront.format.ModelFiles.ONE_TASK;
import static io.batchfront.format.ModelFiles.errors;
import static io.batchfront.format.ModelFiles.parameters;
import static io.batchfront.format.ModelFiles.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.batchfront.model.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "model-bytes|4000|p.json: expected at most 4,000 bytes, but found|BATCHFRONT_LIMITS_MODEL_BYTES",
                "nesting|3|m.bpmn, line 8: expected at most 3 levels of nesting|BATCHFRONT_LIMITS_NESTING",
                "nesting|5|p.json, line|BATCHFRONT_LIMITS_NESTING",
                "elements|20|expected at most 20 elements|BATCHFRONT_LIMITS_ELEMENTS",
                "elements|100|expected at most 100 values|BATCHFRONT_LIMITS_ELEMENTS",
                "nodes|30|expected at most 30 nodes and flows|BATCHFRONT_LIMITS_NODES",
                "resources|3|expected at most 3 resources, but found 4|BATCHFRONT_LIMITS_RESOURCES"
            })
    void aRefusalNamesTheLimitAndHowToRaiseIt(String name, String value, String message, String variable) {
        Limits limits = ConfiguredLimits.from(Map.of(name, value)::get);
        assertThat(errors(() -> ModelReader.read(
                                InputFile.of("m.bpmn", EVERYTHING_BPMN),
                                InputFile.of("p.json", EVERYTHING_JSON),
                                limits))
                        .get(0))
                .contains(message)
                .endsWith(variable + " raises the limit");
    }

    @Test
    void aFewCharactersCannotAskForBillionsOfEntries() {
        String fuzzy = EVERYTHING_JSON
                .replace("CRISP", "FUZZY")
                .replace("\"value\": 30, \"time_unit\": \"MINUTES\"", "value: 1, time_unit: 'SECONDS'");
        assertThat(errors(
                        EVERYTHING_BPMN,
                        fuzzy.replace("{\"id\": \"days\",", "{id: 'x'},".repeat(2000) + "{id: 'days',")))
                .singleElement()
                .asString()
                .contains("BATCHFRONT_LIMITS_ELEMENTS");
        assertThat(errors(EVERYTHING_BPMN, EVERYTHING_JSON.replace("\"parallel_tasks\": 2", "parallel_tasks: 1e9")))
                .singleElement()
                .asString()
                .contains("BATCHFRONT_LIMITS_ELEMENTS");
        assertThat(errors(EVERYTHING_BPMN, EVERYTHING_JSON.replace("\"amount\": 2", "amount: 1e9")))
                .singleElement()
                .asString()
                .contains("BATCHFRONT_LIMITS_RESOURCES");
    }

    @Test
    void realUseIsWellWithinTheDefaults() {
        assertThatNoException().isThrownBy(() -> Limits.DEFAULT.checkWork(1_000_000, 5, 10_000));
        assertThat(errors(() -> Limits.DEFAULT.checkWork(1_000_000_000, 5000, 1)))
                .hasSize(2);
        assertThat(errors(() -> Limits.DEFAULT.checkWork(10_000_000, 1000, 1_000_000)))
                .singleElement()
                .asString()
                .contains("BATCHFRONT_LIMITS_WORK");
    }

    @Test
    void aLimitMustBeAPositiveNumber() {
        assertThat(ConfiguredLimits.from(name -> null)).isEqualTo(Limits.DEFAULT);
        assertThat(errors(() -> ConfiguredLimits.from(Map.of("log-bytes", "2GB")::get)))
                .containsExactly("BATCHFRONT_LIMITS_LOG_BYTES: expected a whole number from 1, but found '2GB'");
    }

    @Test
    void aLogMayBeLargerThanAModel(@TempDir Path folder) throws IOException {
        Limits limits = ConfiguredLimits.from(Map.of("model-bytes", "100")::get);
        Path log = Files.writeString(folder.resolve("log"), "case,task,end\n".repeat(10_000));
        Path model = Files.writeString(folder.resolve("model"), ONE_TASK);
        assertThat(InputFile.read(log, limits).content()).isEqualTo(Files.readAllBytes(log));
        assertThat(errors(() -> InputFile.read(model, limits)))
                .singleElement()
                .asString()
                .contains("at most 100 bytes");
    }

    @Test
    void entitiesAreNeverResolved(@TempDir Path folder) throws IOException {
        Path text = Files.writeString(folder.resolve("text"), "resolved");
        for (String entity : List.of("'resolved'", "SYSTEM '" + text.toUri() + "'")) {
            String bpmn = "<!DOCTYPE definitions [<!ENTITY x " + entity + ">]>"
                    + ONE_TASK.replace("name='A'/>", "><documentation>&x;</documentation></task>");
            assertThat(errors(bpmn, parameters("a", "")))
                    .singleElement()
                    .asString()
                    .endsWith("entities are never resolved");
        }
    }

    @Test
    void anExternalDtdIsNeverRead(@TempDir Path folder) throws IOException {
        Path dtd = Files.writeString(folder.resolve("dtd"), "<!ATTLIST endEvent name CDATA 'resolved'>");
        String doctype = "<!DOCTYPE definitions SYSTEM '%s' [<!ENTITY %% p SYSTEM '%<s'> %%p;]>".formatted(dtd.toUri());
        assertThat(read(doctype + ONE_TASK, parameters("a", ""))).isEqualTo(read(ONE_TASK, parameters("a", "")));
    }
}
