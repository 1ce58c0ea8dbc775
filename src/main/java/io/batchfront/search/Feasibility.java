package io.batchfront.search;

import io.batchfront.simulation.Evaluation;

public final class Feasibility {
    public Feasibility(Optimization optimization) {}

    public boolean hasRequirements() {
        return false;
    }

    public double[] shortfalls(Evaluation evaluation) {
        return new double[0];
    }

    public double[] expected(Evaluation evaluation) {
        return new double[0];
    }

    public double[] confirmed(Evaluation evaluation) {
        return new double[0];
    }

    public boolean clearlyFails(Evaluation evaluation) {
        return false;
    }

    public static boolean isOverloaded(Evaluation evaluation) {
        return false;
    }
}
