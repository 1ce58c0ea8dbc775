package io.batchfront.benchmark;

import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelReader;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.Value;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Requirement;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Corpus;
import io.batchfront.testing.Processes;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What free resources, groups, percentiles, requirements and the long run cost, as ratios of CPU time per replication. */
public final class FeatureCostBenchmark {
    private static final String EXAMPLE = "laboratory";
    private static final ConditionGroup FIVE = ConditionGroup.ALWAYS.withMinSize(5);

    private FeatureCostBenchmark() {}

    public static void main(String[] args) throws Exception {
        if (args.length == 1) {
            System.out.println(args[0].equals("groups") ? groups() : row(args[0]));
            return;
        }
        System.out.println(
                "| model | `resourceFree` | percentiles and two requirements | long run, today | long run, `minSize` 5 |");
        System.out.println("| --- | ---: | ---: | ---: | ---: |");
        for (String name : Stream.of(List.of(EXAMPLE), Corpus.MODELS, List.of("groups"))
                .flatMap(List::stream)
                .toList()) {
            System.out.print(Alternation.inOwnJvm(FeatureCostBenchmark.class, name));
        }
    }

    private static String row(String name) {
        Path folder = name.equals(EXAMPLE) ? Path.of("examples", EXAMPLE) : Corpus.ROOT.resolve(name);
        LoadedModel loaded = ModelReader.read(
                InputFile.read(folder.resolve("model.bpmn")), InputFile.read(folder.resolve("parameters.json")));
        Settings settings = name.equals(EXAMPLE)
                ? Settings.read(InputFile.read(folder.resolve("settings.json")))
                : Settings.DEFAULT;
        Scenario given = Optimizations.scenario(loaded, settings);
        Scenario plain = given.withSettings(given.settings().withLongRun(false)).withRequirements(List.of());
        Scenario longRun = plain.withSettings(plain.settings().withLongRun(true));
        Scenario asked = plain.withPercentiles(true)
                .withRequirements(List.of(
                        new Requirement(Duration.ofDays(1), 0.9, null),
                        new Requirement(Duration.ofDays(10), 0.99, given.urgent())));
        Policy today = Optimizations.baseline(loaded, settings);
        Policy fives = everywhere(plain, FIVE);

        double free = Alternation.ratios(
                List.of(run(plain, fives), run(plain, everywhere(plain, FIVE.withResourceFree()))))[1];
        double goals = Alternation.ratios(List.of(run(plain, today), run(asked, today)))[1];
        return String.format(
                Locale.ROOT,
                "| `%s` | %.2f | %.2f | %s | %s |",
                name,
                free,
                goals,
                longRun(plain, longRun, today),
                longRun(plain, longRun, fives));
    }

    private static String longRun(Scenario plain, Scenario longRun, Policy policy) {
        boolean overloaded = Simulator.compile(longRun)
                .evaluate(new Trial(policy, 0, 5, Trial.Detail.KPIS))
                .overload()
                .isPresent();
        return String.format(
                Locale.ROOT,
                "%.1f%s",
                Alternation.ratios(List.of(run(plain, policy), run(longRun, policy)))[1],
                overloaded ? " (overloaded)" : "");
    }

    /** A wait that grows with the groups keeps the batches the same size. */
    private static String groups() {
        List<IntToDoubleFunction> workloads = new ArrayList<>();
        for (int groups : new int[] {5, 500}) {
            Attribute.Source depots = new Attribute.Discrete(IntStream.range(0, groups)
                    .mapToObj(depot -> new Attribute.Outcome(new Value.Text("depot " + depot), 1.0 / groups))
                    .toList());
            SimulationModel model = Processes.process()
                    .arrivals(Processes.exponential(60))
                    .caseAttribute("depot", depots)
                    .task("Drive", Processes.exponential(30))
                    .path("start", "Drive", "end")
                    .build();
            Scenario scenario = Scenario.of(
                    model,
                    BatchOptions.DEFAULT.with(BatchOption.GROUP_BY, List.of("depot")),
                    SimulationSettings.DEFAULT.withSize(50_000, 1));
            workloads.add(run(
                    scenario,
                    new Policy(List.of(
                            Rule.of(FIVE, ConditionGroup.ALWAYS.withSinceFirst(Duration.ofMinutes(4L * groups)))))));
        }
        return String.format(
                Locale.ROOT, "%n500 groups take %.2f times as long as 5.", Alternation.ratios(workloads)[1]);
    }

    private static Policy everywhere(Scenario scenario, ConditionGroup group) {
        return new Policy(Collections.nCopies(scenario.batching().size(), Rule.of(group)));
    }

    private static IntToDoubleFunction run(Scenario scenario, Policy policy) {
        Simulator simulator = Simulator.compile(scenario);
        return replication -> simulator
                .evaluate(new Trial(policy, replication, 1, Trial.Detail.KPIS))
                .mean(Kpi.CASE_CYCLE_TIME);
    }
}
