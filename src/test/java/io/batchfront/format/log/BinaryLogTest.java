package io.batchfront.format.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.format.InputFile;
import io.batchfront.format.LogWarnings;
import io.batchfront.format.log.time.DurationUnit;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.Warning;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks and Parquet files as other tools wrote them; {@code make.py} beside them says how. */
class BinaryLogTest {
    static final Path FILES = Path.of("src/test/resources/logs");

    private static LogReader.ReadLog read(String name, LogOptions options) {
        return LogReader.read(InputFile.read(FILES.resolve(name)), options, Limits.DEFAULT);
    }

    private static LogReader.ReadLog read(String name) {
        return read(name, LogOptions.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pandas-snappy.parquet",
                "pandas-gzip.parquet",
                "pandas-zstd.parquet",
                "pandas-lz4.parquet",
                "pandas-plain.parquet",
                "fastparquet.parquet",
                "int96.parquet",
                "pages-v2.parquet",
                "index-and-categories.parquet",
                "timedelta.parquet",
                "berlin.parquet",
                "pm4py-columns.parquet",
                "arrow-types.parquet",
                "pandas-openpyxl.xlsx",
                "pandas-xlsxwriter.xlsx",
                "from-1904.xlsx",
                "iso-dates.xlsx",
                "clocks.xlsx",
                "elapsed.xlsx",
                "report.xlsx",
                "libreoffice.xlsx"
            })
    void readsTheSameStepsAsCsvWithoutAWarning(String name) {
        LogReader.ReadLog read = read(name);
        assertThat(LogSamples.rows(read)).isEqualTo(LogSamples.ROWS);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aCellThatIsMergedOverACasesRowsNamesThemAll() {
        assertThat(LogSamples.rows(read("merged-cases.xlsx"))).isEqualTo(LogSamples.ROWS);
    }

    @Test
    void pandasWritesDurationsToAWorkbookAsDays() {
        assertThatThrownBy(() -> read("pandas-timedelta.xlsx")).hasMessageContaining("--duration-unit");
        assertThat(LogSamples.rows(
                        read("pandas-timedelta.xlsx", LogOptions.DEFAULT.withDurationUnit(DurationUnit.DAYS))))
                .isEqualTo(LogSamples.ROWS);
    }

    @Test
    void theZoneThatPandasNotesIsTheLogsClock() {
        assertThat(read("berlin.parquet").log().offset()).isEqualTo(ZoneOffset.ofHours(1));
    }

    @Test
    void sheetsWithTheSameColumnsAreOneLog() {
        LogReader.ReadLog read = read("months.xlsx");
        assertThat(LogSamples.rows(read)).isEqualTo(LogSamples.ROWS);
        assertThat(read.warnings()).extracting(Warning::kind).containsExactly(LogWarnings.JOINED_TABLES);
        assertThat(LogSamples.rows(read("months.xlsx", LogOptions.DEFAULT.withSheet("january"))))
                .isEqualTo(LogSamples.ROWS.subList(0, 2));
    }

    @Test
    void aHiddenSheetIsReadOnlyByName() {
        assertThat(read("report.xlsx").reading().table()).isEqualTo("Log");
        assertThat(read("report.xlsx", LogOptions.DEFAULT.withSheet("Draft"))
                        .log()
                        .activities())
                .containsExactly("Old");
        assertThatThrownBy(() -> read("report.xlsx", LogOptions.DEFAULT.withSheet("Logs")))
                .hasMessageContainingAll("report.xlsx", "expected the sheet or file 'Logs'", "'Notes'", "'Log'");
    }

    @ParameterizedTest
    @CsvSource({
        "libreoffice.xls, save it as .xlsx",
        "libreoffice.ods, save it as .xlsx",
        "pandas-brotli.parquet, but found BROTLI"
    })
    void otherKindsAreRefusedWithAWayOut(String name, String advice) {
        assertThatThrownBy(() -> read(name)).isInstanceOf(InputException.class).hasMessageContainingAll(name, advice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pandas-snappy.parquet", "pandas-plain.parquet", "pages-v2.parquet", "report.xlsx"})
    void aDamagedFileIsReadOrRefusedButNeverCrashes(String name) {
        byte[] whole = InputFile.read(FILES.resolve(name)).content();
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 10 == 0 ? 8 + random.nextInt(whole.length - 8) : whole.length);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                LogSamples.read(bytes, Limits.DEFAULT);
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("log").hasMessageContaining("expected");
                refused++;
            }
        }
        assertThat(refused).isGreaterThanOrEqualTo(15);
    }
}
