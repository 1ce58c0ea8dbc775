package io.batchfront.format.log;

import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.format.InputFile;
import io.batchfront.model.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Small logs, and a view of what was read from them. */
final class LogSamples {
    static final String CSV = """
            case_id,activity,resource,start_time,end_time
            1,Prüfen,Zoë,2024-01-15 09:00:00.500,2024-01-15 09:30:00
            1,Ship,Bob,2024-01-15 10:00:00,2024-01-15 10:15:00
            2,Prüfen,Zoë,2024-02-01 11:00:00,2024-02-01 11:20:00
            """;

    static final List<String> ROWS = List.of(
            "0 Prüfen Zoë 2024-01-15T09:00:00.500 2024-01-15T09:30",
            "0 Ship Bob 2024-01-15T10:00 2024-01-15T10:15",
            "1 Prüfen Zoë 2024-02-01T11:00 2024-02-01T11:20");

    static final String XES = xes(
            event("Prüfen", "Zoë", "schedule", "2024-01-15T08:00:00Z")
                    + event("Prüfen", "Zoë", "START", "2024-01-15T09:00:00.500Z")
                    + event("Prüfen", "Zoë", "COMPLETE", "2024-01-15T09:30:00Z")
                    + event("Ship", "Bob", "complete", "2024-01-15T10:15:00Z")
                    + event("Ship", "Bob", "start", "2024-01-15T15:00:00+05:00"),
            event("Prüfen", "Zoë", "start", "2024-02-01T11:00:00Z")
                    + event("Prüfen", "Zoë", "complete", "2024-02-01T11:20:00Z"));

    private LogSamples() {}

    static String xes(String... traces) {
        return Stream.of(traces)
                .map(events -> "<trace><string key=\"concept:name\" value=\"same\"/>\n" + events + "</trace>\n")
                .collect(Collectors.joining(
                        "",
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<log><global scope=\"event\"><string key=\"concept:name\" value=\"?\"/></global>\n",
                        "</log>\n"));
    }

    static String event(String activity, String resource, String transition, String time) {
        return """
                <event><list key="notes"><string key="concept:name" value="nested"/></list><string key="concept:name" value="%s"/>\
                <string key="org:resource" value="%s"/><string key="lifecycle:transition" value="%s"/><date key="time:timestamp" value="%s"/></event>
                """.formatted(activity, resource, transition, time);
    }

    static LogReader.ReadLog read(String text) {
        return read(text, LogOptions.DEFAULT);
    }

    static LogReader.ReadLog read(String text, LogOptions options) {
        return LogReader.read(InputFile.of("log", text), options, Limits.DEFAULT);
    }

    static LogReader.ReadLog read(byte[] bytes, Limits limits) {
        return LogReader.read(new InputFile("log", bytes), LogOptions.DEFAULT, limits);
    }

    /** Times in UTC. */
    static List<String> rows(LogReader.ReadLog read) {
        EventLog log = read.log();
        Function<Long, Object> time = clock -> Instant.ofEpochMilli(clock - EventLog.wallClock(0, log.offset()))
                .atOffset(ZoneOffset.UTC)
                .toLocalDateTime();
        return log.instances()
                .map(one -> "%d %s %s %s %s"
                        .formatted(
                                one.caseId(),
                                log.activities().get(one.activity()),
                                one.resource() == LoggedInstance.NOBODY
                                        ? "-"
                                        : log.resources().get(one.resource()),
                                one.startKnown() ? time.apply(one.start()) : "?",
                                time.apply(one.end())))
                .toList();
    }

    static byte[] gzip(String head, String repeated, int times) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] part = repeated.getBytes(StandardCharsets.UTF_8);
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(head.getBytes(StandardCharsets.UTF_8));
            for (int time = 0; time < times; time++) {
                out.write(part);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
