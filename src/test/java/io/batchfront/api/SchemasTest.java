package io.batchfront.api;

import static io.batchfront.api.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.log.LogOptions;
import io.batchfront.model.InputException;
import io.batchfront.policy.Constraints;
import io.batchfront.search.InProcessSearch;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import io.batchfront.search.StrategyKind;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Overrides;
import io.batchfront.settings.Settings;
import io.batchfront.settings.SettingsTest;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Simulator;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemasTest {

    private static final Path EXAMPLE = Path.of("examples/laboratory");
    private static final JsonNode SETTINGS = Schemas.read("schemas/settings.json");

    private static PreparedModel example() {
        return PreparedModel.read(
                InputFile.read(EXAMPLE.resolve("model.bpmn")),
                InputFile.read(EXAMPLE.resolve("parameters.json")),
                LogOptions.DEFAULT);
    }

    @Test
    void settingsAsGivenAndAsWrittenAreValid() {
        for (JsonNode settings : List.of(
                json(SettingsTest.EVERYTHING), JsonDocuments.read(InputFile.read(EXAMPLE.resolve("settings.json"))))) {
            assertThat(Schemas.faults("schemas/settings.json", settings)).isEmpty();
            assertThat(Schemas.faults(
                            "schemas/settings.json", Settings.read(settings).toJson()))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{serach: {}}",
                "{search: {budget: 0}}",
                "{policy: {A: [{hours: [24]}]}}",
                "{batching: {default: {size: 1}}}"
            })
    void whatTheReaderRefusesIsInvalid(String settings) {
        assertThat(Schemas.faults("schemas/settings.json", json(settings))).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {simulation: {zzz: 1}}           | simulation
            {batching: {default: {zzz: 1}}}  | activity
            {search: {zzz: 1}}               | search
            {policy: {A: [{zzz: 1}]}}        | rule/items
            {discovery: {zzz: 1}}            | discovery
            """)
    void theSchemaHasTheKeysThatTheReaderKnows(String unknownKey, String definition) {
        String keys = SETTINGS.at("/$defs/" + definition + "/properties")
                .propertyStream()
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(", "));

        assertThatThrownBy(() -> Settings.read(json(unknownKey)))
                .hasMessageMatching(".*one of (the keys )?" + keys + ", but .*");
    }

    @Test
    void theSchemaHasEveryStrategyAndKpi() {
        assertThat(SETTINGS.at("/$defs/search/properties/strategy/enum"))
                .isEqualTo(Json.tree(
                        Stream.of(StrategyKind.values()).map(StrategyKind::key).toList()));
        assertThat(SETTINGS.at("/$defs/kpi/enum"))
                .isEqualTo(Json.tree(Stream.of(Kpi.values()).map(Kpi::key).toList()));
    }

    @Test
    void everyFormOfRequestIsValid() {
        ModelSource diagram = example().diagram();
        for (ModelSource model : List.of(
                diagram, new ModelSource.Ref(diagram.ref()), new ModelSource.InlineLog(InputFile.of("log", "a,b")))) {
            ObjectNode request =
                    new OptimizationRequest("a", model, Fixtures.settings(SettingsTest.EVERYTHING)).toJson();
            assertThat(Schemas.faults("schemas/request.json", request)).isEmpty();
            assertThat(Schemas.faults("schemas/request.json", request.put("budget", 1)))
                    .isNotEmpty();
        }
        assertThat(Schemas.faults("schemas/cancellation.json", OptimizationRequest.cancellation("a")))
                .isEmpty();
    }

    @Test
    void theUpdatesOfARealSearchAreValidAndHaveNoFieldThatTheSchemaLacks() {
        Settings settings = Settings.read(InputFile.read(EXAMPLE.resolve("settings.json")))
                .with(new Overrides(30, 2, null, null, null, 20, null));
        Optimization optimization = Optimizations.resolve(example().loaded(), settings);
        List<FrontUpdate> updates = new ArrayList<>();
        Progress end = InProcessSearch.run(
                optimization,
                Simulator.compile(optimization.scenario()),
                1,
                System::nanoTime,
                () -> false,
                progress -> updates.add(FrontUpdate.of(
                        "a",
                        1,
                        FrontUpdate.Status.RUNNING,
                        optimization,
                        progress,
                        example().premises(settings))));
        FrontUpdate completed = FrontUpdate.of(
                "a",
                2,
                FrontUpdate.Status.COMPLETED,
                optimization,
                end,
                example().premises(settings));
        updates.addAll(List.of(
                completed,
                completed.failed(3, "internal-error", "why"),
                FrontUpdate.waiting("a", 0, 20),
                FrontUpdate.rejected("a", 0, new InputException("search", "expected more"))));

        assertThat(updates)
                .flatMap(update -> Schemas.faults("schemas/front-update.json", Json.tree(update)))
                .isEmpty();
        JsonNode schema = Schemas.read("schemas/front-update.json");
        JsonNode json = Json.tree(completed);
        assertThat(json.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(names(schema));
        assertThat(Stream.concat(
                        json.at("/alternatives/0").propertyStream().map(Map.Entry::getKey), Stream.of("overload")))
                .containsExactlyElementsOf(names(schema.at("/$defs/member")));
    }

    @ParameterizedTest
    @ValueSource(strings = {Schemas.OPENAPI, Schemas.ASYNCAPI})
    void everyReferenceOfADescriptionLeadsSomewhere(String path) {
        List<String> references = Schemas.read(path).findValuesAsText("$ref");

        assertThat(references).isNotEmpty();
        for (String reference : new TreeSet<>(references)) {
            URI target = URI.create(path).resolve(reference);
            JsonNode found = Schemas.read(target.getPath()).at(Objects.requireNonNullElse(target.getFragment(), ""));
            assertThat(found.isObject()).as(reference).isTrue();
        }
    }

    @Test
    void theExampleInTheManualFitsTheBundledModel() throws IOException {
        String yaml = Files.readString(Path.of("docs/settings.md")).split("```(yaml)?", -1)[1];

        Optimization optimization = Optimizations.resolve(example().loaded(), Fixtures.settings(yaml));

        assertThat(optimization.constraints())
                .filteredOn(Constraints::batchable)
                .hasSize(2);
    }

    private static List<String> names(JsonNode schema) {
        return schema.get("properties").propertyStream().map(Map.Entry::getKey).toList();
    }
}
