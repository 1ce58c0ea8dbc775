package io.batchfront.search.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.front.Scale;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.RandomStream;
import io.batchfront.search.space.Rules;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Trial;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A landscape in which a policy is a size, each move adds one, and the way to the best leads through a worse one. */
class ClimbingTest {
    private static final double[] COSTS = {1.0, 1.01, 0.5, 0.9, 0.1};

    @Test
    void hillClimbingCrossesOnlyValleysWithinItsRadius() {
        assertThat(reached(() -> 0)).isEqualTo(2);
        assertThat(reached(() -> 0.02)).isEqualTo(4);
        assertThat(reached(() -> 0.5)).isEqualTo(5);
    }

    @Test
    void annealingCrossesThemWhileItIsWarm() {
        assertThat(reached(new Annealing(1000.0, 0.99, 100))).isEqualTo(5);
        assertThat(reached(new Annealing(1000.0, 1e-9, 100))).isEqualTo(2);
    }

    @Test
    void annealingKeepsAResultWithBoltzmannsProbability() {
        Annealing annealing = new Annealing(0.2, null, 100);
        RandomStream random = new RandomStream(1);

        long kept = IntStream.range(0, 20_000)
                .filter(draw -> 0.1 <= annealing.leeway(random) * annealing.range())
                .count();

        assertThat(kept / 20_000.0).isCloseTo(Math.exp(-0.1 / 0.2), within(0.015));
    }

    @Test
    void theDerivedCoolingEndsALittlePastHalfWay() {
        Annealing annealing = new Annealing(null, null, 1000);

        annealing.stepped(500);
        assertThat(annealing.wanders()).isTrue();
        annealing.stepped(100);
        assertThat(annealing.wanders()).isFalse();
        assertThat(annealing.range()).isZero();
    }

    @Test
    void nsga2RanksByLayerAndThenByCrowding() {
        List<Candidate> expected = List.of(at(0, 10), at(10, 0), at(2, 7), at(1, 8), at(3, 9));

        assertThat(Nsga2.ranked(List.of(at(3, 9), at(1, 8), at(10, 0), at(2, 7), at(0, 10))))
                .isEqualTo(expected);
    }

    private static Candidate at(double time, double cost) {
        return new Candidate(Policy.none(1), time, cost, true, new Evaluation(List.of(), List.of(), List.of()));
    }

    private static Candidate simulate(Policy policy) {
        return new Candidate(policy, 1, COSTS[Rules.threshold(policy.rule(0)) - 1], true, at(0, 0).evaluation());
    }

    /** The largest size that the search tries. */
    private static int reached(Acceptance acceptance) {
        ParetoFront<Candidate> front = new ParetoFront<>(Candidate.SIMPLEST_FIRST);
        Candidate start = simulate(Policy.none(1));
        front.add(start);
        Climbing climbing = new Climbing(
                new SearchContext(null, start, front, null, new Scale(1, 1), new RandomStream(1), 100, false),
                new OneLarger(),
                acceptance);
        Set<Policy> tried = new HashSet<>();
        Deque<Runnable> answers = new ArrayDeque<>();
        Proposals round = new Proposals() {
            @Override
            public boolean hasRoom() {
                return true;
            }

            @Override
            public boolean isNew(Policy policy) {
                return !tried.contains(policy);
            }

            @Override
            public boolean offer(Policy policy, Trial.Detail detail, Consumer<Candidate> answer) {
                return tried.add(policy)
                        && answers.add(() -> answer.andThen(front::add).accept(simulate(policy)));
            }
        };
        for (climbing.propose(round); !answers.isEmpty(); climbing.propose(round)) {
            answers.remove().run();
        }
        return 1 + tried.size();
    }

    private static final class OneLarger implements Moves {
        @Override
        public List<Policy> from(Candidate candidate, Predicate<Policy> isNew) {
            int size = Rules.threshold(candidate.policy().rule(0)) + 1;
            return Stream.of(new Policy(List.of(Rule.of(Rules.size(size)))))
                    .filter(isNew.and(policy -> size <= COSTS.length))
                    .toList();
        }

        @Override
        public Trial.Detail detail() {
            return Trial.Detail.KPIS;
        }
    }
}
