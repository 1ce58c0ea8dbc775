package io.batchfront.benchmark;

import io.batchfront.model.SimulationModel;
import io.batchfront.policy.Execution;
import io.batchfront.search.Optimization;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.StrategyKind;
import io.batchfront.search.compare.Comparison;
import io.batchfront.search.compare.Comparisons;
import io.batchfront.search.compare.Contender;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.front.Point;
import io.batchfront.search.front.ReferenceFront;
import io.batchfront.search.front.Scale;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.testing.Corpus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * All strategies on the corpus, parallel and hybrid, with the paper's objectives and three seeds. It prints the tables
 * of {@code docs/search-results.md}, which depend on no clock. Arguments: [cases replications budget [threads [models]]].
 */
public final class SearchQualityBenchmark {
    private static final List<Long> SEEDS = List.of(1L, 2L, 3L);

    private final List<Contender> contenders = new ArrayList<>();
    private final Contender auto;
    private final Contender fifth;
    private final Map<String, Comparison> settings = new LinkedHashMap<>();

    private SearchQualityBenchmark(int budget) {
        contenders.addAll(Contender.all(budget));
        auto = contenders.get(0);
        fifth = new Contender(StrategyKind.AUTO, true, budget / 5);
        contenders.add(1, fifth);
    }

    public static void main(String[] args) {
        SimulationSettings size = SimulationSettings.DEFAULT.withSize(
                CorpusProblems.argument(args, 0, 1000), CorpusProblems.argument(args, 1, 2));
        int threads = CorpusProblems.argument(args, 3, Runtime.getRuntime().availableProcessors());
        SearchQualityBenchmark benchmark = new SearchQualityBenchmark(CorpusProblems.argument(args, 2, 1000));
        System.out.println("| setting | " + benchmark.cells(contender -> contender.name() + " " + contender.budget()));
        for (String name : args.length > 4 ? List.of(args[4].split(",")) : Corpus.MODELS) {
            SimulationModel model = CorpusProblems.model(name);
            for (Execution execution : List.of(Execution.PARALLEL, Execution.HYBRID)) {
                benchmark.run(
                        name + ", " + execution.name().toLowerCase(Locale.ROOT),
                        CorpusProblems.of(model, execution, size, CorpusProblems.PAPER, SearchSettings.DEFAULT),
                        threads);
            }
        }
        benchmark.printMeans();
        benchmark.printVerdicts();
    }

    private void run(String setting, Optimization problem, int threads) {
        Comparison comparison = new Comparisons(problem, threads, System::nanoTime, (seed, contender, evaluated) -> {})
                .run(contenders, SEEDS);
        settings.put(setting, comparison);
        System.out.println("| " + setting + " | " + cells(contender -> format(hypervolume(comparison, contender))));
        System.err.println("  " + setting + ": joint fronts, guided then unguided: distance "
                + format(joint(comparison, true, ReferenceFront::averagedHausdorffDistance)) + " "
                + format(joint(comparison, false, ReferenceFront::averagedHausdorffDistance)) + ", purity "
                + format(joint(comparison, true, ReferenceFront::purity)) + " "
                + format(joint(comparison, false, ReferenceFront::purity)));
    }

    private void printMeans() {
        printMean("hypervolume", Comparison.Indicators::hypervolume);
        printMean("purity", Comparison.Indicators::purity);
        printMean("contribution", Comparison.Indicators::contribution);
        printMean("Hausdorff distance", Comparison.Indicators::hausdorffDistance);
        printMean("policies tried", Comparison.Indicators::evaluated);
    }

    private void printMean(String name, ToDoubleFunction<Comparison.Indicators> indicator) {
        System.out.println("| mean " + name + " | "
                + cells(contender -> format(settings.values().stream()
                        .mapToDouble(comparison -> indicator.applyAsDouble(comparison.mean(contender)))
                        .average()
                        .orElseThrow())));
    }

    private void printVerdicts() {
        count(
                "auto has the highest hypervolume",
                comparison -> hypervolume(comparison, auto)
                        > best(comparison, other -> other.strategy() != StrategyKind.AUTO));
        count(
                "auto with a fifth of the budget matches the best of the six",
                comparison -> hypervolume(comparison, fifth)
                        >= best(comparison, other -> other.strategy().isFromThePaper()));
        for (Contender unguided : contenders) {
            if (!unguided.guided()) {
                Contender guided = new Contender(unguided.strategy(), true, unguided.budget());
                count(
                        "guided " + guided.name() + " has more hypervolume than unguided",
                        comparison -> hypervolume(comparison, guided) > hypervolume(comparison, unguided));
            }
        }
        count(
                "the joint guided front is nearer to the reference",
                comparison -> joint(comparison, true, ReferenceFront::averagedHausdorffDistance)
                        < joint(comparison, false, ReferenceFront::averagedHausdorffDistance));
        count(
                "the joint guided front is purer",
                comparison -> joint(comparison, true, ReferenceFront::purity)
                        > joint(comparison, false, ReferenceFront::purity));
        count(
                "the joint guided front contributes more",
                comparison -> joint(comparison, true, ReferenceFront::contribution)
                        > joint(comparison, false, ReferenceFront::contribution));
    }

    /** The paper's comparison: three strategies' fronts joined, against the union of the six variants alone. */
    private static double joint(
            Comparison comparison, boolean guided, BiFunction<ReferenceFront, List<Point>, Double> indicator) {
        return comparison.seedResults().stream()
                .mapToDouble(seedResult -> {
                    Point baseline = seedResult.baseline();
                    ReferenceFront reference = new ReferenceFront(
                            List.of(joined(seedResult, true), joined(seedResult, false)),
                            baseline,
                            new Scale(baseline.time(), baseline.cost()));
                    return indicator.apply(reference, joined(seedResult, guided));
                })
                .average()
                .orElseThrow();
    }

    private static List<Point> joined(Comparison.SeedResult seedResult, boolean guided) {
        return ParetoFront.of(seedResult.runs().stream()
                .filter(run -> run.contender().strategy().isFromThePaper()
                        && run.contender().guided() == guided)
                .flatMap(run -> run.front().stream())
                .toList());
    }

    private void count(String claim, Predicate<Comparison> holds) {
        System.out.println(
                claim + ": " + settings.values().stream().filter(holds).count() + " of " + settings.size());
    }

    private double best(Comparison comparison, Predicate<Contender> among) {
        return contenders.stream()
                .filter(among)
                .mapToDouble(other -> hypervolume(comparison, other))
                .max()
                .orElseThrow();
    }

    private static double hypervolume(Comparison comparison, Contender contender) {
        return comparison.mean(contender).hypervolume();
    }

    private String cells(Function<Contender, String> cell) {
        return contenders.stream().map(cell).collect(Collectors.joining(" | ", "", " |"));
    }

    private static String format(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }
}
