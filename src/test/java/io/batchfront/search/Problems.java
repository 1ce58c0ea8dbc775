package io.batchfront.search;

import static io.batchfront.testing.Processes.exponential;

import io.batchfront.model.SimulationModel;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.search.compare.Contender;
import io.batchfront.search.front.Point;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Processes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Small optimizations for tests, and a driver that remembers what was asked. */
final class Problems {

    private Problems() {}

    /** A case every ten minutes passes two tasks; a batch of the first costs 20, one of the second 8. */
    static Optimization twoTasks(int cases, int replications, SearchSettings search) {
        SimulationModel model = Processes.process()
                .arrivals(exponential(600))
                .task("Analyse", exponential(200))
                .task("Ship", exponential(120))
                .path("start", "Analyse", "Ship", "end")
                .build();
        BatchOptions options = BatchOptions.DEFAULT.withMaxSize(8);
        return new Optimization(
                new Scenario(
                        model,
                        List.of(options.withFixedCost(20), options.withFixedCost(8)),
                        SimulationSettings.DEFAULT.withSize(cases, replications)),
                Policy.none(2),
                List.of(Constraints.NONE, Constraints.NONE),
                new Objectives(Kpi.CASE_CYCLE_TIME, Kpi.COST),
                search);
    }

    static SearchSettings settings(StrategyKind strategy, int budget) {
        return new Contender(strategy, true, budget).applyTo(SearchSettings.DEFAULT);
    }

    static Optimization with(Optimization problem, Policy baseline, Constraints... constraints) {
        return new Optimization(
                problem.scenario(), baseline, List.of(constraints), problem.objectives(), problem.search());
    }

    static Optimization with(Optimization problem, Objectives objectives) {
        return new Optimization(
                problem.scenario(), problem.baseline(), problem.constraints(), objectives, problem.search());
    }

    /** A finished search; {@code explored} is its state before simplification. */
    record Trace(List<Round> rounds, Progress explored, Progress last) {

        List<Trial> trials() {
            return rounds.stream().flatMap(round -> round.trials().stream()).toList();
        }

        /** Those that count against the budget. */
        List<Policy> proposed() {
            return trials().stream()
                    .filter(trial -> trial.firstReplication() == 0)
                    .map(Trial::policy)
                    .toList();
        }
    }

    static Trace trace(Optimization problem) {
        return trace(problem, search -> {});
    }

    static Trace trace(Optimization problem, Consumer<Search> beforeEachTell) {
        Simulator simulator = Simulator.compile(problem.scenario());
        Search search = Searches.start(problem, simulator);
        List<Round> rounds = new ArrayList<>();
        Progress explored = null;
        for (int told = 0; ; told++) {
            for (Optional<Round> round = search.ask(); round.isPresent(); round = search.ask()) {
                rounds.add(round.get());
            }
            if (search.isFinished()) {
                break;
            }
            if (explored == null
                    && rounds.get(told).trials().get(0).firstReplication()
                            >= problem.scenario().settings().replications()) {
                explored = search.progress();
            }
            beforeEachTell.accept(search);
            search.tell(
                    rounds.get(told).trials().stream().map(simulator::evaluate).toList());
        }
        return new Trace(rounds, explored, search.progress());
    }

    static List<Point> points(List<Member> front) {
        return front.stream()
                .map(member -> new Point(member.time().mean(), member.cost().mean()))
                .toList();
    }

    static Member suggested(Progress progress) {
        return progress.front().stream().filter(Member::suggested).findFirst().orElseThrow();
    }

    static Optimization with(Optimization problem, Scenario scenario) {
        return new Optimization(
                scenario, problem.baseline(), problem.constraints(), problem.objectives(), problem.search());
    }
}
