package io.batchfront.simulation.engine;

import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.attribute.Scope;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sums from which a run's KPIs follow. Times are in milliseconds. */
public final class KpiAccumulator {
    long instances;
    double batches;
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
    private final ServiceLevels serviceLevels;
    private @Nullable CycleTimeHistogram histogram;
    private final boolean hasRequirements;
    private boolean percentiles;

    /** Whether more is asked of the cycle times than their mean. */
    private boolean distribution;

    KpiAccumulator(CompiledModel model) {
        serviceLevels = new ServiceLevels(model.scenario().requirements(), model.attributes());
        hasRequirements = !model.scenario().requirements().isEmpty();
    }

    void reset(boolean withPercentiles) {
        percentiles = withPercentiles;
        distribution = percentiles || hasRequirements;
        if (percentiles) {
            histogram = Objects.requireNonNullElseGet(histogram, CycleTimeHistogram::new);
            histogram.reset();
        }
        serviceLevels.reset();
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

    void caseEnded(Case ended, Scope scope) {
        if (ended.firstStart != Clock.NEVER) {
            casesWithWork++;
            caseCycle += (double) (ended.lastEnd - ended.arrival);
            caseSpan += (double) (ended.lastEnd - ended.firstStart);
            if (distribution) {
                addToDistribution(ended.lastEnd - ended.arrival, scope);
            }
        }
    }

    private void addToDistribution(long cycleTime, Scope scope) {
        serviceLevels.add(cycleTime, scope);
        if (percentiles && histogram != null) {
            histogram.add(cycleTime);
        }
    }

    Kpis kpis(int cases) {
        return Kpis.of(
                        kpi -> value(kpi, cases),
                        ratio((double) finallyReleased, (double) instances),
                        ratio(heldForLastLull, cases))
                .withSharesInTime(serviceLevels.shares());
    }

    private double value(Kpi kpi, int cases) {
        double n = (double) instances;
        return switch (kpi) {
            case CASE_CYCLE_TIME -> Clock.meanSeconds(caseCycle, casesWithWork);
            case CASE_SPAN -> Clock.meanSeconds(caseSpan, casesWithWork);
            case BATCH_CYCLE_TIME -> Clock.meanSeconds(batchCycle, n);
            case WAITING_TIME -> Clock.meanSeconds(waiting, n);
            case WAITING_AND_IDLE_TIME -> Clock.meanSeconds(waiting + idle, n);
            case PROCESSING_TIME -> Clock.meanSeconds(work, n);
            case COST -> ratio(cost, n);
            case MEAN_BATCH_SIZE -> ratio(n, batches);
            case INSTANCES_PER_CASE -> ratio(n, cases);
            case COST_PER_CASE -> ratio(cost, cases);
            case CASE_CYCLE_TIME_P50, CASE_CYCLE_TIME_P90, CASE_CYCLE_TIME_P95, CASE_CYCLE_TIME_P99 ->
                percentiles && histogram != null ? Clock.seconds(histogram.percentile(kpi.percentile())) : Double.NaN;
        };
    }

    /** 0 where there is nothing to divide by. */
    public static double ratio(double sum, double count) {
        return count == 0 ? 0 : sum / count;
    }
}
