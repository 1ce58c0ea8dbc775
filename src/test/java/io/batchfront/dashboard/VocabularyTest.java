package io.batchfront.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelReader;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.policy.ConditionKind;
import io.batchfront.search.StrategyKind;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Kpi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the pages repeat of the Java code stays true. */
class VocabularyTest {

    private static final Path APP = Path.of("src/main/resources/META-INF/resources/app");

    @Test
    void theDefaultsThatTheFormShowsAreTheRealOnes() throws IOException {
        String source = Files.readString(APP.resolve("form/defaults.js"));
        // A plain object literal is also YAML.
        String literal = source.substring(source.indexOf('{'), source.lastIndexOf('}') + 1);
        ObjectNode shown = (ObjectNode) JsonDocuments.read(InputFile.of("defaults.yaml", literal));
        JsonNode batching = shown.remove("batching");
        shown.putObject("batching").set("default", batching);
        LoadedModel model = ModelReader.read(
                InputFile.read(ExampleFiles.ORIGINAL.bpmn()), InputFile.read(ExampleFiles.ORIGINAL.parameters()));

        assertThat(Optimizations.resolve(model, Settings.read(shown)))
                .isEqualTo(Optimizations.resolve(model, Settings.DEFAULT));
    }

    @Test
    void everyKpiAndStrategyHasWords() throws IOException {
        assertThat(Files.readString(APP.resolve("common/kpis.js")))
                .contains(Stream.of(Kpi.values())
                        .map(kpi -> "key: '" + kpi.key() + "'")
                        .toList());
        assertThat(Files.readString(APP.resolve("result/run-facts.js")))
                .contains(Stream.of(StrategyKind.values())
                        .map(kind -> "['" + kind.key() + "',")
                        .toList());
    }

    @Test
    void theRuleEditorKnowsEveryCondition() throws IOException {
        assertThat(Files.readString(APP.resolve("form/rule-editor.js")))
                .contains(ConditionKind.ALL.stream()
                        .map(kind -> "  " + kind.key() + ": {")
                        .toList());
    }
}
