package io.batchfront.search.compare;

import io.batchfront.policy.Policy;
import io.batchfront.search.InProcessSearch;
import io.batchfront.search.Objectives;
import io.batchfront.search.Optimization;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.Searches;
import io.batchfront.search.TrialExecutor;
import io.batchfront.search.explore.Archive;
import io.batchfront.search.front.Point;
import io.batchfront.search.front.ReferenceFront;
import io.batchfront.search.phase.Breadth;
import io.batchfront.search.phase.OpenRounds;
import io.batchfront.search.phase.ReplicationSet;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Runs contenders on one problem, and measures their fronts against each other on replications that none has seen. */
public final class Comparisons {

    /** Hears how far each search is. */
    public interface Listener {
        void running(long seed, Contender contender, int evaluated);
    }

    private final Optimization problem;
    private final int threads;
    private final LongSupplier nanoClock;
    private final Listener listener;

    public Comparisons(Optimization problem, int threads, LongSupplier nanoClock, Listener listener) {
        this.problem = problem;
        this.threads = threads;
        this.nanoClock = nanoClock;
        this.listener = listener;
    }

    public Comparison run(List<Contender> contenders, List<Long> seeds) {
        return new Comparison(
                problem.objectives(),
                replications(),
                seeds.stream().map(seed -> seedResult(contenders, seed)).toList());
    }

    private Comparison.SeedResult seedResult(List<Contender> contenders, long seed) {
        Scenario given = problem.scenario();
        Scenario scenario = given.withSettings(given.settings().withSeed(seed));
        Simulator simulator = Simulator.compile(scenario);

        try (TrialExecutor pool = new TrialExecutor(simulator, threads)) {
            List<SearchState> searches = new ArrayList<>();
            for (Contender contender : contenders) {
                SearchSettings settings = contender.applyTo(problem.search());
                SearchState search = new SearchState(
                        new Optimization(
                                scenario,
                                problem.baseline(),
                                problem.constraints(),
                                problem.objectives(),
                                settings,
                                problem.alternatives()),
                        Breadth.of(simulator.instancesPerReplication()));
                InProcessSearch.drive(
                        Searches.explore(search, simulator),
                        settings.timeLimit(),
                        pool,
                        nanoClock,
                        () -> false,
                        progress -> listener.running(seed, contender, progress.evaluated()));

                searches.add(search);
            }
            OpenRounds rounds = new OpenRounds(Breadth.LIGHT);
            ReplicationSet fresh = new ReplicationSet(rounds, SearchState.firstConfirmation(problem));
            fresh.have(List.of(problem.baseline()), replications());
            searches.forEach(search -> fresh.have(members(search), replications()));
            rounds.answer(pool.run(rounds.send().orElseThrow().trials()));
            return measure(seed, contenders, searches, fresh);
        }
    }

    private int replications() {
        return problem.confirmationReplications();
    }

    private static List<Policy> members(SearchState search) {
        return search.archive().front().isEmpty()
                ? List.of(search.start())
                : Candidate.policies(search.archive().finalists(Archive.MAX_MEMBERS));
    }

    private Comparison.SeedResult measure(
            long seed, List<Contender> contenders, List<SearchState> searches, ReplicationSet fresh) {
        Objectives objectives = problem.objectives();
        Evaluation baseline = fresh.of(problem.baseline(), replications());
        List<List<Candidate>> fronts = searches.stream()
                .map(search -> SearchState.front(members(search).stream()
                        .map(policy -> search.judged(policy, fresh.of(policy, replications())))
                        .toList()))
                .toList();
        List<List<Point>> points = fronts.stream()
                .map(front -> front.stream().map(Point::of).toList())
                .toList();
        // A front that misses a requirement must not win by it over one that does not.
        boolean anyFeasible = fronts.stream().anyMatch(front -> front.get(0).violation() == 0);
        IntPredicate counts = index -> !anyFeasible || fronts.get(index).get(0).violation() == 0;
        ReferenceFront reference = new ReferenceFront(
                IntStream.range(0, points.size())
                        .filter(counts)
                        .mapToObj(points::get)
                        .toList(),
                objectives.of(baseline),
                objectives.scale(baseline));
        List<Comparison.Run> runs = new ArrayList<>();
        for (int index = 0; index < contenders.size(); index++) {
            List<Point> front = points.get(index);
            Comparison.Indicators indicators = new Comparison.Indicators(
                    searches.get(index).archive().evaluated(),
                    front.size(),
                    counts.test(index) ? reference.hypervolume(front) : 0,
                    reference.averagedHausdorffDistance(front),
                    reference.purity(front),
                    reference.contribution(front),
                    cycleTimeGain(baseline, fronts.get(index)));
            runs.add(new Comparison.Run(contenders.get(index), front, indicators));
        }
        return new Comparison.SeedResult(
                seed,
                objectives.of(baseline),
                reference.referencePoint(),
                reference.points(),
                List.copyOf(runs),
                List.copyOf(searches.get(0).warnings()));
    }

    private static double cycleTimeGain(Evaluation baseline, List<Candidate> front) {
        return baseline.mean(Kpi.CASE_SPAN)
                - front.stream()
                        .mapToDouble(member -> member.evaluation().mean(Kpi.CASE_SPAN))
                        .min()
                        .orElseThrow();
    }
}
