package io.batchfront.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.BinaryFormat;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.InputFile;
import io.batchfront.format.Texts;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.log.LogOptions;
import io.batchfront.format.log.LogPreview;
import io.batchfront.format.log.LogReader;
import io.batchfront.format.process.ProcessFile;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.settings.Settings;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a user's file turns out to be.
 *
 * @param settings a settings file's content as it is stated, in JSON
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FileSummary(
        Kind kind, @Nullable JsonNode settings, @Nullable LogSummary log) {

    private static final List<String> PARAMETERS_KEYS =
            List.of("resource_profiles", "task_resource_distribution", "arrival_time_distribution");
    private static final int LONGEST_CELL = 100;

    public enum Kind {
        DIAGRAM,
        PARAMETERS,
        PROCESS,
        SETTINGS,
        LOG;

        @JsonValue
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * @param table the sheet, or the file within a zip file; empty if the file has no such parts
     * @param problems what must be settled before it can be read
     * @param encodingInDoubt whether it is text in neither UTF-8 nor UTF-16, and no encoding is stated
     */
    public record LogSummary(
            String table,
            List<Column> columns,
            List<List<String>> rows,
            List<String> problems,
            boolean dateOrderInDoubt,
            boolean encodingInDoubt) {}

    public record Column(String name, String role, String note) {}

    /** Settings are checked here. A model's files are checked together, when they are stored. */
    public static FileSummary of(InputFile file, LogOptions options) {
        if (ProcessFile.isOne(file)) {
            return new FileSummary(Kind.PROCESS, null, null);
        }
        return switch (file.kind()) {
            case BPMN -> new FileSummary(Kind.DIAGRAM, null, null);
            case JSON -> ofDocument(file);
            case EVENT_LOG -> new FileSummary(Kind.LOG, null, log(file, options));
            case EMPTY ->
                throw new InputException(file.name(), "expected a model, a log or settings, but found an empty file");
        };
    }

    private static FileSummary ofDocument(InputFile file) {
        JsonNode document = JsonDocuments.read(file);
        if (PARAMETERS_KEYS.stream().anyMatch(document::has)) {
            return new FileSummary(Kind.PARAMETERS, null, null);
        }
        if (document.has("requestId") && document.has("front")) {
            throw new InputException(
                    file.name(), "expected a model, a log or settings, but found the result of a search");
        }
        Settings unused = Settings.read(file);
        return new FileSummary(Kind.SETTINGS, document, null);
    }

    private static LogSummary log(InputFile file, LogOptions options) {
        LogPreview preview = LogReader.preview(file, options, ConfiguredLimits.get());
        return new LogSummary(
                preview.table(),
                preview.columns().stream()
                        .map(column -> new Column(column.name(), column.role(), column.note()))
                        .toList(),
                preview.rows().stream()
                        .map(row -> row.stream()
                                .map(cell -> Texts.clip(cell, LONGEST_CELL))
                                .toList())
                        .toList(),
                preview.problems().stream().map(InputError::cause).toList(),
                preview.dateOrderInDoubt(),
                options.encoding() == null && isInCodePage(file));
    }

    /** UTF-16 has zero bytes, and a code page has none. */
    private static boolean isInCodePage(InputFile file) {
        boolean packed = BinaryFormat.of(file.content()).isPresent();
        byte[] text = packed ? file.head() : file.content();
        if (BinaryFormat.of(text).isPresent()
                || IntStream.range(0, Math.min(text.length, 1000)).anyMatch(i -> text[i] == 0)) {
            return false;
        }
        CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(text);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = strict.decode(in, out.clear(), false);
        } while (result.isOverflow());
        return result.isError();
    }
}
