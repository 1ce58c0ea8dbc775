package io.batchfront.simulation.engine;

import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Execution;
import java.util.stream.IntStream;

/** An activity's batch options, with the step tables laid out by size. */
public final class BatchTerms {
    private static final int TABULATED_SIZES = 64;

    public final Execution execution;
    final double factor;
    final int maxSize;
    final long setupMillis;

    private final BatchOptions options;
    private final double[] scaleBySize;
    private final double[] costBySize;

    BatchTerms(BatchOptions options) {
        this.options = options;
        execution = options.execution();
        factor = options.factor();
        maxSize = options.maxSize();
        setupMillis = Clock.millis(options.setupTime());
        scaleBySize = IntStream.range(0, TABULATED_SIZES)
                .mapToDouble(options.durationScale()::at)
                .toArray();
        costBySize = IntStream.range(0, TABULATED_SIZES)
                .mapToDouble(size -> cost(options, size))
                .toArray();
    }

    double durationScale(int size) {
        return size < TABULATED_SIZES
                ? scaleBySize[size]
                : options.durationScale().at(size);
    }

    /** What a batch costs beside its resource's time. */
    double cost(int size) {
        return size < TABULATED_SIZES ? costBySize[size] : cost(options, size);
    }

    private static double cost(BatchOptions options, int size) {
        return options.fixedCost() + size * options.costPerInstance().at(size);
    }
}
