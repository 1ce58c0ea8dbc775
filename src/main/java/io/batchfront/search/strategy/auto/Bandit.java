package io.batchfront.search.strategy.auto;

import io.batchfront.search.space.RandomStream;
import java.util.Arrays;

/** Chooses among arms in proportion to their recent mean reward, and never gives one up. */
final class Bandit {
    private static final double EXPLORATION = 0.15;
    private static final int PRIOR_PULLS = 8;
    private static final int REMEMBERED_PULLS_PER_ARM = 40;

    private final double memory;
    private final double[] priors;
    private final double[] rewards;
    private final double[] pulls;
    private final double[] weights;

    /** The priors say how promising each arm is before it is pulled. */
    Bandit(double[] priors) {
        double mean = Arrays.stream(priors).average().orElseThrow();
        this.priors = Arrays.stream(priors).map(prior -> prior / mean).toArray();
        this.memory = 1 - 1.0 / (REMEMBERED_PULLS_PER_ARM * priors.length);
        this.rewards = new double[priors.length];
        this.pulls = new double[priors.length];
        this.weights = this.priors.clone();
    }

    int choose(RandomStream random) {
        return random.weighted(weights);
    }

    void reward(int arm, double reward) {
        for (int each = 0; each < rewards.length; each++) {
            rewards[each] *= memory;
            pulls[each] *= memory;
        }
        rewards[arm] += reward;
        pulls[arm]++;
    }

    /** Brings the rewards so far to bear on the choices; once per round is enough. */
    void update() {
        double allRewards = 0;
        double allPulls = 0;
        for (int arm = 0; arm < rewards.length; arm++) {
            allRewards += rewards[arm];
            allPulls += pulls[arm];
        }
        for (int arm = 0; arm < rewards.length && allRewards > 0; arm++) {
            double relative = rewards[arm] * allPulls / allRewards;
            weights[arm] =
                    (relative + PRIOR_PULLS * priors[arm]) / (pulls[arm] + PRIOR_PULLS) + EXPLORATION * priors[arm];
        }
    }
}
