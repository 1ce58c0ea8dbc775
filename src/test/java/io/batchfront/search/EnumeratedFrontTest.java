package io.batchfront.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.front.Point;
import io.batchfront.search.front.ReferenceFront;
import io.batchfront.search.front.Scale;
import io.batchfront.search.space.Rules;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnumeratedFrontTest {
    private static final List<Integer> WAIT_MINUTES = List.of(1, 5, 10, 20, 30, 45, 60, 90);

    /** 72 rules for each of two activities make 5,184 policies; the search gets fewer than a third as many tries. */
    @Test
    void autoReachesTheEnumeratedFront() {
        Optimization problem = Problems.twoTasks(150, 2, Problems.settings(StrategyKind.AUTO, 1500));
        Simulator simulator = Simulator.compile(problem.scenario());
        Function<Policy, Point> simulate =
                policy -> problem.objectives().of(simulator.evaluate(new Trial(policy, 0, 2, Trial.Detail.KPIS)));
        List<Rule> rules = rules();
        List<Point> enumerated = ParetoFront.of(rules.stream()
                .flatMap(first -> rules.stream().map(second -> new Policy(List.of(first, second))))
                .map(simulate)
                .toList());
        Point baseline = simulate.apply(problem.baseline());
        ReferenceFront reference =
                new ReferenceFront(List.of(enumerated), baseline, new Scale(baseline.time(), baseline.cost()));

        Problems.Trace trace = Problems.trace(problem);

        assertThat(rules).hasSize(72);
        for (Progress progress : List.of(trace.explored(), trace.last())) {
            List<Point> found = ParetoFront.of(
                    progress.front().stream().map(Member::policy).map(simulate).toList());
            assertThat(reference.hypervolume(found)).as("%s", progress.phase()).isGreaterThanOrEqualTo(0.995);
        }
    }

    /** No rule, a size, a longest wait, or whichever of the two comes first. */
    private static List<Rule> rules() {
        List<Rule> sizes = IntStream.rangeClosed(1, 8)
                .mapToObj(size -> size == 1 ? Rule.NONE : Rule.of(Rules.size(size)))
                .toList();
        List<Rule> rules = new ArrayList<>(sizes);
        for (int minutes : WAIT_MINUTES) {
            sizes.forEach(rule -> rules.add(Rules.or(rule, Rules.sinceFirst(Duration.ofMinutes(minutes)))));
        }
        return rules;
    }
}
