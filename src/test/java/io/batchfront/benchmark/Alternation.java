package io.batchfront.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Compares the CPU time of workloads in short slices that alternate, so that all meet the same machine. */
final class Alternation {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final long SLICE_NANOS = 15_000_000;
    private static final int WARM_UP_SLICES = 40;
    private static final int SLICES = 31;

    private Alternation() {}

    /** For each workload, the median of its time over the first one's. In a round, all run the same replications. */
    static double[] ratios(List<IntToDoubleFunction> workloads) {
        double[][] ratios = new double[workloads.size()][SLICES];
        int first = 0;
        int count = 1;
        for (int slice = -WARM_UP_SLICES; slice < SLICES; slice++) {
            long[] nanos = new long[workloads.size()];
            for (int turn = 0; turn < nanos.length; turn++) {
                int index = Math.floorMod(turn + slice, nanos.length);
                long begin = THREADS.getCurrentThreadCpuTime();
                for (int replication = first; replication < first + count; replication++) {
                    double unused = workloads.get(index).applyAsDouble(replication);
                }
                nanos[index] = THREADS.getCurrentThreadCpuTime() - begin;
            }
            for (int index = 0; slice >= 0 && index < nanos.length; index++) {
                ratios[index][slice] = (double) nanos[index] / nanos[0];
            }
            first += count;
            count = (int) Math.max(
                    1, count * SLICE_NANOS * nanos.length / Arrays.stream(nanos).sum());
        }
        return Arrays.stream(ratios).mapToDouble(Alternation::median).toArray();
    }

    static double median(double... values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** The words that a benchmark prints in a JVM of its own, whose compiler has seen nothing else. */
    static String inOwnJvm(Class<?> benchmark, String... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(ProcessHandle.current().info().command().orElseThrow()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), benchmark.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("expected " + List.of(arguments) + " to be measured, but it failed");
        }
        return printed;
    }
}
