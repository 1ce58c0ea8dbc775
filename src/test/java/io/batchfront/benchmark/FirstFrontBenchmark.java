package io.batchfront.benchmark;

import io.batchfront.format.LoadedModel;
import io.batchfront.search.InProcessSearch;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Simulator;
import io.batchfront.testing.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The seconds from a model's being read to the first front that offers a choice, at the defaults. Each corpus model gets
 * a JVM of its own, since a cold one is what users wait for.
 */
public final class FirstFrontBenchmark {
    private FirstFrontBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length > 0) {
            measure(args[0]);
            return;
        }
        for (String name : Corpus.MODELS) {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            new ProcessBuilder(
                            java,
                            "-cp",
                            System.getProperty("java.class.path"),
                            FirstFrontBenchmark.class.getName(),
                            name)
                    .inheritIO()
                    .start()
                    .waitFor();
        }
    }

    private static void measure(String name) {
        LoadedModel model = CorpusProblems.loaded(name);
        long began = System.nanoTime();
        Optimization problem = Optimizations.resolve(model, Settings.DEFAULT);
        AtomicBoolean shown = new AtomicBoolean();
        Progress first = InProcessSearch.run(
                problem,
                Simulator.compile(problem.scenario()),
                Runtime.getRuntime().availableProcessors(),
                System::nanoTime,
                shown::get,
                progress -> shown.set(progress.front().size() > 1));
        System.out.printf(
                Locale.ROOT,
                "%s: %d members after %.2f s%n",
                name,
                first.front().size(),
                (System.nanoTime() - began) / 1e9);
    }
}
