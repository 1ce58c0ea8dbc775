package io.batchfront.format.log;

import static io.batchfront.format.log.LogSamples.ROWS;
import static io.batchfront.format.log.LogSamples.XES;
import static io.batchfront.format.log.LogSamples.event;
import static io.batchfront.format.log.LogSamples.read;
import static io.batchfront.format.log.LogSamples.rows;
import static io.batchfront.format.log.LogSamples.xes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.Warning;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XesLogTest {
    private static String at(String time, String transition, String resource) {
        return event("A", resource, transition, "2024-01-15T" + time + ":00Z");
    }

    private static List<String> paired(String... events) {
        return rows(read(xes(String.join("", events)))).stream()
                .map(row -> row.substring(4).replace("2024-01-15T", ""))
                .toList();
    }

    @Test
    void startsArePairedWithCompletionsInAnyEncoding() {
        assertThat(rows(read(XES))).isEqualTo(ROWS);
        assertThat(rows(read("\n " + XES.replaceAll("<(/?)(\\w)", "<$1xes:$2"))))
                .isEqualTo(ROWS);
        assertThat(rows(read(XES.getBytes(StandardCharsets.UTF_16), Limits.DEFAULT)))
                .isEqualTo(ROWS);
        assertThat(rows(read(LogSamples.gzip(XES, "", 0), Limits.DEFAULT))).isEqualTo(ROWS);
    }

    @Test
    void overlappingWorkIsPairedByResource() {
        assertThat(paired(
                        at("09:00", "start", "p"),
                        at("09:10", "start", "q"),
                        at("09:20", "complete", "q"),
                        at("09:30", "complete", "p")))
                .containsExactly("p 09:00 09:30", "q 09:10 09:20");
    }

    @Test
    void eventsOfOneInstantArePairedInAnyOrder() {
        assertThat(paired(
                        at("09:00", "start", "p"),
                        at("09:10", "start", "p"),
                        at("09:10", "complete", "p"),
                        at("09:20", "complete", "p"),
                        at("09:30", "complete", "p"),
                        at("09:30", "start", "p")))
                .containsExactly("p 09:00 09:10", "p 09:10 09:20", "p 09:30 09:30");
    }

    @Test
    void suspendedTimeIsNoWork() {
        assertThat(paired(
                        at("09:00", "start", "p"),
                        at("09:10", "suspend", "p"),
                        at("15:00", "resume", "q"),
                        at("15:05", "complete", "q")))
                .containsExactly("p 09:00 09:10", "q 15:00 15:05");
    }

    @Test
    void aStartWithoutAnEndIsReported() {
        assertThat(Warning.texts(
                        read(xes(at("09:00", "start", "p") + at("09:10", "complete", "p") + at("10:00", "start", "p")))
                                .warnings()))
                .containsExactly("log: left out 1 row with a start that is never completed (line 6)");
    }

    @Test
    void lifeCyclesArePairedInCsvToo() {
        assertThat(
                        rows(
                                read(
                                        "case,activity,lifecycle,timestamp\n1,A,complete,2024-01-15 10:00\n1,A,start,2024-01-15 09:00")))
                .containsExactly("0 A - 2024-01-15T09:00 2024-01-15T10:00");
    }

    @Test
    void entitiesAndExternalReferencesAreNeverResolved(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.dtd"), "<!ENTITY name \"resolved\">");
        for (String doctype : List.of(
                "<!DOCTYPE log [<!ENTITY name \"resolved\">]>",
                "<!DOCTYPE log SYSTEM \"" + other.toUri() + "\">",
                "<!DOCTYPE log [<!ENTITY % more SYSTEM \"" + other.toUri() + "\"> %more;]>")) {
            String declared = XES.replace("<log>", doctype + "<log>");
            assertThat(rows(read(declared))).isEqualTo(ROWS);
            assertThatThrownBy(() -> read(declared.replace("Ship", "&name;")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("entities are never resolved");
        }
    }

    @Test
    void aFileThatIsCutShortIsRefused() {
        assertThatThrownBy(() -> read(XES.substring(0, XES.lastIndexOf("<trace>"))))
                .hasMessageContaining("well-formed");
        byte[] zipped = LogSamples.gzip(XES, "", 0);
        assertThatThrownBy(() -> read(Arrays.copyOf(zipped, zipped.length - 20), Limits.DEFAULT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("whole file");
    }
}
