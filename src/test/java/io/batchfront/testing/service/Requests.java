package io.batchfront.testing.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.ModelSource;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.PreparedModel;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.json.Json;
import io.batchfront.search.InProcessSearch;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Premises;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Simulator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Requests for tests, and what they must come to. */
public final class Requests {
    private static final Path EXAMPLE = Path.of("examples", "laboratory");
    private static final Map<String, FrontUpdate> UNDISTURBED = new ConcurrentHashMap<>();

    private Requests() {}

    /** As {@link #promising} without its requirements, so that even a short search has several members. */
    public static ObjectNode laboratory(String id, int budget) {
        return promising(id, budget).without("requirements");
    }

    /** The bundled example with its costs, promises and today's policy, in short runs of 200 cases. */
    public static ObjectNode promising(String id, int budget) {
        Settings settings = Settings.read(InputFile.read(EXAMPLE.resolve("settings.json")));
        ModelSource model = ModelSource.InlineModel.of(
                InputFile.read(EXAMPLE.resolve("model.bpmn")), InputFile.read(EXAMPLE.resolve("parameters.json")));
        ObjectNode request = new OptimizationRequest(id, model, settings).toJson();
        request.withObject("/simulation").put("cases", 200).put("replications", 2);
        request.withObject("/search").put("budget", budget);
        return request;
    }

    /** A search of some seconds, which leaves time to disturb it. */
    public static ObjectNode lengthy(String id) {
        return laboratory(id, 4000);
    }

    /** The final update of the same search in this process, with no broker and no database. */
    public static FrontUpdate undisturbed(JsonNode json) {
        OptimizationRequest request = OptimizationRequest.read(json);
        return UNDISTURBED.computeIfAbsent(request.contentHash(), hash -> {
            LoadedModel model =
                    PreparedModel.of(request.model(), request.settings()).loaded();
            Optimization optimization = Optimizations.resolve(model, request.settings());
            Progress last = InProcessSearch.run(
                    optimization,
                    Simulator.compile(optimization.scenario()),
                    2,
                    System::nanoTime,
                    () -> false,
                    progress -> {});
            return FrontUpdate.of(
                    request.id(),
                    1,
                    FrontUpdate.Status.COMPLETED,
                    optimization,
                    last,
                    Premises.of(model, request.settings(), Optimizations.warnings(model, request.settings())));
        });
    }

    /** All of an update but its id and sequence, as text, in which doubles are equal only if their bits are. */
    public static String content(FrontUpdate update) {
        return Json.write(((ObjectNode) Json.tree(update)).without(List.of("requestId", "sequence")));
    }
}
