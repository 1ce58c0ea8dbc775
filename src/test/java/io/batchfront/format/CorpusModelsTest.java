package io.batchfront.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.testing.Corpus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusModelsTest {
    static LoadedModel read(String folder) {
        return ModelReader.read(
                InputFile.read(Corpus.path(folder + "/model.bpmn")),
                InputFile.read(Corpus.path(folder + "/parameters.json")));
    }

    @ParameterizedTest
    @CsvSource({
        "bpic2012,6,58",
        "bpic2017,8,148",
        "academic,18,561",
        "call-centre,8,",
        "production,26,",
        "purchasing,21,27",
        "sepsis,16,",
        "fuzzy,8,9",
        "logs/academic-simod,16,",
        "logs/bpic2012-simod,6,"
    })
    void readsDiscoveredModels(String folder, int activities, Integer resources) {
        LoadedModel loaded = read(folder);
        assertThat(loaded.warnings()).noneMatch(warning -> warning.contains("gateways"));
        assertThat(loaded.model().activities()).hasSize(activities);
        assertThat(loaded.model().assignments()).hasSize(activities);
        if (resources != null) {
            assertThat(loaded.model().resources()).hasSize(resources);
        }
    }

    @ParameterizedTest
    @CsvSource({"bpic2012,8", "credit-application,6"})
    void readsParametersInsideTheDiagram(String name, int activities) {
        LoadedModel loaded = ModelReader.read(InputFile.read(Corpus.path("qbp/" + name + ".bpmn")), null);
        assertThat(loaded.model().assignments()).hasSize(activities);
        assertThat(loaded.warnings()).allMatch(warning -> warning.startsWith("Loop markers"));
    }
}
