package io.batchfront.benchmark;

import io.batchfront.policy.Rule;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How the simulator's cost grows with the cases, and what a second thread gains, on a stable model. */
public final class SimulatorScaleBenchmark {
    private static final String MODEL = "bpic2012";
    private static final int CASES_PER_SLICE = 200_000;
    private static final int WARM_UP_ROUNDS = 5;
    private static final int ROUNDS = 9;

    private SimulatorScaleBenchmark() {}

    public static void main(String[] args) {
        List<Simulator> sizes = IntStream.of(1000, 10_000, 100_000)
                .mapToObj(cases -> SimulatorBenchmark.compile(
                        MODEL, SimulationSettings.DEFAULT.withSize(cases, CASES_PER_SLICE / cases)))
                .toList();
        for (int size = 1; size < sizes.size(); size++) {
            Simulator larger = sizes.get(size);
            System.out.printf(
                    Locale.ROOT,
                    "CPU per instance at %,d cases: %.2f times that at 1,000%n",
                    larger.scenario().settings().cases(),
                    median(() -> cpu(larger) / cpu(sizes.get(0))));
        }
        int cores = Runtime.getRuntime().availableProcessors();
        ExecutorService threads = Executors.newFixedThreadPool(cores);
        System.out.printf(
                Locale.ROOT,
                "Replications on %d threads: %.2f times as fast as on one%n",
                cores,
                median(() -> elapsed(sizes.get(1), Runnable::run) / elapsed(sizes.get(1), threads)));
        threads.shutdown();
    }

    private static double cpu(Simulator simulator) {
        Trial trial = new Trial(
                SimulatorBenchmark.everywhere(simulator, Rule.NONE),
                0,
                simulator.scenario().settings().replications(),
                Trial.Detail.KPIS);
        long begin = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        double instances = simulator.evaluate(trial).mean(Kpi.INSTANCES_PER_CASE) * CASES_PER_SLICE;
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - begin) / instances;
    }

    private static double elapsed(Simulator simulator, Executor executor) {
        long begin = System.nanoTime();
        simulator.report(SimulatorBenchmark.everywhere(simulator, Rule.NONE), executor);
        return System.nanoTime() - begin;
    }

    private static double median(DoubleSupplier ratio) {
        return DoubleStream.generate(ratio)
                .limit(WARM_UP_ROUNDS + ROUNDS)
                .skip(WARM_UP_ROUNDS)
                .sorted()
                .toArray()[ROUNDS / 2];
    }
}
