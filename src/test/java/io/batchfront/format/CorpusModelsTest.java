package io.batchfront.format;

import static io.batchfront.format.ModelFiles.readCorpus;
import static io.batchfront.format.ModelFiles.report;
import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.format.bpmn.BpmnDocument;
import io.batchfront.format.bpmn.PlainDiagram;
import io.batchfront.format.layout.BpmnWriter;
import io.batchfront.format.prosimos.write.ParametersWriter;
import io.batchfront.format.prosimos.write.Placeholders;
import io.batchfront.model.Limits;
import io.batchfront.model.Warning;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.SimulationReport;
import io.batchfront.simulation.Simulator;
import io.batchfront.testing.Corpus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorpusModelsTest {
    @ParameterizedTest
    @CsvSource({
        "bpic2012,6,58",
        "bpic2017,8,148",
        "academic,18,561",
        "call-centre,8,66",
        "production,26,48",
        "purchasing,21,27",
        "sepsis,16,25",
        "fuzzy,8,9",
        "logs/academic-simod,16,306",
        "logs/bpic2012-simod,6,47"
    })
    void discoveredModelsAreReadAndWrittenBack(String folder, int activities, int resources) throws IOException {
        LoadedModel loaded = readCorpus(folder);
        assertThat(loaded.model().activities()).hasSize(activities);
        assertThat(loaded.model().resources()).hasSize(resources);
        assertThat(Warning.texts(loaded.warnings())).noneMatch(warning -> warning.contains("probabilities"));
        assertThat(ModelFiles.read(
                                Files.readString(Corpus.path(folder + "/model.bpmn")),
                                ParametersWriter.write(loaded.model()))
                        .model())
                .isEqualTo(loaded.model());
    }

    @ParameterizedTest
    @CsvSource({"bpic2012,8", "credit-application,6"})
    void modelsWithParametersInsideRunAsTheyAre(String name, int activities) {
        LoadedModel loaded = ModelReader.read(InputFile.read(Corpus.path("qbp/" + name + ".bpmn")), null);
        assertThat(report(loaded, 300).activities())
                .hasSize(activities)
                .filteredOn(activity -> activity.perCase() > 0)
                .hasSize(activities);
        assertThat(Warning.texts(loaded.warnings())).allMatch(warning -> warning.startsWith("Loop markers"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"adonis", "aris", "blueworks", "bonita", "camunda", "signavio", "trisotech", "visio"})
    void oneDiagramRunsAlikeFromEveryModeller(String modeller) {
        SimulationReport report = runAfterInit("A.2.0-" + modeller);
        assertThat(report.activities()).hasSize(4);
        assertThat(report.kpis().get(Kpi.INSTANCES_PER_CASE).mean()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A.2.1", "A.3.0", "A.4.0", "B.1.0", "C.1.1", "C.3.0", "C.7.0", "A.2.0-bonita"})
    void theirPlainCopiesForProsimosRunAsTheyDo(String name) throws IOException {
        String bpmn = Files.readString(Corpus.path("bpmn-exports/" + name + ".bpmn"), StandardCharsets.ISO_8859_1);
        String parameters = Placeholders.of(InputFile.of("m.bpmn", bpmn)).parameters();
        LoadedModel original = ModelFiles.read(bpmn, parameters);

        String plain =
                BpmnWriter.write(PlainDiagram.of(original.model().graph()).graph());

        assertThat(BpmnDocument.read(InputFile.of("plain.bpmn", plain), Limits.DEFAULT)
                        .isPlain())
                .isTrue();
        assertThat(report(ModelFiles.read(plain, parameters), 100).kpis())
                .isEqualTo(report(original, 100).kpis());
    }

    @ParameterizedTest
    @CsvSource({"A.2.1,4", "A.3.0,3", "A.4.0,4", "B.1.0,7", "C.1.1,5", "C.3.0,5", "C.7.0,6"})
    void referenceDiagramsRunAfterInit(String name, int activities) {
        assertThat(runAfterInit(name).activities()).hasSize(activities).allMatch(activity -> activity.perCase() > 0);
    }

    private static SimulationReport runAfterInit(String name) {
        InputFile bpmn = InputFile.read(Corpus.path("bpmn-exports/" + name + ".bpmn"));
        Placeholders placeholders = Placeholders.of(bpmn);
        LoadedModel loaded = ModelReader.read(bpmn, InputFile.of("parameters.json", placeholders.parameters()));
        assertThat(Warning.texts(loaded.warnings())).isEqualTo(Warning.texts(placeholders.warnings()));
        Settings settings = Settings.read(InputFile.of("settings.json", placeholders.settings()));
        SimulationReport report =
                Simulator.compile(Optimizations.scenario(loaded, settings)).report(loaded.baseline(), Runnable::run);
        assertThat(Warning.texts(report.warnings())).isEmpty();
        return report;
    }
}
