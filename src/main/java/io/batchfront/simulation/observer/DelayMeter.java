package io.batchfront.simulation.observer;

import io.batchfront.simulation.engine.Batch;
import io.batchfront.simulation.engine.KpiAccumulator;
import io.batchfront.simulation.engine.Observer;

/** Measures how long the delays are in which the cases under way at some instant are waiting. */
public final class DelayMeter implements Observer {
    private double sum;
    private double squares;

    @Override
    public void booked(Batch batch) {}

    @Override
    public void delayed(long millis) {
        sum += (double) millis;
        squares += (double) millis * millis;
    }

    /** The mean, with each delay weighted by its length. */
    public double millis() {
        return KpiAccumulator.ratio(squares, sum);
    }
}
