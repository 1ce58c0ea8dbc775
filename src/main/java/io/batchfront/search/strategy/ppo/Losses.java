package io.batchfront.search.strategy.ppo;

/** The two losses of PPO for one step. Each adds its gradient, times a weight, to the network's. */
final class Losses {
    static final double CLIP = 0.2;
    static final double ENTROPY_BONUS = 0.01;

    private Losses() {}

    /** The softmax over the allowed actions alone. */
    static double[] probabilities(Network policy, Network.Pass pass, int[] allowed) {
        double[] probabilities = new double[allowed.length];
        double largest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < allowed.length; index++) {
            probabilities[index] = policy.output(pass, allowed[index]);
            largest = Math.max(largest, probabilities[index]);
        }
        double sum = 0;
        for (int index = 0; index < allowed.length; index++) {
            // The floor keeps logarithms and ratios finite.
            probabilities[index] = StrictMath.exp(Math.max(-50, probabilities[index] - largest));
            sum += probabilities[index];
        }
        for (int index = 0; index < allowed.length; index++) {
            probabilities[index] /= sum;
        }
        return probabilities;
    }

    /** The negative of the clipped surrogate objective, less the entropy bonus. */
    static double policy(Network policy, Decision decision, double advantage, double weight) {
        Network.Pass pass = policy.forward(decision.state);
        double[] probabilities = probabilities(policy, pass, decision.allowed);
        double[] logarithms = new double[probabilities.length];
        double entropy = 0;
        for (int index = 0; index < probabilities.length; index++) {
            logarithms[index] = StrictMath.log(probabilities[index]);
            entropy -= probabilities[index] * logarithms[index];
        }
        double ratio = probabilities[decision.choice] / decision.probability;
        double plain = ratio * advantage;
        double clipped = Math.max(1 - CLIP, Math.min(1 + CLIP, ratio)) * advantage;
        double pull = plain <= clipped ? plain : 0;
        double[] derivatives = new double[probabilities.length];
        for (int index = 0; index < derivatives.length; index++) {
            double chosen = index == decision.choice ? 1 : 0;
            derivatives[index] = weight
                    * (pull * (probabilities[index] - chosen)
                            + ENTROPY_BONUS * probabilities[index] * (logarithms[index] + entropy));
        }
        policy.backward(pass, decision.allowed, derivatives);
        return -Math.min(plain, clipped) - ENTROPY_BONUS * entropy;
    }

    /** Half the squared error. */
    static double value(Network value, double[] state, double target, double weight) {
        Network.Pass pass = value.forward(state);
        double error = value.output(pass, 0) - target;
        value.backward(pass, new int[] {0}, new double[] {weight * error});
        return error * error / 2;
    }
}
