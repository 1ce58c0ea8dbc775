package io.batchfront.benchmark;

import io.batchfront.format.InputFile;
import io.batchfront.format.ModelReader;
import io.batchfront.search.InProcessSearch;
import io.batchfront.search.Member;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.SearchWarnings;
import io.batchfront.search.strategy.auto.RoundWaits;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Attainment;
import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Requirement;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Whether the front keeps what it promises. Each model is searched at the defaults in the long run, once for each share,
 * which is required within twice the time that it takes today. Every member is then simulated under another seed, on
 * replications of its own with twenty times the cases. No figure depends on a clock. Arguments: the models, by default all.
 */
public final class PromisesBenchmark {
    private static final String EXAMPLE = "laboratory";
    private static final List<String> MODELS = List.of(EXAMPLE, "bpic2012", "bpic2017", "academic", "production");
    private static final Map<Kpi, Double> SHARES =
            new EnumMap<>(Map.of(Kpi.CASE_CYCLE_TIME_P50, 0.5, Kpi.CASE_CYCLE_TIME_P95, 0.95));
    private static final int TIMES_AS_LONG = 20;
    private static final int FRESH_REPLICATIONS = 3;

    private PromisesBenchmark() {}

    public static void main(String[] args) {
        System.out.println(
                "| model | requirement | members said to meet it | that do | time holds | cost holds | cheapest: reported | fresh | cost against today |");
        for (String name : args.length > 0 ? List.of(args) : MODELS) {
            Optimization problem = problem(name);
            Evaluation today = Simulator.compile(problem.scenario())
                    .evaluate(new Trial(
                            problem.baseline(),
                            0,
                            problem.scenario().settings().replications(),
                            Trial.Detail.WARNINGS));
            SHARES.forEach((percentile, share) -> System.out.println("| `" + name + "` | "
                    + row(
                            problem,
                            new Requirement(
                                    RoundWaits.scaled(Duration.ofSeconds((long) today.mean(percentile)), 2),
                                    share,
                                    null))));
        }
    }

    /** The example keeps its rules, costs and constraints. */
    private static Optimization problem(String name) {
        Path example = Path.of("examples", EXAMPLE);
        Optimization given = name.equals(EXAMPLE)
                ? Optimizations.resolve(
                        ModelReader.read(
                                InputFile.read(example.resolve("model.bpmn")),
                                InputFile.read(example.resolve("parameters.json"))),
                        Settings.read(InputFile.read(example.resolve("settings.json"))))
                : Optimizations.resolve(CorpusProblems.loaded(name), Settings.DEFAULT);
        return with(
                given, given.scenario().withSettings(given.scenario().settings().withLongRun(true)));
    }

    private static Optimization with(Optimization problem, Scenario scenario) {
        return new Optimization(
                scenario, problem.baseline(), problem.constraints(), problem.objectives(), SearchSettings.DEFAULT);
    }

    private static String row(Optimization problem, Requirement requirement) {
        List<Requirement> requirements = List.of(requirement);
        Scenario scenario = problem.scenario().withRequirements(requirements);
        Progress result = InProcessSearch.run(
                with(problem, scenario),
                Simulator.compile(scenario),
                Runtime.getRuntime().availableProcessors(),
                System::nanoTime,
                () -> false,
                progress -> {});
        List<Member> said = result.front().stream()
                .filter(member ->
                        Attainment.of(requirements, member.evaluation()).get(0).met())
                .toList();
        if (said.isEmpty()) {
            return requirement.words() + " | " + result.warnings().get(0).text() + " |";
        }
        Simulator longer = Simulator.compile(scenario.withSettings(scenario.settings()
                .withSize(TIMES_AS_LONG * scenario.settings().cases(), FRESH_REPLICATIONS)
                .withSeed(1000)));
        List<Evaluation> fresh = IntStream.range(0, said.size())
                .parallel()
                .mapToObj(place -> longer.evaluate(new Trial(
                        said.get(place).policy(), place * FRESH_REPLICATIONS, FRESH_REPLICATIONS, Trial.Detail.KPIS)))
                .toList();
        ToDoubleFunction<Evaluation> share = evaluation -> Objects.requireNonNull(
                Attainment.of(requirements, evaluation).get(0).share());
        int last = said.size() - 1;
        return String.format(
                Locale.ROOT,
                "%s | %d | %d | %d | %d | %s | %.1f%% | %.2f |",
                requirement.words(),
                said.size(),
                fresh.stream()
                        .filter(run -> run.overload().isEmpty() && share.applyAsDouble(run) >= requirement.share())
                        .count(),
                holding(said, fresh, problem.objectives().time()),
                holding(said, fresh, problem.objectives().cost()),
                SearchWarnings.share(
                        Attainment.of(requirements, said.get(last).evaluation()).get(0)),
                100 * share.applyAsDouble(fresh.get(last)),
                said.get(last).cost().mean() / result.baseline().cost().mean());
    }

    /** How many members report a figure that is within 3% of the fresh run's, or has it in its interval. */
    private static long holding(List<Member> members, List<Evaluation> fresh, Kpi kpi) {
        return IntStream.range(0, members.size())
                .filter(place -> {
                    Estimate reported = members.get(place).evaluation().estimate(kpi);
                    double actual = fresh.get(place).mean(kpi);
                    return Math.abs(reported.mean() - actual) <= Math.max(0.03 * actual, reported.ci95());
                })
                .count();
    }
}
