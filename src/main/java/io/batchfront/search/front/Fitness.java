package io.batchfront.search.front;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A policy's objectives and its constraint violations, each as an array. Less is better in all of them. */
public final class Fitness implements Scored {
    private final double[] objectives;
    private final double[] violations;

    /**
     * @param objectives time, then cost
     * @param violations one for each constraint; zero or less where it is kept
     */
    public Fitness(double[] objectives, double... violations) {
        this.objectives = objectives.clone();
        this.violations = violations.clone();
    }

    @Override
    public double time() {
        return objectives[0];
    }

    @Override
    public double cost() {
        return objectives[1];
    }

    @Override
    public double violation() {
        double sum = 0;
        for (double violation : violations) {
            sum += Math.max(0, violation);
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fitness fitness
                && Arrays.equals(objectives, fitness.objectives)
                && Arrays.equals(violations, fitness.violations);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(objectives) + Arrays.hashCode(violations);
    }
}
