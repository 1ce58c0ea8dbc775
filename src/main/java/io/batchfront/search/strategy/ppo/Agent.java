package io.batchfront.search.strategy.ppo;

import io.batchfront.search.space.RandomStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A policy network and a value network, trained whenever the buffer is full. It knows nothing of batching. */
final class Agent {
    private static final int BUFFER = 50;
    private static final int MINIBATCH = 25;
    private static final int EPOCHS = 3;
    private static final int HIDDEN = 32;
    private static final double DISCOUNT = 0.9;
    private static final double LEARNING_RATE = 0.003;

    private record Experience(Decision decision, double advantage, double target) {}

    private final RandomStream random;
    private final Network policy;
    private final Network value;
    private final Adam policyOptimiser;
    private final Adam valueOptimiser;
    private final List<Experience> buffer = new ArrayList<>();

    Agent(int inputs, int actions, RandomStream random) {
        this.random = random;
        this.policy = new Network(inputs, HIDDEN, actions, 0.01, random);
        this.value = new Network(inputs, HIDDEN, 1, 1, random);
        this.policyOptimiser = new Adam(policy, LEARNING_RATE);
        this.valueOptimiser = new Adam(value, LEARNING_RATE);
    }

    Decision decide(double[] state, int[] allowed) {
        double[] probabilities = Losses.probabilities(policy, policy.forward(state), allowed);
        int choice = random.weighted(probabilities);
        return new Decision(state, allowed, choice, probabilities[choice]);
    }

    /**
     * Episodes step side by side, so a buffer seldom holds two steps of one. The advantage is therefore the one-step
     * temporal difference.
     *
     * @param next null if the episode has ended
     */
    void learn(Decision decision, double reward, double @Nullable [] next) {
        double target = reward + (next == null ? 0 : DISCOUNT * valueOf(next));
        buffer.add(new Experience(decision, target - valueOf(decision.state), target));
        if (buffer.size() == BUFFER) {
            train();
            buffer.clear();
        }
    }

    double valueOf(double[] state) {
        return value.output(value.forward(state), 0);
    }

    private void train() {
        double sum = 0;
        double squares = 0;
        for (Experience step : buffer) {
            sum += step.advantage();
            squares += step.advantage() * step.advantage();
        }
        double mean = sum / BUFFER;
        double deviation = Math.sqrt(Math.max(0, squares / BUFFER - mean * mean)) + 1e-8;
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            random.shuffle(buffer);
            for (int from = 0; from < BUFFER; from += MINIBATCH) {
                for (Experience step : buffer.subList(from, from + MINIBATCH)) {
                    Losses.policy(policy, step.decision(), (step.advantage() - mean) / deviation, 1.0 / MINIBATCH);
                    Losses.value(value, step.decision().state, step.target(), 1.0 / MINIBATCH);
                }
                policyOptimiser.step();
                valueOptimiser.step();
            }
        }
    }
}
