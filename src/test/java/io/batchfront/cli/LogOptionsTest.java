package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a log's other columns and its encoding do, from the file to the result. */
class LogOptionsTest {
    @TempDir
    Path folder;

    /** A parcel every ten minutes. Depots alternate, every fifth is express, and every fourth is marked fragile. */
    private Path parcels() {
        LocalDateTime first = LocalDateTime.of(2024, 1, 1, 0, 0);
        return Samples.write(
                folder.resolve("parcels.csv"),
                IntStream.range(0, 200)
                        .mapToObj(id -> {
                            LocalDateTime at = first.plusMinutes(10L * id);
                            String ofCase = "%s,%s,%d,%s,T%06d,Please leave this one with the neighbour at number %d"
                                    .formatted(
                                            id % 2 == 0 ? "North" : "South",
                                            id % 5 == 0 ? "express" : "standard",
                                            1 + id % 2,
                                            id % 4 == 0 ? "TRUE" : "",
                                            id,
                                            id % 3);
                            return "%d,Scan,Ann,%s,%s,%s,gate\n%1$d,Drive,Bob,%3$s,%s,%4$s,van\n"
                                    .formatted(id, at, at.plusMinutes(1), ofCase, at.plusMinutes(3));
                        })
                        .collect(Collectors.joining(
                                "",
                                "Case,Activity,User,Start,End,Home depot,case:service,Zone,Fragile,Tracking,Remark,Place\n",
                                "")));
    }

    private List<Map<String, String>> drives(String settings) {
        Path log = folder.resolve("simulated.csv");
        Run.of(
                        "simulate",
                        parcels(),
                        "--settings",
                        Samples.write(folder.resolve("settings.yaml"), settings),
                        "--cases",
                        200,
                        "--log",
                        log)
                .succeeded();
        return Samples.csv(log).stream()
                .filter(row -> row.get("activity").equals("Drive"))
                .toList();
    }

    @Test
    void constantColumnsBecomeAttributesButIdentifiersAndFreeTextDoNot() {
        Run run = Run.of("discover", parcels(), "--out", folder, "--json").succeeded();
        assertThat(run.json().get("caseAttributes")).hasToString("""
                {"Fragile":{"(empty)":0.75,"True":0.25},"Home depot":{"North":0.5,"South":0.5},\
                "Zone":{"1":0.5,"2":0.5},"service":{"standard":0.8,"express":0.2}}""");
        assertThat(Run.of("discover", parcels(), "--out", folder).out())
                .contains("Cases by service: standard 80%, express 20%")
                .containsPattern("Tracking .* identifiers")
                .containsPattern("Remark .* free text")
                .containsPattern("Place .* varies within cases");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Home depot", "Zone", "Fragile"})
    void batchesAreGroupedByAColumn(String column) {
        Collection<List<String>> batches = drives(
                        "{policy: {Drive: [{minSize: 3}]}, batching: {activities: {Drive: {groupBy: [%s]}}}}"
                                .formatted(column))
                .stream()
                .collect(Collectors.groupingBy(
                        row -> row.get("batch_id"), Collectors.mapping(row -> row.get(column), Collectors.toList())))
                .values();
        assertThat(batches)
                .hasSizeBetween(67, 68)
                .allSatisfy(values -> assertThat(values).containsOnly(values.get(0)));
        assertThat(batches.stream().map(values -> values.get(0)).distinct()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"service, express, express", "Fragile, true, True", "Zone, 2, 2"})
    void urgentCasesAreNamedByAColumn(String column, String value, String logged) {
        Map<Boolean, Double> wait = drives("{urgent: {%s: %s}, policy: {Drive: [{minSize: 8}, {sinceUrgent: PT0S}]}}"
                        .formatted(column, value))
                .stream()
                .collect(Collectors.partitioningBy(
                        row -> row.get(column).equals(logged),
                        Collectors.averagingLong(
                                row -> Duration.between(time(row, "enable_time"), time(row, "start_time"))
                                        .toMinutes())));
        assertThat(wait.get(false)).isGreaterThan(wait.get(true) + 10);
    }

    @Test
    void aRequirementIsForTheCasesThatAColumnNames() {
        Path settings = Samples.write(folder.resolve("settings.yaml"), """
            urgent: {service: express}
            policy: {Drive: [{minSize: 8}, {sinceUrgent: PT0S}]}
            requirements:
              - {share: 90%, within: 25 min, cases: {service: express}}
              - {share: 90%, within: 25 min, cases: {service: standard}}
            """);
        JsonNode result = Run.of("simulate", parcels(), "--settings", settings, "--json")
                .succeeded()
                .json();
        assertThat(result.required("requirements"))
                .map(one -> one.required("met").asBoolean())
                .containsExactly(true, false);
    }

    private static OffsetDateTime time(Map<String, String> row, String column) {
        return OffsetDateTime.parse(row.get(column).replace(' ', 'T'));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, 1251, Проверка",
        "ISO-8859-2, latin2, Ważenie",
        "GBK, cp936, 检查样品",
        "Shift_JIS, sjis, 表示ソート"
    })
    void theEncodingIsNamed(String encoding, String option, String activity) throws IOException {
        Path log = Files.writeString(
                folder.resolve("log.csv"),
                "%s id,activity,end\n1,%1$s,2024-01-15 09:00\n2,%1$s,2024-01-15 10:00\n".formatted(activity),
                Charset.forName(encoding));
        JsonNode result = Run.of(
                        "discover",
                        log,
                        "--out",
                        folder,
                        "--encoding",
                        option,
                        "--case-column",
                        activity + " id",
                        "--json")
                .succeeded()
                .json();
        assertThat(result.get("instancesPerCase").fieldNames()).toIterable().containsExactly(activity);
    }

    @Test
    void anUnknownEncodingIsRefused() {
        assertThat(Run.of("simulate", parcels(), "--encoding", "klingon").refusal())
                .contains("--encoding", "such as windows-1251", "'klingon'");
    }

    @ParameterizedTest
    @CsvSource({
        "simulate, report.xlsx",
        "optimize --budget 20, pandas-zstd.parquet",
        "compare --budget 20 --seeds 1 --strategies auto, libreoffice.xlsx"
    })
    void everyCommandTakesEveryFormat(String command, String file) {
        assertThat(Run.of(
                                List.of(command.split(" ", -1)),
                                Path.of("src/test/resources/logs", file),
                                "--cases",
                                20,
                                "--json")
                        .succeeded()
                        .json())
                .isNotEmpty();
    }
}
