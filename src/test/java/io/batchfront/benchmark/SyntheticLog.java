package io.batchfront.benchmark;

import static org.assertj.core.api.Assertions.within;

import blue.strategic.parquet.ParquetWriter;
import io.batchfront.format.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** A made-up log of any length, in each format. A case has five steps and two attributes, and a case arrives every ten minutes or so. */
public record SyntheticLog(int cases) {
    static final int STEPS = 5;

    private static final List<String> HEADER =
            List.of("case", "activity", "resource", "depot", "service", "start", "end");
    private static final String SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private record LoggedStep(List<String> texts, Instant start, Instant end) {}

    private Stream<List<LoggedStep>> traces() {
        Random random = new Random(1);
        return IntStream.range(0, cases).mapToObj(id -> {
            Instant time = Instant.parse("2020-01-06T00:00:00Z").plusSeconds(600L * id + random.nextInt(600));
            String depot = "Depot " + random.nextInt(8);
            String service = random.nextInt(5) == 0 ? "express" : "standard";
            List<LoggedStep> steps = new ArrayList<>();
            for (int step = 0; step < STEPS; step++) {
                Instant end = time.plusSeconds(60L + random.nextInt(480));
                steps.add(new LoggedStep(
                        List.of("C" + id, "Step " + step, "Worker " + step + "-" + id % 3, depot, service), time, end));
                time = end.plusSeconds(random.nextInt(300));
            }
            return steps;
        });
    }

    private Stream<LoggedStep> steps() {
        return traces().flatMap(List::stream);
    }

    /** @param format {@code csv}, {@code csv.gz}, {@code zip}, {@code xes.gz}, {@code xlsx} or {@code parquet} */
    public InputFile as(String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        switch (format) {
            case "csv" -> write(csv(), bytes);
            case "csv.gz", "xes.gz" -> {
                try (OutputStream out = new GZIPOutputStream(bytes)) {
                    write(format.equals("csv.gz") ? csv() : xes(), out);
                }
            }
            case "zip" -> zip(Map.of("log.csv", csv()), bytes);
            case "xlsx" -> zip(workbook(), bytes);
            case "parquet" -> bytes.write(parquet());
            default -> throw new IllegalArgumentException(format);
        }
        return new InputFile("log." + format, bytes.toByteArray());
    }

    private Stream<String> csv() {
        return within(
                String.join(",", HEADER) + "\n",
                steps().map(step -> String.join(",", step.texts()) + "," + step.start() + "," + step.end() + "\n"),
                "");
    }

    private Stream<String> xes() {
        String event =
                "<event><string key='concept:name' value='%s'/><string key='org:resource' value='%s'/><date key='start_timestamp' value='%s'/><date key='time:timestamp' value='%s'/></event>\n";
        return within(
                "<log>",
                traces().map(trace -> trace.stream()
                        .map(step -> event.formatted(
                                step.texts().get(1), step.texts().get(2), step.start(), step.end()))
                        .collect(Collectors.joining(
                                "",
                                "<trace><string key='concept:name' value='%1$s'/><string key='depot' value='%4$s'/><string key='service' value='%5$s'/>"
                                        .formatted(trace.get(0).texts().toArray()),
                                "</trace>"))),
                "</log>");
    }

    /** As Excel has it: texts in a shared table, and times as days with a date's format. */
    private Map<String, Stream<String>> workbook() {
        Map<String, Integer> shared = new LinkedHashMap<>();
        Stream.concat(HEADER.stream(), steps().flatMap(step -> step.texts().stream()))
                .forEach(text -> shared.putIfAbsent(text, shared.size()));
        Function<List<String>, String> texts = all -> all.stream()
                .map(text -> "<c t='s'><v>" + shared.get(text) + "</v></c>")
                .collect(Collectors.joining());
        Function<Instant, String> date =
                time -> "<c s='1'><v>" + (25_569 + time.getEpochSecond() / 86_400.0) + "</v></c>";
        String type =
                "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
        return Map.of(
                "[Content_Types].xml",
                        Stream.of(
                                "<Types>",
                                type.formatted("workbook", "sheet.main"),
                                type.formatted("sharedStrings", "sharedStrings"),
                                type.formatted("styles", "styles"),
                                "</Types>"),
                "xl/workbook.xml",
                        Stream.of(
                                "<workbook xmlns='%s' xmlns:r='%s'><sheets><sheet name='Log' sheetId='1' r:id='a'/></sheets></workbook>"
                                        .formatted(SPREADSHEET, RELATIONS)),
                "xl/_rels/workbook.xml.rels",
                        Stream.of(
                                "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>"),
                "xl/styles.xml",
                        Stream.of("<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>"),
                "xl/sharedStrings.xml",
                        within("<sst>", shared.keySet().stream().map(text -> "<si><t>" + text + "</t></si>"), "</sst>"),
                "xl/worksheets/sheet1.xml",
                        within(
                                "<worksheet><sheetData><row>" + texts.apply(HEADER) + "</row>",
                                steps().map(step -> "<row>" + texts.apply(step.texts()) + date.apply(step.start())
                                        + date.apply(step.end()) + "</row>"),
                                "</sheetData></worksheet>"));
    }

    private byte[] parquet() throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType(HEADER.stream()
                .map(name -> (HEADER.indexOf(name) < HEADER.size() - 2
                                ? "required binary %s (STRING);"
                                : "required int64 %s (TIMESTAMP(MILLIS,true));")
                        .formatted(name))
                .collect(Collectors.joining("", "message log {", "}")));
        Path file = Files.createTempFile("log", ".parquet");
        try {
            try (ParquetWriter<LoggedStep> out = ParquetWriter.writeFile(schema, file.toFile(), (step, values) -> {
                IntStream.range(0, step.texts().size())
                        .forEach(place ->
                                values.write(HEADER.get(place), step.texts().get(place)));
                values.write("start", step.start().toEpochMilli());
                values.write("end", step.end().toEpochMilli());
            })) {
                for (Iterator<LoggedStep> all = steps().iterator(); all.hasNext(); ) {
                    out.write(all.next());
                }
            }
            return Files.readAllBytes(file);
        } finally {
            Files.delete(file);
        }
    }

    private static Stream<String> within(String head, Stream<String> body, String tail) {
        return Stream.concat(Stream.concat(Stream.of(head), body), Stream.of(tail));
    }

    private static void zip(Map<String, Stream<String>> files, OutputStream bytes) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (String name : new TreeSet<>(files.keySet())) {
                out.putNextEntry(new ZipEntry(name));
                write(files.get(name), out);
            }
        }
    }

    private static void write(Stream<String> text, OutputStream bytes) {
        PrintWriter out = new PrintWriter(bytes, false, StandardCharsets.UTF_8);
        text.forEachOrdered(out::print);
        out.flush();
    }
}
