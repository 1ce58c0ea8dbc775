package io.batchfront.benchmark;

import io.batchfront.testing.Corpus;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The simulator's CPU against that of the built release in {@code BATCHFRONT_RELEASE}, on models that use nothing new. Both
 * run in one JVM. How a JVM happens to compile them varies, so each figure is the median of three JVMs.
 */
public final class SimulatorReleaseBenchmark {
    private static final int JVMS = 3;

    private SimulatorReleaseBenchmark() {}

    public static void main(String[] args) throws Exception {
        if (args.length == 2 && args[0].equals("--one")) {
            measure(args[1]);
            return;
        }
        System.out.println("| model | no policy | `minSize` 5 |");
        System.out.println("| --- | ---: | ---: |");
        for (String model : args.length == 0 ? Corpus.MODELS : List.of(args)) {
            double[][] ratios = new double[2][JVMS];
            for (int jvm = 0; jvm < JVMS; jvm++) {
                String[] words = Alternation.inOwnJvm(SimulatorReleaseBenchmark.class, "--one", model)
                        .strip()
                        .split(" ", -1);
                ratios[0][jvm] = Double.parseDouble(words[0]);
                ratios[1][jvm] = Double.parseDouble(words[1]);
            }
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.2f | %.2f |%n",
                    model,
                    Alternation.median(ratios[0]),
                    Alternation.median(ratios[1]));
        }
    }

    private static void measure(String model) throws Exception {
        Path folder = Corpus.ROOT.resolve(model);
        try (URLClassLoader release = release()) {
            List<IntToDoubleFunction> workloads = new ArrayList<>();
            for (int minSize : new int[] {0, 5}) {
                IntToDoubleFunction theirs = (IntToDoubleFunction) release.loadClass(SimulatorWorkload.class.getName())
                        .getConstructor(Path.class, int.class)
                        .newInstance(folder, minSize);
                IntToDoubleFunction ours = new SimulatorWorkload(folder, minSize);
                if (IntStream.range(0, 20)
                        .anyMatch(
                                replication -> theirs.applyAsDouble(replication) != ours.applyAsDouble(replication))) {
                    throw new IllegalStateException(
                            "expected the release's figures to the bit on " + model + ", but found others");
                }
                workloads.addAll(List.of(theirs, ours));
            }
            double[] ratios = Alternation.ratios(workloads);
            System.out.printf(Locale.ROOT, "%.3f %.3f%n", ratios[1], ratios[3] / ratios[2]);
        }
    }

    private static URLClassLoader release() throws IOException {
        Path checkout = Path.of(Objects.requireNonNull(
                System.getenv("BATCHFRONT_RELEASE"), "set BATCHFRONT_RELEASE to a built checkout of the release"));
        List<URL> path = new ArrayList<>(List.of(
                checkout.resolve("target/classes").toUri().toURL(),
                SimulatorWorkload.class.getProtectionDomain().getCodeSource().getLocation()));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (entry.endsWith(".jar")) {
                path.add(Path.of(entry).toUri().toURL());
            }
        }
        return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
