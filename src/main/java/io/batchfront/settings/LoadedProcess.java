package io.batchfront.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.process.ProcessDescription;
import io.batchfront.format.process.ProcessFile;
import io.batchfront.format.process.TeamLoads;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.model.Warning;
import io.batchfront.search.Optimization;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A process file that has been read: its process, and the settings that it holds or implies. */
public final class LoadedProcess {
    private static final List<String> KEYS = Stream.concat(ProcessFile.KEYS.stream(), Settings.KEYS.stream())
            .distinct()
            .toList();

    private final ProcessFile file;
    private final ProcessDescription description;
    private final LoadedModel model;
    private final SettingsLayers layers;
    private final ObjectNode own;

    private LoadedProcess(ProcessFile file, JsonField root) {
        this.file = file;
        root.get("teams").entries().forEach((name, team) -> {
            if (team.node().isNumber()) {
                ((ObjectNode) root.get("teams").node()).set(name, Json.object().set("size", team.node()));
            }
        });
        description = ProcessDescription.read(file, root.object(KEYS), ConfiguredLimits.get());
        model = LoadedModel.of(description.model());
        layers = new SettingsLayers(description.model().activities());
        own = layers.over(ofSteps(), withDefaults(root));
    }

    /** @throws InputException with all the file's errors, each with its line */
    public static LoadedProcess read(ProcessFile file) {
        JsonField root = file.root();
        List<InputError> errors = new ArrayList<>();
        try {
            LoadedProcess process = new LoadedProcess(file, root);
            errors.addAll(process.faultsOfNames());
            root.check();
            if (errors.isEmpty()) {
                return process;
            }
        } catch (InputException e) {
            errors.addAll(e.errors());
        }
        throw file.located(errors);
    }

    public ProcessFile file() {
        return file;
    }

    public ProcessDescription description() {
        return description;
    }

    /** Its own settings, with the stated ones over them key by key. Errors are those of the stated ones. */
    public Settings settingsUnder(JsonNode stated) {
        Settings unused = Settings.read(stated);
        ObjectNode joined = layers.over(stated, own);
        Settings settings = Settings.read(joined);
        if (settings.objectives().cost() == null && Optimizations.hasCost(Optimizations.scenario(model, settings))) {
            joined.set("objectives", settings.objectives().toJson().put("cost", Kpi.COST_PER_CASE.key()));
        }
        return Settings.read(joined);
    }

    /** @param settings as {@link #settingsUnder} gives them, which may add members to a team or work to it */
    public List<Warning> warnings(Settings settings) {
        Optimization joined = Optimizations.forSimulation(model, settings);
        List<Warning> overloads = TeamLoads.warnings(
                file,
                description,
                joined.scenario(),
                activity -> joined.constraints().get(activity).batchable()
                        || !joined.baseline().rule(activity).isNone());
        return Stream.concat(overloads.stream(), description.warnings().stream())
                .toList();
    }

    private static ObjectNode withDefaults(JsonField root) {
        ObjectNode json = Settings.read(root).toJson();
        if (root.get("simulation").get("allocation").isAbsent()) {
            json.withObject("/simulation").put("allocation", "earliestStart");
        }
        if (root.get("simulation").get("longRun").isAbsent()) {
            json.withObject("/simulation").put("longRun", true);
        }
        // The model has the rest, and a copy here would undo edits to the parameters that are written out.
        Objects.requireNonNullElse(json.remove("teams"), Json.object()).forEachEntry((name, team) -> {
            if (team.has("costPerDay")) {
                json.withObjectProperty("teams").putObject(name).set("costPerDay", team.get("costPerDay"));
            }
        });
        json.withObject("/batching/default").putIfAbsent("batchable", BooleanNode.FALSE);
        return json;
    }

    private ObjectNode ofSteps() {
        ObjectNode json = Json.object();
        description
                .batches()
                .forEach((activity, batch) -> json.withObject("/batching/activities")
                        .putObject(activity)
                        .put("batchable", true)
                        .setAll(ActivitySettings.read(batch).toJson()));
        return json;
    }

    /** The activities and attributes that its settings name and its process lacks. */
    private List<InputError> faultsOfNames() {
        try {
            Scenario unused = Optimizations.scenario(model, Settings.read(own));
            return List.of();
        } catch (InputException e) {
            return e.errors().stream()
                    .map(error -> new InputError(inFile(error.place()), error.cause()))
                    .toList();
        }
    }

    private String inFile(String path) {
        for (Map.Entry<String, JsonField> batch : description.batches().entrySet()) {
            String inSettings = JsonField.pathOfEntry("batching.activities", batch.getKey());
            if (path.startsWith(inSettings)) {
                return batch.getValue().path() + path.substring(inSettings.length());
            }
        }
        return path;
    }
}
