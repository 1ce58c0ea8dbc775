package io.batchfront.cli.command;

import io.batchfront.cli.option.CommonOptions;
import io.batchfront.cli.option.Inputs;
import io.batchfront.cli.option.ModelArguments;
import io.batchfront.cli.option.OutputFile;
import io.batchfront.cli.option.OutputFiles;
import io.batchfront.cli.terminal.ProgressDisplay;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.Suggestions;
import io.batchfront.model.InputException;
import io.batchfront.model.LogFit;
import io.batchfront.report.ComparisonReport;
import io.batchfront.search.Optimization;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.compare.Comparison;
import io.batchfront.search.compare.Comparisons;
import io.batchfront.search.compare.Contender;
import io.batchfront.simulation.SimulationSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        header = "Runs several strategies, and measures their fronts against each other.",
        description =
                "Every strategy runs with every budget and seed. The default is 27 searches, so start with a small budget.",
        footer = {
            "  batchfront compare model.bpmn parameters.json --budget 1000",
            "  batchfront compare log.csv --strategies auto,hillClimbing,hillClimbing-unguided",
            "  batchfront compare log.csv --budgets 200,1000 --seeds 1,2,3,4,5 --out runs.csv"
        })
final class CompareCommand extends Subcommand {
    private static final int DEFAULT_SEEDS = 3;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private ModelArguments model = new ModelArguments();

    @Mixin
    private CommonOptions common = new CommonOptions();

    @Option(
            names = "--strategies",
            split = ",",
            paramLabel = "NAME",
            description = "Strategies, each with -unguided if wanted (default: all, the paper's three both ways).")
    private List<String> strategies = new ArrayList<>();

    @Option(names = "--budgets", split = ",", paramLabel = "N", description = "Budgets (default: the one of --budget).")
    private List<Integer> budgets = new ArrayList<>();

    @Option(
            names = "--seeds",
            split = ",",
            paramLabel = "N",
            description = "Seeds (default: the one of --seed and the next two).")
    private List<Long> seeds = new ArrayList<>();

    @Option(names = "--csv", description = "Print one CSV row for each run.")
    private boolean csv;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write the result to a .csv, .json or .txt file.")
    private List<Path> out = new ArrayList<>();

    @Override
    void run() {
        if (csv && common.json()) {
            throw new InputException(
                    "--csv", "expected either --csv or --json, but found both; --out writes the other");
        }
        Inputs inputs = Inputs.read(model, common, terminal());
        OutputFiles files = new OutputFiles(inputs.paths());
        List<BiConsumer<Comparison, @Nullable LogFit>> writers =
                out.stream().map(path -> writer(files, path)).toList();
        Optimization problem = inputs.optimization();
        Comparison comparison = compare(problem, contenders(problem), seeds(problem));
        LogFit fit = inputs.model().fit();
        terminal().warn(comparison.warnings());
        if (common.json()) {
            terminal().printJson(ComparisonReport.json(comparison, fit));
        } else {
            terminal()
                    .print(
                            csv
                                    ? ComparisonReport.csv(comparison)
                                    : ComparisonReport.text(
                                            comparison, fit, terminal().width()));
        }
        writers.forEach(writer -> writer.accept(comparison, fit));
    }

    private Comparison compare(Optimization problem, List<Contender> contenders, List<Long> allSeeds) {
        long perSeed = contenders.stream().mapToLong(Contender::budget).sum();
        try (ProgressDisplay display = new ProgressDisplay(terminal())) {
            Comparisons.Listener listener = (seed, contender, evaluated) -> {
                long before = contenders.subList(0, contenders.indexOf(contender)).stream()
                        .mapToLong(Contender::budget)
                        .sum();
                display.show(
                        "Comparing",
                        allSeeds.indexOf(seed) * perSeed + before + evaluated,
                        allSeeds.size() * perSeed,
                        contender.name());
            };
            return new Comparisons(problem, common.threads(), System::nanoTime, listener).run(contenders, allSeeds);
        }
    }

    private List<Contender> contenders(Optimization problem) {
        SearchSettings search = problem.search();
        SimulationSettings size = problem.scenario().settings();
        Set<Contender> contenders = new LinkedHashSet<>();
        for (int budget : budgets.isEmpty() ? List.of(search.budget()) : budgets) {
            if (budget < 1) {
                throw new InputException("--budgets", "expected whole numbers from 1, but found " + budget);
            }
            try {
                ConfiguredLimits.get().checkWork(size.cases(), size.replications(), budget);
            } catch (InputException e) {
                throw e.within("--budgets");
            }
            strategies.forEach(name -> contenders.add(named(name.strip(), budget)));
            if (Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--strategy")) {
                contenders.add(new Contender(search.strategy(), search.guided(), budget));
            } else if (strategies.isEmpty()) {
                contenders.addAll(Contender.all(budget));
            }
        }
        return List.copyOf(contenders);
    }

    private static Contender named(String name, int budget) {
        List<Contender> known = Contender.all(budget);
        List<String> names = known.stream().map(Contender::name).toList();
        return known.stream()
                .filter(contender -> contender.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--strategies",
                        "expected one of " + String.join(", ", names) + ", but found " + Suggestions.quoted(name)
                                + Suggestions.hint(name, names)));
    }

    private List<Long> seeds(Optimization problem) {
        long first = problem.scenario().settings().seed();
        return seeds.isEmpty()
                ? LongStream.range(0, DEFAULT_SEEDS)
                        .mapToObj(offset -> first + offset)
                        .toList()
                : seeds.stream().distinct().toList();
    }

    private BiConsumer<Comparison, @Nullable LogFit> writer(OutputFiles files, Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        BiFunction<Comparison, @Nullable LogFit, String> format = switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "csv" -> (comparison, fit) -> ComparisonReport.csv(comparison);
            case "json" -> ComparisonReport::json;
            case "txt" -> (comparison, fit) -> ComparisonReport.text(comparison, fit, Integer.MAX_VALUE) + "\n";
            default -> throw new InputException("--out " + path, "expected a name that ends in .csv, .json or .txt");
        };
        OutputFile file = files.claim("--out", path);
        return (comparison, fit) -> file.write(format.apply(comparison, fit));
    }
}
