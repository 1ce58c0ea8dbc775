package io.batchfront.search.strategy;

import io.batchfront.search.space.RandomStream;
import org.jspecify.annotations.Nullable;

/** Keeps a dominated result with probability e^(-distance/temperature), and only the front once it is cold. */
public final class Annealing implements Acceptance {
    private static final double DEFAULT_TEMPERATURE = 0.1;
    private static final double COLD = 0.0005;
    /** The share of the budget after which the derived cooling reaches the cold. */
    private static final double WARM_SHARE = 0.55;

    private final @Nullable Double coolingPerStep;
    private final double coolingPerPolicy;
    private double temperature;

    public Annealing(@Nullable Double temperature, @Nullable Double cooling, int budget) {
        this.temperature = temperature == null ? DEFAULT_TEMPERATURE : temperature;
        this.coolingPerStep = cooling;
        // Steps differ in size, so the derived cooling goes by the policies that they spend.
        this.coolingPerPolicy = StrictMath.pow(Math.min(1, COLD / this.temperature), 1 / (WARM_SHARE * budget));
    }

    @Override
    public double range() {
        return wanders() ? temperature : 0;
    }

    /** An exponential draw exceeds distance/temperature with just the probability wanted. */
    @Override
    public double leeway(RandomStream random) {
        return -StrictMath.log(1 - random.uniform());
    }

    @Override
    public boolean wanders() {
        return temperature > COLD;
    }

    @Override
    public void stepped(int proposals) {
        temperature *= coolingPerStep == null ? StrictMath.pow(coolingPerPolicy, proposals) : coolingPerStep;
    }
}
