package io.batchfront.coordinator.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FileSummary;
import io.batchfront.api.ModelSource;
import io.batchfront.api.PreparedModel;
import io.batchfront.api.RequestMessage;
import io.batchfront.format.FileKind;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.log.LogOptions;
import io.batchfront.format.process.ProcessFile;
import io.batchfront.model.InputException;
import io.batchfront.settings.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a posted model, in whichever form it came. */
final class ModelUploads {

    private ModelUploads() {}

    /** A request's {@code model} as JSON, with {@code discovery} beside a log; or one file as it is. */
    static PreparedModel fromBody(InputFile body) {
        if (body.kind() != FileKind.JSON || ProcessFile.isOne(body)) {
            return PreparedModel.read(body, null, LogOptions.DEFAULT);
        }
        ObjectNode document = RequestMessage.document(body);
        Settings settings = withDiscovery(document.remove("discovery"));
        ModelSource source = ModelSource.read(document);
        if (source instanceof ModelSource.Ref) {
            throw new InputException("model.ref", "expected a model to store, but found a ref");
        }
        return PreparedModel.of(source, settings);
    }

    /** One or two files, told apart by their content. */
    static PreparedModel fromForm(List<Upload> files, @Nullable String discovery) {
        if (files.isEmpty() || files.size() > 2) {
            throw new InputException(
                    "",
                    "expected one or two files (a diagram and its parameters, a process file or an event log), but found "
                            + files.size());
        }
        return PreparedModel.read(
                files.get(0).read(), files.size() == 2 ? files.get(1).read() : null, options(discovery));
    }

    static FileSummary preview(List<Upload> files, @Nullable String discovery) {
        if (files.size() != 1) {
            throw new InputException("", "expected one file, but found " + files.size());
        }
        return FileSummary.of(files.get(0).read(), options(discovery));
    }

    private static LogOptions options(@Nullable String discovery) {
        return withDiscovery(
                        discovery == null || discovery.isBlank()
                                ? null
                                : JsonDocuments.read(InputFile.of("discovery", discovery)))
                .discovery();
    }

    private static Settings withDiscovery(@Nullable JsonNode discovery) {
        return Settings.read(Json.object().<ObjectNode>set("discovery", discovery));
    }
}
