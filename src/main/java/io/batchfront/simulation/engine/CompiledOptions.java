package io.batchfront.simulation.engine;

import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Execution;
import io.batchfront.simulation.attribute.AttributeRules;
import io.batchfront.simulation.attribute.Grouping;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An activity's batch options, with the step tables laid out by size. */
public final class CompiledOptions {
    private static final int TABULATED_SIZES = 64;

    public final Execution execution;
    final double factor;
    public final int maxSize;
    final long setupMillis;
    final long teardownMillis;
    final boolean interruptible;

    /** These three are for a batch of one. It is plain if its resource works just its set-up and its duration. */
    final boolean isPlainAlone;

    final double scaleAlone;
    final double costAlone;
    public final @Nullable Grouping grouping;

    private final BatchOptions options;
    private final double[] scaleBySize;
    private final double[] costBySize;

    CompiledOptions(BatchOptions options, AttributeRules attributes) {
        teardownMillis = Clock.millis(options.teardownTime());
        interruptible = options.interruptible();
        grouping = options.groupBy().isEmpty() ? null : attributes.grouping(options.groupBy());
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
        isPlainAlone = interruptible && teardownMillis == 0 && factor <= 1;
        scaleAlone = scaleBySize[1];
        costAlone = costBySize[1];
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
