package io.batchfront.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.ModelReader;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.model.Activity;
import io.batchfront.model.SimulationModel;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.SimulationReport.ActivityFigures;
import io.batchfront.testing.Corpus;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Without batching, each corpus model gives the figures that Prosimos gave, within their sampling error. */
class ReferenceTest {
    private static final int REPLICATIONS = 40;

    static List<String> models() {
        return Corpus.MODELS;
    }

    @ParameterizedTest
    @MethodSource("models")
    void agreesWithTheReference(String name) {
        JsonNode reference = JsonDocuments.read(InputFile.read(Corpus.path(name + "/reference.json")));
        SimulationModel model = withoutMultitasking(name);
        SimulationSettings settings = SimulationSettings.DEFAULT
                .withSize(reference.get("cases").asInt(), REPLICATIONS)
                .withStart(OffsetDateTime.parse(reference.get("start").asText()));

        SimulationReport report = Simulator.compile(Scenario.of(model, BatchOptions.DEFAULT, settings))
                .report(Policy.none(model.activities().size()), Runnable::run);

        Map<String, Double> ours = new HashMap<>();
        report.kpis().forEach((kpi, estimate) -> ours.put(kpi.key(), estimate.mean()));
        for (ActivityFigures figures : report.activities()) {
            ours.put(figures.activity().name() + " perCase", figures.perCase());
            ours.put(figures.activity().name() + " waitingTime", figures.waitingTime());
            ours.put(figures.activity().name() + " duration", figures.duration());
        }
        double error = Math.sqrt(1.0 / reference.get("replications").asInt() + 1.0 / REPLICATIONS);
        Map<String, JsonNode> expected = figures(reference);
        assertThat(expected).isNotEmpty();
        SoftAssertions.assertSoftly(softly -> expected.forEach((figure, theirs) -> {
            double mean = theirs.get("mean").asDouble();
            double tolerance = Math.max(4 * theirs.get("sd").asDouble() * error, 0.03 * mean);
            softly.assertThat(ours.get(figure)).as(figure).isCloseTo(mean, within(tolerance));
        }));
    }

    private static Map<String, JsonNode> figures(JsonNode reference) {
        Map<String, JsonNode> figures = new LinkedHashMap<>();
        reference.get("kpis").forEachEntry(figures::put);
        reference
                .get("activities")
                .forEachEntry((label, activity) ->
                        activity.forEachEntry((key, figure) -> figures.put(Activity.tidy(label) + " " + key, figure)));
        return figures;
    }

    /** Prosimos fails on multitasking, so the references were made without it. */
    private static SimulationModel withoutMultitasking(String name) {
        ObjectNode parameters = (ObjectNode) JsonDocuments.read(InputFile.read(Corpus.path(name + "/parameters.json")));
        parameters.remove("multitask");
        return ModelReader.read(
                        InputFile.read(Corpus.path(name + "/model.bpmn")),
                        InputFile.of("parameters.json", JsonDocuments.write(parameters)))
                .model();
    }
}
