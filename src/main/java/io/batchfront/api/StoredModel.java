package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.json.Json;
import io.batchfront.format.process.ProcessFile;
import io.batchfront.model.Warning;
import io.batchfront.settings.LoadedProcess;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A model as it is kept in the database.
 *
 * @param ref the hash of the content; for a model that came as a diagram, that of its {@link ModelSource.InlineModel}
 * @param content gzipped JSON: the diagram, its parameters, discovery's warnings and the process file that it was made from
 */
@SuppressWarnings("ArrayRecordComponent")
public record StoredModel(String ref, byte[] content) {

    public static StoredModel of(PreparedModel model) {
        ObjectNode json = model.diagram().toJson();
        if (!model.discoveryWarnings().isEmpty()) {
            ArrayNode texts = json.putArray("warnings");
            ArrayNode topics = json.putArray("warningTopics");
            for (Warning warning : model.discoveryWarnings()) {
                texts.add(warning.text());
                topics.addObject().put("kind", warning.kind().key()).put("subject", warning.subject());
            }
        }
        if (model.process() != null) {
            json.set("process", model.process().file().source());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            Json.MAPPER.writeValue(zipped, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new StoredModel(ContentHash.of(json), bytes.toByteArray());
    }

    /** Its size as text, which gzip notes at the end. */
    public long textBytes() {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).getInt(content.length - Integer.BYTES));
    }

    /** Reads the model again, which blocks. */
    public PreparedModel load() {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(content))) {
            JsonNode json = Json.MAPPER.readTree(in);
            PreparedModel model = PreparedModel.of(
                    new ModelSource.InlineModel(json.path("bpmn").asText(), json.get("parameters")), warnings(json));
            return json.has("process")
                    ? model.with(LoadedProcess.read(
                            ProcessFile.of("The process file", json.get("process"), ConfiguredLimits.get())))
                    : model;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A model stored by the first release has only the texts, so each is a kind of its own. */
    private static List<Warning> warnings(JsonNode json) {
        List<Warning> warnings = new ArrayList<>();
        for (JsonNode text : json.path("warnings")) {
            JsonNode topic = json.path("warningTopics").path(warnings.size());
            Warning.Kind kind = new Warning.Kind(topic.path("kind").asText("stored-" + warnings.size()));
            warnings.add(kind.about(topic.path("subject").asText(), text.asText()));
        }
        return warnings;
    }
}
