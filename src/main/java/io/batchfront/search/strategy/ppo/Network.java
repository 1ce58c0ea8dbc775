package io.batchfront.search.strategy.ppo;

import io.batchfront.search.space.RandomStream;

/** A perceptron with one hidden tanh layer. All its parameters lie in one array, and so do their gradients. */
final class Network {
    private final int inputs;
    private final int hidden;
    /** A row for each hidden unit, then one for each output; a row ends with its bias. */
    private final double[] parameters;

    private final double[] gradient;

    /** An input with the hidden layer's answer to it. */
    static final class Pass {
        private final double[] input;
        private final double[] activations;

        private Pass(double[] input, double[] activations) {
            this.input = input;
            this.activations = activations;
        }
    }

    /** With a small {@code outputGain}, all outputs begin near zero. */
    Network(int inputs, int hidden, int outputs, double outputGain, RandomStream random) {
        this.inputs = inputs;
        this.hidden = hidden;
        this.parameters = new double[outputRow(outputs)];
        this.gradient = new double[parameters.length];
        for (int index = 0; index < parameters.length; index++) {
            parameters[index] =
                    random.gaussian() * (index < outputRow(0) ? 1 / Math.sqrt(inputs) : outputGain / Math.sqrt(hidden));
        }
    }

    Pass forward(double[] input) {
        double[] activations = new double[hidden];
        for (int unit = 0; unit < hidden; unit++) {
            activations[unit] = StrictMath.tanh(affine(hiddenRow(unit), input));
        }
        return new Pass(input, activations);
    }

    /** Outputs are computed one by one, so that masked actions cost nothing. */
    double output(Pass pass, int output) {
        return affine(outputRow(output), pass.activations);
    }

    /** Adds to the gradient, given the loss's derivative by each of the listed outputs. */
    void backward(Pass pass, int[] outputs, double[] derivatives) {
        double[] byActivation = new double[hidden];
        for (int index = 0; index < outputs.length; index++) {
            int row = outputRow(outputs[index]);
            accumulate(row, pass.activations, derivatives[index]);
            for (int unit = 0; unit < hidden; unit++) {
                byActivation[unit] += derivatives[index] * parameters[row + unit];
            }
        }
        for (int unit = 0; unit < hidden; unit++) {
            double activation = pass.activations[unit];
            accumulate(hiddenRow(unit), pass.input, byActivation[unit] * (1 - activation * activation));
        }
    }

    double[] parameters() {
        return parameters;
    }

    double[] gradient() {
        return gradient;
    }

    private double affine(int row, double[] values) {
        double sum = parameters[row + values.length];
        for (int index = 0; index < values.length; index++) {
            sum += parameters[row + index] * values[index];
        }
        return sum;
    }

    private void accumulate(int row, double[] values, double derivative) {
        for (int index = 0; index < values.length; index++) {
            gradient[row + index] += derivative * values[index];
        }
        gradient[row + values.length] += derivative;
    }

    private int hiddenRow(int unit) {
        return unit * (inputs + 1);
    }

    private int outputRow(int output) {
        return hiddenRow(hidden) + output * (hidden + 1);
    }
}
