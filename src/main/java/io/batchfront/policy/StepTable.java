package io.batchfront.policy;

import java.util.Comparator;
import java.util.List;

/** A number that depends on the batch size. Sizes below the first step take its value. */
public record StepTable(List<Step> steps) {

    public record Step(int fromSize, double value) {}

    public StepTable {
        if (steps.isEmpty()) {
            throw new IllegalArgumentException("expected at least one step, but found none");
        }
        steps = steps.stream().sorted(Comparator.comparingInt(Step::fromSize)).toList();
    }

    public static StepTable constant(double value) {
        return new StepTable(List.of(new Step(1, value)));
    }

    public double at(int size) {
        int step = 0;
        while (step + 1 < steps.size() && steps.get(step + 1).fromSize() <= size) {
            step++;
        }
        return steps.get(step).value();
    }
}
