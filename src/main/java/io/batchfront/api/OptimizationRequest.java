package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.Suggestions;
import io.batchfront.format.json.AllocationJson;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.InputException;
import io.batchfront.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model and settings under an id: the value of a message on the requests topic.
 *
 * @param stated the settings as they were written, kept where the model may be a process file, whose own fill the gaps
 */
public record OptimizationRequest(
        String id,
        ModelSource model,
        Settings settings,
        @Nullable ObjectNode stated) implements RequestMessage {

    public static final int MAX_ID_LENGTH = 200;

    private static final List<String> KEYS = Stream.concat(Stream.of("id", "model", "cancel"), Settings.KEYS.stream())
            .toList();

    public OptimizationRequest(String id, ModelSource model, Settings settings) {
        this(id, model, settings, null);
    }

    public static OptimizationRequest read(JsonNode document) {
        JsonField root = JsonField.root(document).object(KEYS);
        if (root.get("id").isAbsent()) {
            root.get("id").expected("an id");
        }
        Optional<String> id = root.get("id").parsed(OptimizationRequest::checkId);
        if (root.get("cancel").bool().orElse(false)) {
            root.get("cancel").fail("expected a request to start, but found one to cancel");
        }
        Optional<ModelSource> model = ModelSourceJson.read(root.get("model"));
        Settings settings = Settings.read(root);
        root.check();
        ModelSource source = model.orElseThrow();
        boolean mayBeProcess = source instanceof ModelSource.InlineProcess || source instanceof ModelSource.Ref;
        return new OptimizationRequest(
                id.orElseThrow(),
                source,
                settings,
                mayBeProcess
                        ? Json.object()
                                .<ObjectNode>setAll((ObjectNode) document)
                                .retain(Settings.KEYS)
                        : null);
    }

    /** The id, if it can stand in a log line, a database and a URL's path. The error has no place. */
    public static String checkId(String id) {
        boolean printable = id.codePoints()
                .noneMatch(code -> Character.isISOControl(code) || Character.getType(code) == Character.SURROGATE);
        if (id.isBlank() || id.length() > MAX_ID_LENGTH || !printable || id.equals(".") || id.equals("..")) {
            throw new InputException(
                    "",
                    "expected an id of 1 to " + MAX_ID_LENGTH + " printable characters, but found "
                            + Suggestions.quoted(id));
        }
        return id;
    }

    /** The message that cancels the request with this id. */
    public static ObjectNode cancellation(String id) {
        return Json.object().put("id", id).put("cancel", true);
    }

    public OptimizationRequest withModel(ModelSource newModel) {
        return new OptimizationRequest(id, newModel, settings, stated);
    }

    /** With all the settings that hold for its model. */
    public OptimizationRequest completedBy(PreparedModel prepared) {
        return prepared.process() == null
                ? this
                : new OptimizationRequest(id, model, prepared.settingsUnder(settingsJson()));
    }

    private ObjectNode settingsJson() {
        return stated == null ? settings.toJson() : stated;
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("id", id)
                .<ObjectNode>set("model", undecodedLog().orElseGet(model::toJson))
                .setAll(settingsJson());
    }

    /** With an encoding stated, a log's bytes are kept, since they are not to be read in any other. */
    private Optional<ObjectNode> undecodedLog() {
        return model instanceof ModelSource.InlineLog log
                        && settings.discovery().encoding() != null
                ? Optional.of(log.toBase64())
                : Optional.empty();
    }

    /** The same for requests that mean the same, however they are spelled, and for a diagram inline or by its ref. */
    public String contentHash() {
        ObjectNode content = settings.toJson()
                .put("model", undecodedLog().map(ContentHash::of).orElseGet(model::ref));
        // Stored hashes were taken when the budget and the allocation were always spelled out.
        content.withObjectProperty("simulation")
                .put("allocation", AllocationJson.key(settings.simulation().allocation()));
        content.withObjectProperty("search").put("budget", settings.search().budget());
        return ContentHash.of(content);
    }

    /** The CloudEvents id under which we publish a request. */
    public static String eventId(String id, String contentHash) {
        return id + "/" + contentHash;
    }
}
