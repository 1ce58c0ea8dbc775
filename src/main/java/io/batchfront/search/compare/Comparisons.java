package io.batchfront.search.compare;

import io.batchfront.policy.Policy;
import io.batchfront.search.InProcessSearch;
import io.batchfront.search.Objectives;
import io.batchfront.search.Optimization;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.TrialExecutor;
import io.batchfront.search.explore.Exploration;
import io.batchfront.search.finish.Confirmation;
import io.batchfront.search.finish.Experiment;
import io.batchfront.search.finish.FinishingPlan;
import io.batchfront.search.front.Point;
import io.batchfront.search.front.ReferenceFront;
import io.batchfront.search.space.Candidate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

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
                FinishingPlan.confirmations(problem, false),
                seeds.stream().map(seed -> seedResult(contenders, seed)).toList());
    }

    private Comparison.SeedResult seedResult(List<Contender> contenders, long seed) {
        Scenario given = problem.scenario();
        Scenario scenario =
                new Scenario(given.model(), given.batching(), given.settings().withSeed(seed));
        Simulator simulator = Simulator.compile(scenario);
        Experiment fresh = new Experiment(
                FinishingPlan.firstConfirmation(scenario.settings().replications()),
                FinishingPlan.confirmations(problem, false),
                Trial.Detail.KPIS);
        fresh.add(problem.baseline());
        try (TrialExecutor pool = new TrialExecutor(simulator, threads)) {
            List<Exploration> searches = new ArrayList<>();
            for (Contender contender : contenders) {
                SearchSettings settings = contender.applyTo(problem.search());
                Exploration search = new Exploration(
                        new Optimization(
                                scenario, problem.baseline(), problem.constraints(), problem.objectives(), settings),
                        simulator);
                InProcessSearch.drive(
                        search,
                        settings.timeLimit(),
                        pool,
                        nanoClock,
                        () -> false,
                        progress -> listener.running(seed, contender, progress.evaluated()));
                members(search).forEach(fresh::add);
                searches.add(search);
            }
            fresh.answer(pool.submit(fresh.trials()).join());
            return measure(seed, contenders, searches, fresh);
        }
    }

    private static List<Policy> members(Exploration search) {
        return search.finalists(FinishingPlan.MAX_MEMBERS);
    }

    private Comparison.SeedResult measure(
            long seed, List<Contender> contenders, List<Exploration> searches, Experiment fresh) {
        Objectives objectives = problem.objectives();
        Evaluation baseline = fresh.of(problem.baseline());
        List<List<Candidate>> fronts = searches.stream()
                .map(search -> Confirmation.survivors(members(search), fresh, objectives))
                .toList();
        List<List<Point>> points = fronts.stream()
                .map(front -> front.stream().map(Point::of).toList())
                .toList();
        ReferenceFront reference = new ReferenceFront(points, objectives.of(baseline), objectives.scale(baseline));
        List<Comparison.Run> runs = new ArrayList<>();
        for (int index = 0; index < contenders.size(); index++) {
            List<Point> front = points.get(index);
            Comparison.Indicators indicators = new Comparison.Indicators(
                    searches.get(index).evaluated(),
                    front.size(),
                    reference.hypervolume(front),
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
                searches.get(0).progress().warnings());
    }

    private static double cycleTimeGain(Evaluation baseline, List<Candidate> front) {
        return baseline.mean(Kpi.CASE_SPAN)
                - front.stream()
                        .mapToDouble(member -> member.evaluation().mean(Kpi.CASE_SPAN))
                        .min()
                        .orElseThrow();
    }
}
