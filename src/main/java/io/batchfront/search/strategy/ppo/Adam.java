package io.batchfront.search.strategy.ppo;

import java.util.Arrays;

/** Kingma and Ba's optimiser, with their constants. */
final class Adam {
    private static final double MEAN_DECAY = 0.9;
    private static final double SQUARE_DECAY = 0.999;
    private static final double EPSILON = 1e-8;

    private final Network network;
    private final double learningRate;
    private final double[] means;
    private final double[] squares;
    private double meanBias = 1;
    private double squareBias = 1;

    Adam(Network network, double learningRate) {
        this.network = network;
        this.learningRate = learningRate;
        this.means = new double[network.parameters().length];
        this.squares = new double[means.length];
    }

    /** Moves the parameters against the gradient, and clears it. */
    void step() {
        double[] parameters = network.parameters();
        double[] gradient = network.gradient();
        meanBias *= MEAN_DECAY;
        squareBias *= SQUARE_DECAY;
        double rate = learningRate * Math.sqrt(1 - squareBias) / (1 - meanBias);
        for (int index = 0; index < parameters.length; index++) {
            double slope = gradient[index];
            // Left to decay for an action that is always masked, the mean would end as a slow subnormal number.
            double mean = MEAN_DECAY * means[index] + (1 - MEAN_DECAY) * slope;
            means[index] = Math.abs(mean) < 1e-100 ? 0 : mean;
            squares[index] = SQUARE_DECAY * squares[index] + (1 - SQUARE_DECAY) * slope * slope;
            parameters[index] -= rate * means[index] / (Math.sqrt(squares[index]) + EPSILON);
        }
        Arrays.fill(gradient, 0);
    }
}
