package io.batchfront.format.log;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.Suggestions;
import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.time.DateOrder;
import io.batchfront.format.log.time.DurationUnit;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to read an event log and discover its model: the {@code discovery} part of the settings.
 *
 * @param columns those that the log does not call by a usual name
 * @param dateOrder null if the dates themselves settle it
 * @param timeZone of times without an offset, and of the calendars; if null, the log's commonest offset or UTC
 * @param encoding of a log in text; null to tell it from the bytes
 * @param sheet of a workbook, or the file within a zip file; null to look for it
 * @param durationUnit of bare numbers in a column of durations; null if its name tells
 * @param keepDuplicates whether rows that are the same in all cells count each
 * @param noise the rarest paths are left out, as long as together they make up at most this share of the log's steps
 * @param batching whether the batching that the log shows becomes the baseline
 */
public record LogOptions(
        Map<LogColumn, String> columns,
        @Nullable DateOrder dateOrder,
        @Nullable ZoneId timeZone,
        @Nullable Charset encoding,
        @Nullable String sheet,
        @Nullable DurationUnit durationUnit,
        boolean keepDuplicates,
        double noise,
        boolean batching) {

    public static final LogOptions DEFAULT = new LogOptions(Map.of(), null, null, null, null, null, false, 0.02, true);

    private static final List<String> KEYS = List.of(
            "columns",
            "dateOrder",
            "timeZone",
            "encoding",
            "sheet",
            "durationUnit",
            "keepDuplicates",
            "noise",
            "batching");
    private static final double MOST_NOISE = 0.5;

    public LogOptions {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
    }

    public LogOptions withColumn(LogColumn column, String name) {
        Map<LogColumn, String> named = new TreeMap<>(columns);
        named.put(column, name);
        return new LogOptions(
                named, dateOrder, timeZone, encoding, sheet, durationUnit, keepDuplicates, noise, batching);
    }

    public LogOptions withDateOrder(DateOrder value) {
        return new LogOptions(columns, value, timeZone, encoding, sheet, durationUnit, keepDuplicates, noise, batching);
    }

    /** Takes a region such as {@code Europe/Berlin}, or an offset. */
    public LogOptions withTimeZone(String zone) {
        try {
            return new LogOptions(
                    columns,
                    dateOrder,
                    ZoneId.of(zone.strip()),
                    encoding,
                    sheet,
                    durationUnit,
                    keepDuplicates,
                    noise,
                    batching);
        } catch (DateTimeException e) {
            throw unexpected("a time zone such as Europe/Berlin or +02:00", zone);
        }
    }

    /** Takes any name that Java knows, or the number of a Windows code page. */
    public LogOptions withEncoding(String name) {
        String tidy = name.strip()
                .replaceFirst("(?i)^utf-?8-(sig|bom)$", "UTF-8")
                .replaceFirst("(?i)^latin-", "latin")
                .replaceFirst("(?i)^(?:cp-?)?(125\\d|874|932|936|949|950)$", "windows-$1");
        try {
            return new LogOptions(
                    columns,
                    dateOrder,
                    timeZone,
                    Charset.forName(tidy),
                    sheet,
                    durationUnit,
                    keepDuplicates,
                    noise,
                    batching);
        } catch (IllegalArgumentException e) {
            throw unexpected("an encoding such as windows-1251, ISO-8859-2, GBK or Shift_JIS", name);
        }
    }

    public LogOptions withSheet(String name) {
        return new LogOptions(
                columns, dateOrder, timeZone, encoding, name, durationUnit, keepDuplicates, noise, batching);
    }

    public LogOptions withDurationUnit(DurationUnit unit) {
        return new LogOptions(columns, dateOrder, timeZone, encoding, sheet, unit, keepDuplicates, noise, batching);
    }

    public LogOptions withKeepDuplicates(boolean keep) {
        return new LogOptions(columns, dateOrder, timeZone, encoding, sheet, durationUnit, keep, noise, batching);
    }

    public LogOptions withNoise(double value) {
        if (!(value >= 0 && value <= MOST_NOISE)) {
            throw unexpected("a share from 0 to " + MOST_NOISE, Double.toString(value));
        }
        return new LogOptions(
                columns, dateOrder, timeZone, encoding, sheet, durationUnit, keepDuplicates, value, batching);
    }

    public LogOptions withBatching(boolean value) {
        return new LogOptions(
                columns, dateOrder, timeZone, encoding, sheet, durationUnit, keepDuplicates, noise, value);
    }

    /** Reads the settings' {@code discovery} object. The places of errors are relative to it. */
    public static LogOptions read(JsonNode json) {
        return DEFAULT.withEach(json, KEYS, (options, entry) -> options.with(entry.getKey(), entry.getValue()));
    }

    /** The form that {@link #read} reads, with keys in a fixed order. */
    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        if (!columns.isEmpty()) {
            ObjectNode names = json.putObject("columns");
            columns.forEach((column, name) -> names.put(column.key(), name));
        }
        if (dateOrder != null) {
            json.put("dateOrder", dateOrder.key());
        }
        if (timeZone != null) {
            json.put("timeZone", timeZone.getId());
        }
        if (encoding != null) {
            json.put("encoding", encoding.name());
        }
        if (sheet != null) {
            json.put("sheet", sheet);
        }
        if (durationUnit != null) {
            json.put("durationUnit", durationUnit.key());
        }
        if (keepDuplicates) {
            json.put("keepDuplicates", true);
        }
        return json.put("noise", noise).put("batching", batching);
    }

    private LogOptions with(String key, JsonNode value) {
        return switch (key) {
            case "columns" ->
                withEach(
                        value,
                        Stream.of(LogColumn.values()).map(LogColumn::key).toList(),
                        (options, entry) -> options.withColumn(
                                LogColumn.valueOf(entry.getKey().toUpperCase(Locale.ROOT)), text(entry.getValue())));
            case "dateOrder" -> withDateOrder(DateOrder.parse(text(value)));
            case "timeZone" -> withTimeZone(text(value));
            case "encoding" -> withEncoding(text(value));
            case "sheet" -> withSheet(text(value));
            case "durationUnit" -> withDurationUnit(DurationUnit.parse(text(value)));
            case "keepDuplicates" -> withKeepDuplicates(bool(value));
            case "noise" -> {
                if (!value.isNumber()) {
                    throw unexpected("a number", value.toString());
                }
                yield withNoise(value.doubleValue());
            }
            default -> withBatching(bool(value));
        };
    }

    private LogOptions withEach(
            JsonNode object, List<String> keys, BiFunction<LogOptions, Map.Entry<String, JsonNode>, LogOptions> apply) {
        if (!object.isObject() && !object.isNull() && !object.isMissingNode()) {
            throw unexpected("an object", object.toString());
        }
        LogOptions options = this;
        List<InputError> errors = new ArrayList<>();
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            String key = entry.getKey();
            try {
                if (!keys.contains(key)) {
                    errors.add(new InputError(
                            key,
                            "expected one of " + String.join(", ", keys) + ", but found an unknown key"
                                    + Suggestions.hint(key, keys)));
                } else if (!entry.getValue().isNull()) {
                    options = apply.apply(options, entry);
                }
            } catch (InputException e) {
                e.errors()
                        .forEach(error -> errors.add(new InputError(
                                error.place().isEmpty() ? key : key + "." + error.place(), error.cause())));
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        return options;
    }

    private static boolean bool(JsonNode value) {
        if (!value.isBoolean()) {
            throw unexpected("true or false", value.toString());
        }
        return value.booleanValue();
    }

    private static String text(JsonNode value) {
        if (!value.isValueNode() || value.asText().isBlank()) {
            throw unexpected("a name", value.toString());
        }
        return value.asText();
    }

    private static InputException unexpected(String expected, String found) {
        return new InputException("", "expected " + expected + ", but found " + Suggestions.quoted(found));
    }
}
