package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.FileKind;
import io.batchfront.format.InputFile;
import io.batchfront.format.Texts;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.JsonOutline;
import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a message on the requests topic turns out to be. */
public sealed interface RequestMessage
        permits OptimizationRequest, RequestMessage.Cancel, RequestMessage.Invalid, RequestMessage.Unreadable {

    record Cancel(String id) implements RequestMessage {}

    /** A request with a readable id, which therefore gets a {@code rejected} update. */
    record Invalid(String id, String contentHash, InputException cause) implements RequestMessage {}

    /** Not JSON, or without an id to answer to: a dead letter. */
    record Unreadable(String reason) implements RequestMessage {}

    /** Never fails on bad input. The key stands in for an id that the value leaves out. */
    static RequestMessage read(byte @Nullable [] value, @Nullable String key) {
        InputFile body = new InputFile("request", value == null ? new byte[0] : value);
        try {
            ObjectNode document = document(body);
            return document.has("specversion") ? ofEvent(document, body.content(), key) : read(document, key);
        } catch (InputException e) {
            // A repeated field or too deep a nesting is a fault of the request, whose sender can be told.
            return JsonOutline.isObject(body) ? refused(body.content(), key, e) : unreadable(e);
        }
    }

    /** For a value that is not read as a whole, or of which there is only the beginning. */
    static RequestMessage refused(byte[] value, @Nullable String key, InputException cause) {
        Map<String, String> fields = JsonOutline.texts(new InputFile("request", value));
        String id = fields.containsKey("specversion")
                ? Optional.ofNullable(key).orElse(fields.get("subject"))
                : fields.getOrDefault("id", key);
        try {
            return id == null
                    ? unreadable(cause)
                    : new Invalid(OptimizationRequest.checkId(id), ContentHash.of(value), cause);
        } catch (InputException noId) {
            return unreadable(cause);
        }
    }

    /** A CloudEvent in structured mode. Its own id names the event, not the request. */
    private static RequestMessage ofEvent(ObjectNode event, byte[] value, @Nullable String key) {

        String name = key != null ? key : event.path("subject").textValue();
        try {
            return read(dataOf(event), name);
        } catch (IllegalArgumentException e) {
            return refused(value, name, new InputException("data_base64", "expected Base64, but found other text"));
        } catch (InputException e) {
            return refused(value, name, e);
        }
    }

    private static ObjectNode dataOf(ObjectNode event) {
        JsonNode data = event.path("data");
        if (data instanceof ObjectNode object) {
            return object;
        }
        byte[] text = data.isTextual()
                ? data.asText().getBytes(StandardCharsets.UTF_8)
                : Base64.getMimeDecoder().decode(event.path("data_base64").asText());
        return document(new InputFile("data", text));
    }

    private static RequestMessage read(ObjectNode document, @Nullable String key) {
        if (JsonField.root(document).get("id").isAbsent() && key != null) {
            document.put("id", key);
        }
        try {
            return classify(id(document), document);
        } catch (InputException e) {
            return unreadable(e);
        }
    }

    private static Unreadable unreadable(InputException cause) {
        return new Unreadable(Texts.clip(Activity.tidy(String.valueOf(cause.getMessage())), 1000));
    }

    /** The JSON object that a message or an HTTP body holds. */
    static ObjectNode document(InputFile body) {
        FileKind kind = body.kind();
        if (kind == FileKind.JSON && JsonDocuments.read(body) instanceof ObjectNode object) {
            return object;
        }
        String found = switch (kind) {
            case JSON -> "a list";
            case EMPTY -> "nothing";
            case BPMN, EVENT_LOG -> "something that is not JSON";
        };
        throw new InputException(body.name(), "expected a JSON object, but found " + found);
    }

    private static String id(JsonNode document) {
        JsonField id = JsonField.root(document).get("id");
        if (id.isAbsent()) {
            id.expected("an id, here or as the message's key");
        }
        Optional<String> read = id.parsed(OptimizationRequest::checkId);
        id.check();
        return read.orElseThrow();
    }

    private static RequestMessage classify(String id, ObjectNode document) {
        if (JsonField.root(document).get("cancel").bool().orElse(false)) {
            return new Cancel(id);
        }
        try {
            return OptimizationRequest.read(document);
        } catch (InputException e) {
            return new Invalid(id, ContentHash.of(document), e);
        }
    }
}
