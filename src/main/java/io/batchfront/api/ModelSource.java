package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.BinaryFormat;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.FileKind;
import io.batchfront.format.InputFile;
import io.batchfront.format.SizeLimit;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.InputException;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code model} of a request. It always holds content or a hash of content, never a path or a URL. */
public sealed interface ModelSource {

    /** Errors have paths that begin with {@code model}. */
    static ModelSource read(JsonNode json) {
        JsonField root = JsonField.root(Json.object().set("model", json));
        Optional<ModelSource> source = ModelSourceJson.read(root.get("model"));
        root.check();
        return source.orElseThrow();
    }

    ObjectNode toJson();

    /** The hash of the content. */
    String ref();

    /**
     * A BPMN diagram and its simulation parameters.
     *
     * @param parameters null if the diagram has them inside
     */
    record InlineModel(String bpmn, @Nullable JsonNode parameters) implements ModelSource {

        /** Takes the two files in either order. */
        public static InlineModel of(InputFile first, @Nullable InputFile second) {
            if (second != null && second.kind() == FileKind.BPMN && first.kind() != FileKind.BPMN) {
                return of(second, first);
            }
            if (first.kind() != FileKind.BPMN) {
                throw new InputException(
                        first.name(),
                        "expected a BPMN diagram, but found " + first.kind().description());
            }
            return new InlineModel(
                    first.wholeText(SizeLimit.ofModel(ConfiguredLimits.get())),
                    second == null ? null : JsonDocuments.read(second));
        }

        public InputFile bpmnFile() {
            return InputFile.of("model.bpmn", bpmn);
        }

        public @Nullable InputFile parametersFile() {
            return parameters == null ? null : new InputFile("model.parameters", Json.bytes(parameters));
        }

        @Override
        public ObjectNode toJson() {
            return Json.object()
                    .put("bpmn", bpmn)
                    .<ObjectNode>set("parameters", parameters)
                    .removeNulls();
        }

        @Override
        public String ref() {
            return ContentHash.of(toJson());
        }
    }

    /** @param process a process file, as an object or as its text */
    record InlineProcess(JsonNode process) implements ModelSource {
        @Override
        public ObjectNode toJson() {
            return Json.object().set("process", process);
        }

        @Override
        public String ref() {
            return ContentHash.of(toJson());
        }
    }

    /** A model that was stored through HTTP. */
    record Ref(@Override String ref) implements ModelSource {

        @Override
        public ObjectNode toJson() {
            return Json.object().put("ref", ref);
        }
    }

    /** An event log, from which the model is still to be discovered. */
    record InlineLog(InputFile log) implements ModelSource {

        /** A log that is no text stays as it is, in Base64. So does a gzipped one, whose text might fit neither a message nor the memory. */
        @Override
        public ObjectNode toJson() {
            return BinaryFormat.of(log.content()).isPresent()
                    ? toBase64()
                    : Json.object().put("eventLog", log.wholeText(SizeLimit.ofLog(ConfiguredLimits.get())));
        }

        ObjectNode toBase64() {
            return Json.object().put("eventLogBase64", Base64.getEncoder().encodeToString(log.content()));
        }

        @Override
        public String ref() {
            return ContentHash.of(toJson());
        }
    }
}
