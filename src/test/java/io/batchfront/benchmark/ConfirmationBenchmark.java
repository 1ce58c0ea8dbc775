package io.batchfront.benchmark;

import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Execution;
import io.batchfront.search.InProcessSearch;
import io.batchfront.search.Member;
import io.batchfront.search.Objectives;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.StrategyKind;
import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Corpus;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Whether reported fronts hold up. Every member is simulated again under another seed, on five
 * replications of its own. Arguments: [cases replications budget [threads]].
 */
public final class ConfirmationBenchmark {

    private ConfirmationBenchmark() {}

    public static void main(String[] args) {
        SimulationSettings size = SimulationSettings.DEFAULT.withSize(
                CorpusProblems.argument(args, 0, 500), CorpusProblems.argument(args, 1, 2));
        SearchSettings search = CorpusProblems.search(StrategyKind.AUTO, CorpusProblems.argument(args, 2, 1000));
        int threads = CorpusProblems.argument(args, 3, Runtime.getRuntime().availableProcessors());
        System.out.println(
                "| model | members | time overlaps | cost overlaps | time against reported | time against the search's own | conditions per policy |");
        for (String name : Corpus.MODELS) {
            Optimization problem = CorpusProblems.of(
                    CorpusProblems.model(name), Execution.PARALLEL, size, CorpusProblems.PAPER, search);
            System.out.println(row(name, problem, threads));
        }
    }

    private static String row(String name, Optimization problem, int threads) {
        Scenario scenario = problem.scenario();
        Simulator simulator = Simulator.compile(scenario);
        Simulator other = Simulator.compile(new Scenario(
                scenario.model(), scenario.batching(), scenario.settings().withSeed(1000)));
        int replications = SimulationSettings.DEFAULT.replications();
        AtomicInteger runs = new AtomicInteger();
        Function<Member, Evaluation> again = member -> other.evaluate(
                new Trial(member.policy(), replications * runs.getAndIncrement(), replications, Trial.Detail.KPIS));
        Progress[] explored = new Progress[1];
        // A clock that leaps makes the listener hear of every round.
        AtomicLong seconds = new AtomicLong();
        Progress last = InProcessSearch.run(
                problem,
                simulator,
                threads,
                () -> seconds.incrementAndGet() * 1_000_000_000,
                () -> false,
                progress -> explored[0] = progress);
        List<Member> front = last.front();
        List<Evaluation> independent = front.stream().map(again).toList();
        List<Member> unconfirmed = explored[0].front();
        Objectives objectives = problem.objectives();
        return String.format(
                Locale.ROOT,
                "| %s | %d | %d | %d | %+.1f%% | %+.1f%% | %.1f to %.1f |",
                name,
                front.size(),
                IntStream.range(0, front.size())
                        .filter(i ->
                                overlap(front.get(i).time(), independent.get(i).estimate(objectives.time())))
                        .count(),
                IntStream.range(0, front.size())
                        .filter(i ->
                                overlap(front.get(i).cost(), independent.get(i).estimate(objectives.cost())))
                        .count(),
                medianChange(front, independent, objectives.time()),
                medianChange(unconfirmed, unconfirmed.stream().map(again).toList(), objectives.time()),
                conditions(unconfirmed),
                conditions(front));
    }

    private static boolean overlap(Estimate a, Estimate b) {
        return Math.abs(a.mean() - b.mean()) <= a.ci95() + b.ci95();
    }

    private static double medianChange(List<Member> reported, List<Evaluation> independent, Kpi time) {
        double[] changes = IntStream.range(0, reported.size())
                .mapToDouble(i -> 100
                        * (independent.get(i).mean(time)
                                        / reported.get(i).time().mean()
                                - 1))
                .sorted()
                .toArray();
        return (changes[changes.length / 2] + changes[(changes.length - 1) / 2]) / 2;
    }

    private static double conditions(List<Member> front) {
        return front.stream()
                .mapToInt(member -> ConditionKind.count(member.policy()))
                .average()
                .orElseThrow();
    }
}
