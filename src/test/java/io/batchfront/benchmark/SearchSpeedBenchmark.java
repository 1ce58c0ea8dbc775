package io.batchfront.benchmark;

import io.batchfront.model.SimulationModel;
import io.batchfront.policy.Execution;
import io.batchfront.search.InProcessSearch;
import io.batchfront.search.Optimization;
import io.batchfront.search.Round;
import io.batchfront.search.Search;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.Searches;
import io.batchfront.search.StrategyKind;
import io.batchfront.search.compare.Contender;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a search costs beyond its simulations. Arguments: PART [model [budget]], where PART is {@code threads} (wall time
 * on two threads and on one), {@code cpu} (each strategy against its bare simulations) or {@code scale} (ten times the
 * budget; give it a 512 MB heap).
 */
public final class SearchSpeedBenchmark {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    /** One in this many of the budget's trials is run again, bare. */
    private static final int SAMPLE = 5;

    private static final int PAIRS = 7;

    private SearchSpeedBenchmark() {}

    public static void main(String[] args) {
        String part = args.length > 0 ? args[0] : "threads";
        SimulationModel model = CorpusProblems.model(args.length > 1 ? args[1] : "bpic2012");
        int budget = CorpusProblems.argument(args, 2, SearchSettings.DEFAULT.budget());
        wallSeconds(problem(model, SimulationSettings.DEFAULT, auto(300)), 2);
        switch (part) {
            case "threads" -> threads(problem(model, SimulationSettings.DEFAULT, auto(budget)));
            case "cpu" ->
                Contender.all(budget).stream()
                        .filter(contender -> contender.guided()
                                && (contender.strategy().isFromThePaper() || contender.strategy() == StrategyKind.AUTO))
                        .forEach(contender -> cpu(contender, problem(model, SimulationSettings.DEFAULT, contender)));
            case "scale" -> scale(model, budget);
            default -> throw new IllegalArgumentException("expected threads, cpu or scale, but found " + part);
        }
    }

    /** The first search shares its cores with the JIT compiler, so it is left out of the ratio. */
    private static void threads(Optimization problem) {
        System.out.printf(
                Locale.ROOT,
                "%d policies: %.1f s on two threads the first time%n",
                problem.search().budget(),
                wallSeconds(problem, 2));
        double[] ratios = new double[PAIRS];
        for (int pair = 0; pair < PAIRS; pair++) {
            Duration before = processCpu();
            double two = wallSeconds(problem, 2);
            double busy = processCpu().minus(before).toMillis() / 1e3 / two;
            double one = wallSeconds(problem, 1);
            ratios[pair] = one / two;
            System.out.printf(
                    Locale.ROOT,
                    "%.1f s on two threads, with %.2f cores busy, and %.1f s on one: %.2fx%n",
                    two,
                    busy,
                    one,
                    ratios[pair]);
        }
        Arrays.sort(ratios);
        System.out.printf(Locale.ROOT, "median: %.2fx%n", ratios[PAIRS / 2]);
    }

    private static Duration processCpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    /** With short simulations, so that whatever grows with the budget stands out. */
    private static void scale(SimulationModel model, int budget) {
        for (int policies : List.of(budget, 10 * budget)) {
            Optimization problem = problem(model, SimulationSettings.DEFAULT.withSize(500, 2), auto(policies));
            System.out.printf(
                    Locale.ROOT,
                    "%d policies: %.0f µs each, in a heap of %d MB%n",
                    policies,
                    1e6 * wallSeconds(problem, 2) / policies,
                    Runtime.getRuntime().maxMemory() >> 20);
        }
    }

    /** All on this thread, so that its CPU clock tells the parts apart. */
    private static void cpu(Contender contender, Optimization problem) {
        Simulator simulator = Simulator.compile(problem.scenario());
        Search search = Searches.start(problem, simulator);
        Deque<Round> open = new ArrayDeque<>();
        long deciding = 0;
        long exploring = 0;
        long finishing = 0;
        long bare = 0;
        int sampled = 0;
        int seen = 0;
        while (!search.isFinished()) {
            deciding += cpuNanos(() -> Stream.generate(search::ask)
                    .takeWhile(Optional::isPresent)
                    .forEach(round -> open.add(round.get())));
            if (search.isFinished()) {
                break;
            }
            List<Evaluation> evaluations = new ArrayList<>();
            for (Trial trial : open.remove().trials()) {
                long nanos = cpuNanos(() -> evaluations.add(simulator.evaluate(trial)));
                boolean budgeted = trial.firstReplication() == 0;
                exploring += budgeted ? nanos : 0;
                finishing += budgeted ? 0 : nanos;
                if (budgeted && seen++ % SAMPLE == 0) {
                    bare += cpuNanos(() ->
                            simulator.evaluate(new Trial(trial.policy(), 0, trial.replications(), Trial.Detail.KPIS)));
                    sampled++;
                }
            }
            deciding += cpuNanos(() -> search.tell(evaluations));
        }
        double allBare = (double) bare / sampled * seen;
        System.out.printf(
                Locale.ROOT,
                "%s, %d policies: bare simulation %.0f µs each, ask and tell %.0f µs; the search takes %.2fx its bare simulations, or %.2fx with simplification and confirmation%n",
                contender.name(),
                seen,
                allBare / seen / 1000,
                deciding / 1000.0 / seen,
                (exploring + deciding) / allBare,
                (exploring + deciding + finishing) / allBare);
    }

    private static long cpuNanos(Runnable work) {
        long before = THREADS.getCurrentThreadCpuTime();
        work.run();
        return THREADS.getCurrentThreadCpuTime() - before;
    }

    private static double wallSeconds(Optimization problem, int threads) {
        long before = System.nanoTime();
        InProcessSearch.run(
                problem, Simulator.compile(problem.scenario()), threads, System::nanoTime, () -> false, progress -> {});
        return (System.nanoTime() - before) / 1e9;
    }

    private static Contender auto(int budget) {
        return new Contender(StrategyKind.AUTO, true, budget);
    }

    private static Optimization problem(SimulationModel model, SimulationSettings size, Contender contender) {
        return CorpusProblems.of(
                model, Execution.PARALLEL, size, CorpusProblems.DEFAULT, contender.applyTo(SearchSettings.DEFAULT));
    }
}
