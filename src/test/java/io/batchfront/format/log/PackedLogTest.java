package io.batchfront.format.log;

import static io.batchfront.format.log.LogSamples.CSV;
import static io.batchfront.format.log.LogSamples.ROWS;
import static io.batchfront.format.log.LogSamples.XES;
import static io.batchfront.format.log.LogSamples.gzip;
import static io.batchfront.format.log.LogSamples.read;
import static io.batchfront.format.log.LogSamples.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.InputFile;
import io.batchfront.model.Limits;
import io.batchfront.model.Warning;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs in zip files, and the limits on what any file unpacks to. */
class PackedLogTest {
    private static final byte[] LOG = utf8(CSV);

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] file(String name) {
        return InputFile.read(BinaryLogTest.FILES.resolve(name)).content();
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static Limits limit(String limit, long value) {
        return ConfiguredLimits.from(name -> name.equals(limit) ? Long.toString(value) : null);
    }

    static Stream<Arguments> logs() {
        return Stream.of(
                Arguments.of("export/log.csv", LOG),
                Arguments.of("events", LOG),
                Arguments.of("log.xes.gz", gzip(XES, "", 0)),
                Arguments.of("log.xlsx", file("report.xlsx")),
                Arguments.of("log.parquet", file("pandas-snappy.parquet")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("logs")
    void theLogIsFoundAmongOtherFiles(String name, byte[] log) throws IOException {
        byte[] zip = zip(Map.of(
                name,
                log,
                "README.txt",
                utf8("Our log, as exported.\n"),
                "DATA.xml",
                utf8("<meta/>"),
                "__MACOSX/._log.csv",
                new byte[] {0, 5, 22, 7},
                "photo.png",
                new byte[] {-119, 'P', 'N', 'G', 0, 0, 0}));
        assertThat(rows(read(zip, Limits.DEFAULT))).isEqualTo(ROWS);
    }

    @Test
    void ofSeveralLogsOneIsReadWithAWarningOrByName() throws IOException {
        InputFile zip = new InputFile(
                "logs.zip", zip(Map.of("a.csv", LOG, "b.csv", utf8("case,activity,end\n1,Other,2024-01-15 09:00\n"))));
        LogReader.ReadLog read = LogReader.read(zip, LogOptions.DEFAULT, Limits.DEFAULT);
        assertThat(rows(read)).isEqualTo(ROWS);
        assertThat(Warning.texts(read.warnings()))
                .singleElement()
                .asString()
                .contains("read 'a.csv' and not 'b.csv'", "--sheet");
        assertThat(LogReader.read(zip, LogOptions.DEFAULT.withSheet("b.csv"), Limits.DEFAULT)
                        .log()
                        .activities())
                .containsExactly("Other");
    }

    @Test
    void aRefusalNamesTheFileWithin() throws IOException {
        byte[] unknown = zip(Map.of("a.csv", utf8("colour,size\nred,3\n")));
        assertThatThrownBy(() -> read(unknown, Limits.DEFAULT))
                .hasMessageStartingWith("log, a.csv, line 1")
                .hasMessageContaining("'colour' (red)");
        byte[] openQuote = zip(Map.of("a.csv", utf8(CSV + "\"3\"x,Ship\n")));
        assertThatThrownBy(() -> read(openQuote, Limits.DEFAULT)).hasMessageStartingWith("log, a.csv, line 5");
        byte[] none = zip(Map.of("model.json", utf8("{}")));
        assertThatThrownBy(() -> read(none, Limits.DEFAULT)).hasMessageContaining("only 'model.json'");
        byte[] nested = zip(Map.of("inner.zip", zip(Map.of("a.csv", LOG))));
        assertThatThrownBy(() -> read(nested, Limits.DEFAULT)).hasMessageContaining("zip file within a zip file");
    }

    static Stream<Arguments> largerWhenUnpacked() throws IOException {
        String padded = CSV + "\n".repeat(30_000);
        return Stream.of(
                Arguments.of("one file", zip(Map.of("a.csv", utf8(padded + padded)))),
                Arguments.of("files together", zip(Map.of("a.csv", utf8(padded), "b.csv", utf8(padded)))),
                Arguments.of("gzip in zip", zip(Map.of("a.csv.gz", gzip(padded, padded, 1)))),
                Arguments.of("workbook", file("repetitive.xlsx")),
                Arguments.of("Parquet's pages", file("repetitive-pages.parquet")),
                Arguments.of("Parquet's dictionary", file("repetitive-dictionary.parquet")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("largerWhenUnpacked")
    void theLimitIsOnTheUnpackedSize(String kind, byte[] file) {
        assertThat(file).hasSizeLessThan(20_000);
        assertThatThrownBy(() -> read(file, limit("log-bytes", 50_000)))
                .hasMessageContainingAll("when unzipped", "BATCHFRONT_LIMITS_LOG_BYTES");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.xlsx", "pandas-snappy.parquet"})
    void theLimitOnEventsHolds(String name) {
        assertThatThrownBy(() -> read(file(name), limit("events", 2))).hasMessageContaining("BATCHFRONT_LIMITS_EVENTS");
    }
}
