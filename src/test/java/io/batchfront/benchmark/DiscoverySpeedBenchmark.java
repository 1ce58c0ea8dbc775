package io.batchfront.benchmark;

import io.batchfront.format.InputFile;
import io.batchfront.format.SizeLimit;
import io.batchfront.format.TextDecoder;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.format.log.LogModels;
import io.batchfront.format.log.LogOptions;
import io.batchfront.model.Limits;
import io.batchfront.testing.Corpus;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/**
 * Times discovery on the full BPI Challenge 2012 log: once in a cold JVM with the check against the log, as the command
 * does it, and then warm, on a tenth of its cases and on all. Run it with {@code JAVA_OPTS=-Xmx512m}. With a number as
 * the argument, it also times that many copies of the log, each half a year after the last; ten need {@code -Xmx2g}.
 */
public final class DiscoverySpeedBenchmark {
    private static final int RUNS = 3;
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?=T)");

    private DiscoverySpeedBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        InputFile full = InputFile.read(Corpus.path("logs/bpic2012-full.xes.gz"));
        long began = System.nanoTime();
        DiscoveredFiles files = LogModels.discover(full, LogOptions.DEFAULT);

        System.out.printf(
                Locale.ROOT,
                "cold, with the check: %.1f s in a heap of %d MB%n",
                (System.nanoTime() - began) / 1e9,
                Runtime.getRuntime().maxMemory() >> 20);
        int cases = files.log().traces().size();
        double tenth = best("a tenth of the cases", rewritten(full, cases / 10, 1), RUNS);
        double whole = best("all cases", full, RUNS);
        System.out.printf(Locale.ROOT, "ten times the cases take %.1f times as long%n", whole / tenth);
        if (arguments.length > 0) {
            int copies = Integer.parseInt(arguments[0]);
            double many = best(copies + " copies", rewritten(full, cases, copies), 1);
            System.out.printf(Locale.ROOT, "%d times the events take %.1f times as long%n", copies, many / whole);
        }
    }

    private static double best(String name, InputFile log, int runs) {
        double seconds = Double.POSITIVE_INFINITY;
        int instances = 0;
        for (int run = 0; run < runs; run++) {
            long began = System.nanoTime();
            instances = LogModels.discover(log, LogOptions.DEFAULT).log().size();
            seconds = Math.min(seconds, (System.nanoTime() - began) / 1e9);
        }
        System.out.printf(Locale.ROOT, "%s: %,d instances in %.2f s%n", name, instances, seconds);
        return seconds;
    }

    /** The first cases of the log, several times over. */
    private static InputFile rewritten(InputFile log, int cases, int copies) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(bytes, 1 << 16), StandardCharsets.UTF_8)) {
            out.write("<log>\n");
            for (int copy = 0; copy < copies; copy++) {
                copyTraces(log, cases, 26 * copy, out);
            }
            out.write("</log>\n");
        }
        return new InputFile(log.name(), bytes.toByteArray());
    }

    private static void copyTraces(InputFile log, int cases, int weeksLater, Writer out) throws IOException {
        try (BufferedReader lines = new BufferedReader(TextDecoder.reader(log.open(SizeLimit.ofLog(Limits.DEFAULT))))) {
            boolean begun = false;
            for (int written = 0; written < cases; ) {
                String line = lines.readLine();
                begun |= line.contains("<trace>");
                if (begun) {
                    out.write(
                            line.contains("<date")
                                    ? DATE.matcher(line)
                                            .replaceAll(date -> LocalDate.parse(date.group())
                                                    .plusWeeks(weeksLater)
                                                    .toString())
                                    : line);
                    out.write('\n');
                }
                written += line.contains("</trace>") ? 1 : 0;
            }
        }
    }
}
