package io.batchfront.format;

import static io.batchfront.format.ModelFiles.CHOICE;
import static io.batchfront.format.ModelFiles.EVERYTHING_BPMN;
import static io.batchfront.format.ModelFiles.EVERYTHING_JSON;
import static io.batchfront.format.ModelFiles.INSIDE_BPMN;
import static io.batchfront.format.ModelFiles.json;
import static io.batchfront.format.ModelFiles.parameters;
import static io.batchfront.format.ModelFiles.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.prosimos.write.ParametersWriter;
import io.batchfront.format.prosimos.write.Placeholders;
import io.batchfront.model.Distribution;
import io.batchfront.model.SimulationModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritersTest {
    @ParameterizedTest
    @CsvSource({"CRISP, global", "FUZZY, local"})
    void writtenParametersReadAsTheSameModel(String calendars, String multitasking) {
        SimulationModel model = read(
                        EVERYTHING_BPMN,
                        EVERYTHING_JSON.replace("CRISP", calendars).replace("\"global\"", '"' + multitasking + '"'))
                .model();
        assertThat(read(EVERYTHING_BPMN, ParametersWriter.write(model)).model()).isEqualTo(model);
    }

    @Test
    void aTriangularDistributionIsWrittenAsTheNormalOfItsMeanAndVariance() {
        String written = ParametersWriter.write(read(INSIDE_BPMN, null).model());
        assertThat(read(INSIDE_BPMN, written)
                        .model()
                        .assignments()
                        .get("assess")
                        .get(0)
                        .duration())
                .isEqualTo(new Distribution.Normal(800, Math.sqrt(65_000), 300, 1500));
    }

    @Test
    void placeholdersSayWhatTheirIdsStandFor() {
        JsonNode parameters =
                json(Placeholders.of(InputFile.of("m.bpmn", CHOICE)).parameters());
        assertThat(parameters.at("/task_resource_distribution").findValuesAsText("label"))
                .containsExactly("A", "B");
        assertThat(parameters.at("/gateway_branching_probabilities").findValuesAsText("leads_to"))
                .containsExactly("A", "B");
    }
}
