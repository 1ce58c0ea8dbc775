package io.batchfront.format.log.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.batchfront.format.json.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** Parquet's values as text. What Parquet has no type for, a time's zone and a duration, pandas notes beside the data. */
final class ParquetCells {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final Map<String, ChronoUnit> DURATIONS = Map.of(
            "timedelta64[s]",
            ChronoUnit.SECONDS,
            "timedelta64[ms]",
            ChronoUnit.MILLIS,
            "timedelta64[us]",
            ChronoUnit.MICROS,
            "timedelta64[ns]",
            ChronoUnit.NANOS);

    private final List<Function<ColumnReader, String>> writers;

    ParquetCells(List<ColumnDescriptor> columns, @Nullable String pandas) {
        Map<String, JsonNode> notes = notes(pandas);
        writers = columns.stream()
                .map(column -> writer(
                        column.getPrimitiveType(), notes.getOrDefault(column.getPath()[0], MissingNode.getInstance())))
                .toList();
    }

    /** Takes one value from each column. */
    String[] next(List<ColumnReader> readers) {
        String[] cells = new String[readers.size()];
        for (int place = 0; place < cells.length; place++) {
            ColumnReader reader = readers.get(place);
            boolean isSet =
                    reader.getCurrentDefinitionLevel() == reader.getDescriptor().getMaxDefinitionLevel();
            cells[place] = isSet ? writers.get(place).apply(reader) : "";
            reader.consume();
        }
        return cells;
    }

    private static Map<String, JsonNode> notes(@Nullable String pandas) {
        Map<String, JsonNode> notes = new HashMap<>();
        try {
            if (pandas != null) {
                Json.MAPPER
                        .readTree(pandas)
                        .path("columns")
                        .forEach(column -> notes.put(column.path("field_name").asText(), column));
            }
        } catch (JsonProcessingException e) {
            // The data is whole without them.
        }
        return notes;
    }

    private static Function<ColumnReader, String> writer(PrimitiveType type, JsonNode note) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        ZoneId zone = zone(note);
        if (meaning instanceof TimestampLogicalTypeAnnotation time) {
            ChronoUnit unit = ChronoUnit.valueOf(time.getUnit().name());
            ZoneId shownIn = zone == null && time.isAdjustedToUTC() ? ZoneOffset.UTC : zone;
            return reader -> text(Instant.EPOCH.plus(reader.getLong(), unit), shownIn);
        }
        if (meaning instanceof TimeLogicalTypeAnnotation time) {
            ChronoUnit unit = ChronoUnit.valueOf(time.getUnit().name());
            return reader ->
                    LocalTime.MIDNIGHT.plus(whole(reader).longValue(), unit).format(DateTimeFormatter.ISO_LOCAL_TIME);
        }
        if (meaning instanceof DateLogicalTypeAnnotation) {
            return reader -> LocalDate.ofEpochDay(reader.getInteger()).toString();
        }
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return reader -> plain(new BigDecimal(whole(reader), decimal.getScale()));
        }
        ChronoUnit duration = DURATIONS.get(note.path("numpy_type").asText());
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> reader -> Boolean.toString(reader.getBoolean());
            case INT32 -> reader -> Integer.toString(reader.getInteger());
            case INT64 ->
                reader -> duration == null
                        ? Long.toString(reader.getLong())
                        : Duration.of(reader.getLong(), duration).toString();
            case FLOAT ->
                reader -> Float.isFinite(reader.getFloat())
                        ? plain(new BigDecimal(Float.toString(reader.getFloat())))
                        : "";
            case DOUBLE ->
                reader -> Double.isFinite(reader.getDouble()) ? plain(BigDecimal.valueOf(reader.getDouble())) : "";
            case INT96 ->
                reader -> text(julian(reader.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN)), zone);
            case BINARY -> reader -> reader.getBinary().toStringUsingUTF8();
            case FIXED_LEN_BYTE_ARRAY ->
                reader -> HexFormat.of().formatHex(reader.getBinary().getBytes());
        };
    }

    private static @Nullable ZoneId zone(JsonNode note) {
        String name = note.path("metadata").path("timezone").textValue();
        try {
            return name == null ? null : ZoneId.of(name);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static String text(Instant time, @Nullable ZoneId zone) {
        return zone == null
                ? LocalDateTime.ofInstant(time, ZoneOffset.UTC).toString()
                : OffsetDateTime.ofInstant(time, zone).toString();
    }

    /** The older form of a time, which Spark still writes. */
    private static Instant julian(ByteBuffer bytes) {
        long nanos = bytes.getLong();
        return Instant.EPOCH
                .plus(bytes.getInt() - JULIAN_DAY_OF_1970, ChronoUnit.DAYS)
                .plusNanos(nanos);
    }

    private static BigInteger whole(ColumnReader reader) {
        return switch (reader.getDescriptor().getPrimitiveType().getPrimitiveTypeName()) {
            case INT32 -> BigInteger.valueOf(reader.getInteger());
            case INT64 -> BigInteger.valueOf(reader.getLong());
            default -> new BigInteger(reader.getBinary().getBytes());
        };
    }

    /** Without ".0", since pandas turns ids into fractions wherever one is missing. */
    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
