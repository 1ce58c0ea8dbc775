package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.FileKind;
import io.batchfront.format.InputFile;
import io.batchfront.format.Texts;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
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
        try {
            ObjectNode document = document(new InputFile("request", value == null ? new byte[0] : value));
            if (JsonField.root(document).get("id").isAbsent() && key != null) {
                document.put("id", key);
            }
            return classify(id(document), document);
        } catch (InputException e) {
            return new Unreadable(Texts.clip(Activity.tidy(String.valueOf(e.getMessage())), 1000));
        }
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
