package io.batchfront.format.log;

import static io.batchfront.format.log.LogSamples.CSV;
import static io.batchfront.format.log.LogSamples.ROWS;
import static io.batchfront.format.log.LogSamples.read;
import static io.batchfront.format.log.LogSamples.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.time.DateOrder;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.Warning;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvLogTest {
    private static final String HEADER = "case_id,activity,resource,start_time,end_time";
    private static final String ISO_DATE = "(\\d{4})-(\\d\\d)-(\\d\\d)";

    static Stream<String> sameLog() {
        return Stream.of(
                CSV,
                CSV.replace("\n", "\r\n"),
                CSV.replace("\n", "\r"),
                CSV.replace(',', '\t'),
                CSV.replaceFirst("ü", "u\u0308"),
                CSV.replace(",", " , "),
                CSV.replace(',', ';').replace('.', ','),
                CSV.replaceAll("([^,\n]+)", "\"$1\""),
                CSV.replace("\n", ",,\n\n,,,,\n"),
                "sep=;\nExport of \"all\" cases, 2024;;\n\n" + CSV.replace(',', ';'),
                CSV.replaceAll(ISO_DATE, "$3.$2.$1"),
                CSV.replaceAll(ISO_DATE, "$2/$3/$1"),
                CSV.replaceAll("20(\\d\\d)-(\\d\\d)-(\\d\\d)", "$3/$2/$1"),
                CSV.replace(HEADER, "Case ID,Activity,Resource,Start Timestamp,Complete Timestamp"),
                CSV.replace(HEADER, "case:concept:name,concept:name,org:resource,start_timestamp,time:timestamp"),
                CSV.replace(HEADER, "_CASE_KEY,ACTIVITY_EN,USER_NAME,EVENTTIME_START,EVENTTIME"),
                CSV.replace(HEADER, "CaseID,Activity,Resource,Start date,Start time,End date,End time")
                        .replaceAll("(\\d) (\\d)", "$1,$2"),
                CSV.replaceAll("(?m)^(.*),([^,\n]*)$", "$2,,$1"));
    }

    @ParameterizedTest
    @MethodSource("sameLog")
    void ordinaryFormsGiveTheSameLog(String text) {
        assertThat(rows(read(text))).isEqualTo(ROWS);
        assertThat(Warning.texts(read(text).warnings())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void soDoEncodings(Charset charset, boolean mark) {
        assertThat(rows(read(((mark ? "\ufeff" : "") + CSV).getBytes(charset), Limits.DEFAULT)))
                .isEqualTo(ROWS);
    }

    @Test
    void naAndNullAreNamesAndLabelsLoseOddSpacing() {
        assertThat(
                        rows(
                                read(
                                        HEADER
                                                + "\nNA,\"Check\n  it\",null,2024-01-15 09:00,2024-01-15 10:00\nnull,Check it,NA,NA,2024-01-16 10:00")))
                .containsExactly(
                        "0 Check it null 2024-01-15T09:00 2024-01-15T10:00", "1 Check it NA ? 2024-01-16T10:00");
    }

    @Test
    void otherColumnsAreNamedByOption() {
        String text = CSV.replace("case_id", "Order");
        assertThatThrownBy(() -> read(text))
                .hasMessageContainingAll("log, line 1", "case column", "'Order'", "--case-column");
        assertThatThrownBy(() -> read(text, LogOptions.DEFAULT.withColumn(LogColumn.CASE, "Ordre")))
                .hasMessageContaining("did you mean 'Order'?");
        assertThat(rows(read(text, LogOptions.DEFAULT.withColumn(LogColumn.CASE, "order"))))
                .isEqualTo(ROWS);
        assertThatThrownBy(() -> read(CSV.replace("start_time", "End Time")))
                .hasMessageContaining("expected one end column");
    }

    @Test
    void datesThatNothingSettlesAreRefusedWithTheOption() {
        String text = CSV.replace("01-15", "01-05").replaceAll(ISO_DATE, "$3/$2/$1");
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 2", "05/01/2024", "--date-order dayFirst");
        assertThat(rows(read(text, LogOptions.DEFAULT.withDateOrder(DateOrder.DAY_FIRST)))
                        .get(2))
                .isEqualTo(ROWS.get(2));
        assertThatThrownBy(() -> read(HEADER + "\n1,A,,,13/01/2024\n2,A,,,01/13/2024"))
                .hasMessageContainingAll("line 3", "line 2", "--date-order");
        assertThatThrownBy(() -> read(CSV.replaceAll("20(\\d\\d-)", "$1")))
                .hasMessageContaining("--date-order yearFirst");
    }

    @Test
    void theLastRowMaySettleThem() {
        assertThat(rows(read(HEADER + "\n1,A,,,02/01/2024 10:00\n2,A,,,02/13/2024 10:00"))
                        .get(0))
                .endsWith("2024-02-01T10:00");
    }

    @Test
    void timesWithoutAnOffsetAreInTheGivenZone() {
        assertThat(rows(read(CSV, LogOptions.DEFAULT.withTimeZone("Europe/Berlin")))
                        .get(1))
                .endsWith("09:00 2024-01-15T09:15");
        assertThat(Warning.texts(read(CSV.replace("11:20:00", "13:20:00+02:00")).warnings()))
                .singleElement()
                .asString()
                .contains("--time-zone");
    }

    @Test
    void unusableRowsAreCountedWithTheirLines() {
        String good = "3,\"Two\nlines\",Bob,2024-01-15 10:00,2024-01-15 10:15\n";
        LogReader.ReadLog read =
                read("A title\n" + CSV + "\n" + good + good.replace("3,", "5,") + good.replace("3,", "6,") + """
                ,Ship,Bob,2024-01-15 10:00,2024-01-15 10:15
                4,Ship,Bob,2024-01-15 10:00,soon
                4,Ship,Bob,2024-01-15 10:00,2024-01-15 09:00
                4,Ship,Smith, Bob,2024-01-15 10:00,2024-01-15 10:15
                4,Ship,Bob,2024-01-15 10:00,1970-01-01 00:00
                ,Ship
                """);
        assertThat(read.log().size()).isEqualTo(6);
        assertThat(Warning.texts(read.warnings()))
                .containsExactly(
                        "log: left out 2 rows with no case (lines 13, 18)",
                        "log: left out 1 row with an end that is no date and time, such as 'soon' (line 14)",
                        "log: left out 1 row with an end before the start (line 15)",
                        "log: left out 1 row with more cells than the header has columns (line 16)",
                        "log: left out 1 row with an end more than 20 years from the rest of the log (line 17)");
    }

    @Test
    void whatIsMostlyUnusableIsRefused() {
        assertThatThrownBy(() -> read(CSV.replace("2024-01-15", "#")))
                .hasMessageContainingAll("most of its 3 rows", "lines 2, 3");
        assertThatThrownBy(() -> read(HEADER)).hasMessageContaining("found none");
        assertThatThrownBy(() -> read(CSV.replace("1,Ship", "1,\"Ship"))).hasMessageContainingAll("line 3", "quote");
        assertThatThrownBy(() -> read("PK\3\4\0\0xl/workbook.xml and so on"))
                .hasMessageContaining("expected a whole zip file or workbook");
    }

    @Test
    void artificialBoundariesAreDroppedButWorkCalledStartIsNot() {
        String start = "1,Start,Start,2024-01-15 09:00,2024-01-15 09:00\n";
        assertThat(rows(read(CSV + start + "1,[end],,2024-01-15 10:15,2024-01-15 10:15\n")))
                .isEqualTo(ROWS);
        assertThat(read(CSV + start.replace("09:00\n", "09:01\n")).log().activities())
                .contains("Start");
    }

    @Test
    void caseIdsThatASpreadsheetRoundedGetAWarning() {
        assertThat(Warning.texts(read(CSV.replace("\n1,", "\n1.23E+11,")).warnings()))
                .singleElement()
                .asString()
                .contains("merged", "lines 2, 3");
    }

    @Test
    void optionsAreReadAsTheyAreWritten() {
        LogOptions options = LogOptions.DEFAULT
                .withColumn(LogColumn.END, "Done")
                .withDateOrder(DateOrder.MONTH_FIRST)
                .withTimeZone("+02:00")
                .withNoise(0.1)
                .withBatching(false);
        assertThat(LogOptions.read(options.toJson())).isEqualTo(options);
        assertThatThrownBy(() -> LogOptions.read(options.toJson()
                        .put("noise", 2)
                        .set("columns", options.toJson().objectNode().put("activty", "A"))))
                .hasMessageContainingAll("columns.activty", "did you mean 'activity'", "noise: expected a share");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Проверка", "GBK, 检查订单", "windows-31j, 検査ガコゲク", "x-windows-949, 주문확인"})
    void anotherCodePageGetsAWarning(String charset, String name) {
        String text = CSV.replace("Prüfen", name).replace("Zoë", "Zoe");

        assertThat(Warning.texts(read(text).warnings())).isEmpty();
        assertThat(Warning.texts(read(text.getBytes(Charset.forName(charset)), Limits.DEFAULT)
                        .warnings()))
                .singleElement(InstanceOfAssertFactories.STRING)
                .contains("its activities have names such as", "save it as UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZOË", "Zoë.", "Ｚｏë", "Z oë"})
    void namesThatAreNearlyTheSameStayApartWithAWarning(String twin) {
        LogReader.ReadLog result = read(CSV.replace("Bob", twin));

        assertThat(result.log().resources()).containsExactlyInAnyOrder("Zoë", twin);
        assertThat(Warning.texts(result.warnings()))
                .singleElement(InstanceOfAssertFactories.STRING)
                .contains("'Zoë'", "'" + twin + "'", "kept apart");
    }
}
