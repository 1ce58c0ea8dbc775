package io.batchfront.benchmark;

import io.batchfront.benchmark.prediction.Prediction;
import io.batchfront.benchmark.prediction.RandomSites;
import io.batchfront.benchmark.prediction.Site;
import io.batchfront.benchmark.prediction.Sites;
import io.batchfront.discovery.log.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Writes the log of each site whose truth is known, searches on the model that is discovered from it, and runs the advice
 * at the true site. The arguments choose among {@code named}, {@code random} and {@code held-out} sites; the last are
 * not to be looked at while discovery is being changed. The figures do not depend on the machine.
 */
public final class PredictionBenchmark {
    private static final double TOLERATED = 0.2;

    private PredictionBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println(
                "| site | today | median | worst | policies within 20% | worst once assumptions are settled |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
        for (String set : arguments.length > 0 ? List.of(arguments) : List.of("named", "random", "held-out")) {
            List<Double> today = new ArrayList<>();
            List<Double> all = new ArrayList<>();
            List<Double> allSettled = new ArrayList<>();
            for (Site site : sites(set)) {
                Prediction prediction = Prediction.at(site, false);
                List<Double> errors = prediction.errors();
                IntStream.range(0, errors.size())
                        .filter(at -> !set.equals("held-out") && Math.abs(errors.get(at)) > TOLERATED)
                        .forEach(at -> System.err.printf(
                                Locale.ROOT,
                                "%s: %+.0f%% for %s%n",
                                site.name(),
                                100 * errors.get(at),
                                prediction.policies().get(at)));
                // Only a site that misses the target is searched again.
                List<Double> settled = Sample.of(errors, Math::abs).quantile(1) > TOLERATED
                        ? Prediction.at(site, true).errors()
                        : errors;
                print(site.name(), errors.subList(0, 1), errors, settled);
                allSettled.addAll(settled);
                today.add(errors.get(0));
                all.addAll(errors);
            }
            print("all " + set + " sites", today, all, allSettled);
        }
    }

    private static List<Site> sites(String set) {
        return switch (set) {
            case "named" -> Sites.all();
            case "random" ->
                IntStream.of(0, 100, 200)
                        .flatMap(base -> IntStream.rangeClosed(base + 1, base + 16))
                        .mapToObj(RandomSites::of)
                        .toList();
            case "held-out" ->
                IntStream.rangeClosed(301, 316).mapToObj(RandomSites::of).toList();
            default -> throw new IllegalArgumentException("expected named, random or held-out, but found " + set);
        };
    }

    private static void print(String name, List<Double> today, List<Double> all, List<Double> settled) {
        Sample errors = Sample.of(all, Math::abs);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f%% | %.1f%% | %.1f%% | %d of %d | %.1f%% |%n",
                name,
                100 * Sample.of(today, Math::abs).median(),
                100 * errors.median(),
                100 * errors.quantile(1),
                all.stream().filter(error -> Math.abs(error) <= TOLERATED).count(),
                all.size(),
                100 * Sample.of(settled, Math::abs).quantile(1));
    }
}
