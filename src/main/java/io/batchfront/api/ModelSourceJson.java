package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.Suggestions;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.InputException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the forms of a request's {@code model}. */
final class ModelSourceJson {

    private static final List<String> FORMS = List.of("bpmn", "process", "ref", "eventLog", "eventLogBase64");
    private static final List<String> KEYS =
            Stream.concat(FORMS.stream(), Stream.of("parameters")).toList();
    private static final String LOG_NAME = "model.eventLog";

    private ModelSourceJson() {}

    static Optional<ModelSource> read(JsonField model) {
        if (!model.node().isObject()) {
            model.expected("an object with bpmn and parameters, with process, with ref, or with eventLog");
            return Optional.empty();
        }
        model.object(KEYS);
        List<String> given =
                FORMS.stream().filter(key -> !model.get(key).isAbsent()).toList();
        if (given.size() != 1) {
            model.fail("expected one of bpmn, process, ref and eventLog, but found "
                    + (given.isEmpty() ? "none" : String.join(" and ", given)));
            return Optional.empty();
        }
        String form = given.get(0);
        JsonField parameters = model.get("parameters");
        if (!form.equals("bpmn") && !parameters.isAbsent()) {
            parameters.fail("expected parameters only beside bpmn, but found them beside " + form);
        }
        if (form.equals("process")) {
            return process(model.get(form));
        }
        return model.get(form).parsed(text -> switch (form) {
            case "bpmn" ->
                new ModelSource.InlineModel(text, parameters(parameters).orElse(null));
            case "ref" -> ref(text);
            // The mark says that this is text already, whatever encoding the settings name.
            case "eventLog" -> new ModelSource.InlineLog(InputFile.of(LOG_NAME, "\ufeff" + text));
            default -> new ModelSource.InlineLog(new InputFile(LOG_NAME, base64(text)));
        });
    }

    private static Optional<ModelSource> process(JsonField field) {
        if (!field.node().isObject() && !field.node().isTextual()) {
            field.expected("a process file, as an object or as text");
            return Optional.empty();
        }
        return Optional.of(new ModelSource.InlineProcess(field.node()));
    }

    /** Also takes the file's text, for clients whose own JSON library cannot read a bare {@code Infinity}. */
    private static Optional<JsonNode> parameters(JsonField field) {
        if (field.node().isTextual()) {
            return field.parsed(text -> JsonDocuments.read(InputFile.of("", text)));
        }
        if (!field.isAbsent() && !field.node().isObject()) {
            field.expected("an object");
        }
        return Optional.of(field.node()).filter(JsonNode::isObject);
    }

    private static ModelSource ref(String text) {
        if (!text.matches("[0-9a-f]{64}")) {
            throw new InputException(
                    "", "expected a ref that POST /api/v1/models has returned, but found " + Suggestions.quoted(text));
        }
        return new ModelSource.Ref(text);
    }

    private static byte[] base64(String text) {
        try {
            return Base64.getDecoder().decode(text.replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw new InputException("", "expected Base64, but found " + Suggestions.quoted(text));
        }
    }
}
