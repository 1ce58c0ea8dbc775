package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.api.PreparedModel;
import io.batchfront.api.Schemas;
import io.batchfront.format.BundledExample;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.log.LogOptions;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The example process files, and the pages that show them. */
class ExamplesTest {
    @ParameterizedTest
    @FieldSource("io.batchfront.format.BundledExample#PROCESSES")
    void theAnswerKeepsThePromisesAndSavesMoney(String name) {
        JsonNode update = Run.of("optimize", Path.of("examples", name, "process.yaml"), "--budget", 150, "--json")
                .succeeded()
                .json();

        JsonNode suggested = update.get("front")
                .valueStream()
                .filter(member -> member.get("suggested").asBoolean())
                .findFirst()
                .orElseThrow();
        assertThat(suggested.get("requirements").findValuesAsText("met"))
                .isNotEmpty()
                .containsOnly("true");
        assertThat(suggested.get("cost").asDouble())
                .isLessThan(0.9 * update.at("/baseline/cost").asDouble());
        assertThat(update.get("warnings")).isEmpty();
        assertThat(Schemas.faults("schemas/process.json", JsonDocuments.read(BundledExample.process(name))))
                .isEmpty();
    }

    @Test
    void aWeeklyRunIsOneBatchInFiveWorkingDays(@TempDir Path folder) {
        Path weekly = Samples.write(folder.resolve("weekly.yaml"), "policy: {Pay: [{at: '13:00', days: Monday}]}");

        JsonNode update = Run.of(
                        "optimize", "examples/payment-run/process.yaml", "--settings", weekly, "--budget", 1, "--json")
                .succeeded()
                .json();

        assertThat(update.at("/baseline/rules/0/batchesPerDay").asDouble()).isBetween(0.185, 0.215);
    }

    @Test
    void theReadmeShowsThePaymentRunAsItIs() {
        assertThat(Samples.read(Path.of("examples/payment-run/process.yaml"))).endsWith(yamlOf("README.md"));
    }

    @Test
    void theManualsProcessFileIsSound() {
        PreparedModel model = PreparedModel.read(
                InputFile.of("process.yaml", yamlOf("docs/process-file.md")), null, LogOptions.DEFAULT);

        assertThat(model.warnings(model.settingsUnder(Json.object()))).isEmpty();
    }

    private static String yamlOf(String page) {
        return Samples.read(Path.of(page)).split("```yaml\n", -1)[1].split("```", -1)[0];
    }
}
