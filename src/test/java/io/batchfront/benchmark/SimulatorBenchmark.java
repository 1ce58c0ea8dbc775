package io.batchfront.benchmark;

import com.sun.management.ThreadMXBean;
import io.batchfront.format.InputFile;
import io.batchfront.format.ModelReader;
import io.batchfront.model.SimulationModel;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Corpus;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * CPU per activity instance on each corpus model, against the least that an event costs any simulator: one replacement
 * in a small heap and one exponential draw. Each model gets a JVM of its own. Slices of simulation and of the floor
 * alternate, so that both meet the same machine, and the medians are reported. No replication is run twice.
 */
public final class SimulatorBenchmark {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final long SLICE_NANOS = 30_000_000;
    private static final int WARM_UP_SLICES = Integer.getInteger("warmUp", 30);
    private static final int SLICES = Integer.getInteger("slices", 15);

    private static final long[] HEAP = new long[127];
    private static final SplittableRandom RANDOM = new SplittableRandom(1);
    private static int replication;

    private record Slice(double nanos, double floor, double bytesPerRun) {}

    private SimulatorBenchmark() {}

    public static void main(String[] args) throws Exception {
        if (args.length == 1) {
            measure(args[0]);
            return;
        }
        System.out.println(
                "| model | floor, ns | no policy, ns | × floor | `minSize` 5, ns | × floor | bytes per run | read and compile, ms |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
        for (String model : args.length == 0 ? Corpus.MODELS : List.of(args)) {
            System.out.print(Alternation.inOwnJvm(SimulatorBenchmark.class, model));
        }
    }

    static Simulator compile(String name, SimulationSettings settings) {
        Path folder = Corpus.ROOT.resolve(name);
        SimulationModel model = ModelReader.read(
                        InputFile.read(folder.resolve("model.bpmn")), InputFile.read(folder.resolve("parameters.json")))
                .model();
        return Simulator.compile(Scenario.of(model, BatchOptions.DEFAULT, settings));
    }

    static Policy everywhere(Simulator simulator, Rule rule) {
        return new Policy(Collections.nCopies(simulator.scenario().batching().size(), rule));
    }

    private static void measure(String name) {
        Simulator simulator = compile(name, SimulationSettings.DEFAULT);
        Policy none = everywhere(simulator, Rule.NONE);
        Policy fives = everywhere(simulator, Rule.of(ConditionGroup.ALWAYS.withMinSize(5)));
        List<Slice> plain = new ArrayList<>();
        List<Slice> batched = new ArrayList<>();
        for (int i = 0; i < WARM_UP_SLICES + SLICES; i++) {
            plain.add(slice(simulator, none));
            batched.add(slice(simulator, fives));
        }
        long load = 0;
        for (int i = 0; i < 3; i++) {
            long begin = THREADS.getCurrentThreadCpuTime();
            compile(name, SimulationSettings.DEFAULT);
            load = THREADS.getCurrentThreadCpuTime() - begin;
        }
        System.out.printf(
                Locale.ROOT,
                "| `%s` | %.0f | %.0f | %.1f | %.0f | %.1f | %.0f | %d |%n",
                name,
                median(plain, Slice::floor),
                median(plain, Slice::nanos),
                median(plain, slice -> slice.nanos() / slice.floor()),
                median(batched, Slice::nanos),
                median(batched, slice -> slice.nanos() / slice.floor()),
                Math.max(median(plain, Slice::bytesPerRun), median(batched, Slice::bytesPerRun)),
                load / 1_000_000);
    }

    private static Slice slice(Simulator simulator, Policy policy) {
        double instances = 0;
        int runs = 0;
        long bytes = THREADS.getCurrentThreadAllocatedBytes();
        long begin = THREADS.getCurrentThreadCpuTime();
        long spent;
        do {
            Evaluation evaluation = simulator.evaluate(new Trial(policy, replication++, 1, Trial.Detail.KPIS));
            instances += evaluation.mean(Kpi.INSTANCES_PER_CASE) * SimulationSettings.DEFAULT.cases();
            runs++;
            spent = THREADS.getCurrentThreadCpuTime() - begin;
        } while (spent < SLICE_NANOS);
        double allocated = THREADS.getCurrentThreadAllocatedBytes() - bytes;
        return new Slice(spent / instances, floor(), allocated / runs);
    }

    private static double floor() {
        int events = 200_000;
        long begin = THREADS.getCurrentThreadCpuTime();
        for (int i = 0; i < events; i++) {
            replaceEarliest(HEAP[0] + (long) (-1e6 * Math.log(1 - RANDOM.nextDouble())));
        }
        return (double) (THREADS.getCurrentThreadCpuTime() - begin) / events;
    }

    private static void replaceEarliest(long time) {
        int hole = 0;
        for (int child = 1; child < HEAP.length; child = 2 * hole + 1) {
            if (HEAP[child + 1] < HEAP[child]) {
                child++;
            }
            if (HEAP[child] >= time) {
                break;
            }
            HEAP[hole] = HEAP[child];
            hole = child;
        }
        HEAP[hole] = time;
    }

    private static double median(List<Slice> slices, ToDoubleFunction<Slice> figure) {
        return slices.stream().skip(WARM_UP_SLICES).mapToDouble(figure).sorted().toArray()[SLICES / 2];
    }
}
