package io.batchfront.simulation.engine;

import io.batchfront.simulation.Kpis;

/** The sums from which a run's KPIs follow. Times are in milliseconds. */
public final class KpiAccumulator {
    long instances;
    long batches;
    long finallyReleased;
    int heldForLastLull;
    double waiting;
    double idle;
    double work;
    double batchCycle;
    double cost;

    private int casesWithWork;
    private double caseCycle;
    private double caseSpan;

    void reset() {
        instances = 0;
        batches = 0;
        finallyReleased = 0;
        heldForLastLull = 0;
        waiting = 0;
        idle = 0;
        work = 0;
        batchCycle = 0;
        cost = 0;
        casesWithWork = 0;
        caseCycle = 0;
        caseSpan = 0;
    }

    void caseEnded(Case ended) {
        if (ended.firstStart != Clock.NEVER) {
            casesWithWork++;
            caseCycle += (double) (ended.lastEnd - ended.arrival);
            caseSpan += (double) (ended.lastEnd - ended.firstStart);
        }
    }

    Kpis kpis(int cases) {
        double n = (double) instances;
        return new Kpis(
                Clock.meanSeconds(caseCycle, casesWithWork),
                Clock.meanSeconds(caseSpan, casesWithWork),
                Clock.meanSeconds(batchCycle, n),
                Clock.meanSeconds(waiting, n),
                Clock.meanSeconds(waiting + idle, n),
                Clock.meanSeconds(work, n),
                ratio(cost, n),
                ratio(n, (double) batches),
                ratio(n, cases),
                ratio((double) finallyReleased, n),
                ratio(heldForLastLull, cases));
    }

    /** 0 where there is nothing to divide by. */
    public static double ratio(double sum, double count) {
        return count == 0 ? 0 : sum / count;
    }
}
