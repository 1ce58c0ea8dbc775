package io.batchfront.benchmark;

import io.batchfront.format.InputFile;
import io.batchfront.format.log.LogModels;
import io.batchfront.format.log.LogOptions;
import io.batchfront.format.log.LogReader;
import io.batchfront.model.Limits;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;

/**
 * Reads a made-up log in each format, and discovers its model, at two sizes: 40,000 rows and ten times as many. Times
 * are the thread's processor time, the least of several runs. The heap is the most that is live, the file included, at
 * collections that are forced throughout a run of its own. Give Java {@code -XX:MarkSweepDeadRatio=0}, or a collection leaves
 * some garbage in place. Arguments name formats; without any, all are run.
 */
public final class LogFormatsBenchmark {
    private static final List<String> FORMATS = List.of("csv", "csv.gz", "zip", "xes.gz", "xlsx", "parquet");
    private static final int CASES = 8000;
    private static final int COLLECTIONS = 25;

    private record LogCosts(double reading, double discovery, double megabytes) {}

    private LogFormatsBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println("| format | reading, s | ratio | with discovery, s | ratio | heap, MB | ratio |");
        for (String format : arguments.length == 0 ? FORMATS : List.of(arguments)) {
            LogCosts small = measure(new SyntheticLog(CASES), format, 6);
            LogCosts large = measure(new SyntheticLog(10 * CASES), format, 2);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f and %.2f | %.1f | %.2f and %.2f | %.1f | %.0f and %.0f | %.1f |%n",
                    format,
                    small.reading(),
                    large.reading(),
                    large.reading() / small.reading(),
                    small.discovery(),
                    large.discovery(),
                    large.discovery() / small.discovery(),
                    small.megabytes(),
                    large.megabytes(),
                    large.megabytes() / small.megabytes());
        }
    }

    private static LogCosts measure(SyntheticLog log, String format, int runs)
            throws IOException, InterruptedException {
        InputFile file = log.as(format);
        Runnable read = () -> {
            int instances = LogReader.read(file, LogOptions.DEFAULT, Limits.DEFAULT)
                    .log()
                    .size();
            if (instances != log.cases() * SyntheticLog.STEPS) {
                throw new IllegalStateException(file.name() + " gave " + instances + " instances");
            }
        };
        Runnable discover = () -> LogModels.discover(file, LogOptions.DEFAULT);
        double reading = seconds(read, runs);
        double discovery = seconds(discover, runs / 2);
        return new LogCosts(reading, discovery, (mostLive(discover, discovery) + file.content().length) / 1e6);
    }

    private static double seconds(Runnable work, int runs) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int run = 0; run < runs; run++) {
            long began = threads.getCurrentThreadCpuTime();
            work.run();
            least = Math.min(least, threads.getCurrentThreadCpuTime() - began);
        }
        return least / 1e9;
    }

    private static long mostLive(Runnable work, double seconds) throws InterruptedException {
        long before = live();
        long most = before;
        Thread worker = new Thread(work);
        worker.start();
        while (worker.isAlive()) {
            worker.join(1 + Math.round(1000 * seconds / COLLECTIONS));
            most = Math.max(most, live());
        }
        return most - before;
    }

    private static long live() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
