package io.batchfront.search.strategy.ppo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.batchfront.policy.Policy;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.RandomStream;
import io.batchfront.simulation.Evaluation;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PpoTest {
    private static final double[] STATE = {0.3, -0.8, 0.5};
    private static final int[] ALLOWED = {0, 2, 3};

    private final RandomStream random = new RandomStream(1);

    @ParameterizedTest
    @CsvSource({"1.0, 1.5", "1.1, -0.7", "1.5, 1.0", "1.5, -1.0", "0.5, 1.0", "0.5, -1.0"})
    void thePolicyGradientMatchesFiniteDifferences(double ratio, double advantage) {
        Network policy = new Network(3, 4, 5, 1, random);
        Decision decision = decisionAt(policy, ratio);

        assertGradient(policy, weight -> Losses.policy(policy, decision, advantage, weight));
    }

    @Test
    void theValueGradientMatchesFiniteDifferences() {
        Network value = new Network(3, 4, 1, 1, random);

        assertGradient(value, weight -> Losses.value(value, STATE, 2.5, weight));
    }

    @Test
    void clippingCapsTheGainButNotTheLoss() {
        Network policy = new Network(3, 4, 5, 1, random);
        Decision likelier = decisionAt(policy, 1.5);
        double entropyTerm = Losses.policy(policy, likelier, 0, 0);

        assertThat(Losses.policy(policy, likelier, 1, 0) - entropyTerm).isCloseTo(-1.2, within(1e-9));
        assertThat(Losses.policy(policy, likelier, -1, 0) - entropyTerm).isCloseTo(1.5, within(1e-9));
    }

    @Test
    void adamsFirstStepHasTheSizeOfTheLearningRate() {
        Network network = new Network(1, 1, 1, 1, random);
        double before = network.parameters()[0];
        network.gradient()[0] = 37;

        new Adam(network, 0.01).step();

        assertThat(network.parameters()[0]).isCloseTo(before - 0.01, within(1e-8));
        assertThat(network.gradient()).containsOnly(0);
    }

    /**
     * At a fork, action 0 pays a little at once and action 1 leads to a room. There action 2 pays well and 3 does not.
     * Action 4 would pay best, but is masked in both places.
     */
    @Test
    void learnsAMaskedTaskWithADelayedReward() {
        double[] fork = {1, 0};
        double[] room = {0, 1};
        Agent agent = new Agent(2, 5, random);
        int successes = 0;
        for (int episode = 0; episode < 2000; episode++) {
            Decision first = agent.decide(fork, new int[] {0, 1});
            assertThat(first.action()).isIn(0, 1);
            agent.learn(first, first.action() == 0 ? 0.3 : 0, first.action() == 0 ? null : room);
            if (first.action() == 1) {
                Decision second = agent.decide(room, new int[] {2, 3});
                assertThat(second.action()).isIn(2, 3);
                agent.learn(second, second.action() == 2 ? 1 : -0.5, null);
                successes += episode >= 1800 && second.action() == 2 ? 1 : 0;
            }
        }

        assertThat(successes).isGreaterThan(190);
        assertThat(agent.valueOf(room)).isCloseTo(1, within(0.1));
        assertThat(agent.valueOf(fork)).isCloseTo(0.9, within(0.1));
    }

    @Test
    void rewardsFollowTheFront() {
        ParetoFront<Candidate> front = new ParetoFront<>(Candidate.SIMPLEST_FIRST);
        front.add(result(2, 5, true));
        front.add(result(5, 2, true));

        assertThat(ReinforcementLearning.reward(front, result(1, 1, true))).isEqualTo(10);
        assertThat(ReinforcementLearning.reward(front, result(1, 4, true))).isEqualTo(1);
        assertThat(ReinforcementLearning.reward(front, result(3, 5, true))).isEqualTo(-1);
        assertThat(ReinforcementLearning.reward(front, result(1, 1, false))).isEqualTo(-1);
    }

    private static Candidate result(double time, double cost, boolean admissible) {
        return new Candidate(Policy.none(1), time, cost, admissible, new Evaluation(List.of(), List.of(), List.of()));
    }

    private static Decision decisionAt(Network policy, double ratio) {
        return new Decision(STATE, ALLOWED, 1, Losses.probabilities(policy, policy.forward(STATE), ALLOWED)[1] / ratio);
    }

    private static void assertGradient(Network network, DoubleUnaryOperator lossWithWeight) {
        assertThat(lossWithWeight.applyAsDouble(1)).isFinite();
        double[] parameters = network.parameters();
        for (int index = 0; index < parameters.length; index++) {
            double value = parameters[index];
            parameters[index] = value + 1e-6;
            double above = lossWithWeight.applyAsDouble(0);
            parameters[index] = value - 1e-6;
            double below = lossWithWeight.applyAsDouble(0);
            parameters[index] = value;

            assertThat(network.gradient()[index]).isCloseTo((above - below) / 2e-6, within(1e-7));
        }
        assertThat(Arrays.stream(network.gradient()).map(Math::abs).max().orElseThrow())
                .isGreaterThan(1e-4);
    }
}
